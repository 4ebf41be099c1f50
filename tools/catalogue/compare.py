"""Hold the catalogue to makers' or distributors' tables: `python -m tools.catalogue.compare TABLE...`

Each difference is for the page's picture to settle: the tables have faults of their own.
"""

import math
import sys
from collections.abc import Iterator

from capcheck.files.sources import Sources
from capcheck.loading import catalogue
from capcheck.loading.libraries import open_library
from capcheck.model.part import Part
from capcheck.problems import InputError

_PLAIN = ("capacitance", "rated_voltage", "rated_temperature", "min_temperature", "tan_delta", "diameter", "length")


def _figures(part: Part) -> dict[str, float | None]:
    figures = {key: getattr(part, key) for key in _PLAIN} | {"rated_life": part.rated_life and part.rated_life.hours}
    if isinstance(part.rated_ripple, tuple):
        figures[f"rated_ripple at {part.rated_ripple.frequency:g} Hz"] = part.rated_ripple.value
    return figures


def differences(table: str) -> Iterator[str]:
    parts = open_library(table, Sources()).parts
    shared = [(listing, part) for number, part in parts.items() if (listing := catalogue.find(number))]
    yield f"{table}: {len(shared)} of its {len(parts)} parts are in the catalogue"
    for listing, part in shared:
        theirs = _figures(part)
        for key, ours in _figures(listing.part()).items():
            if ours is not None and (other := theirs.get(key)) is not None and not math.isclose(ours, other):
                yield f"  {listing.number}: {key} is {ours:g}, and {other:g} in the table"


if __name__ == "__main__":
    for path in sys.argv[1:]:
        try:
            print(*differences(path), sep="\n")
        except InputError as error:
            print(error)
