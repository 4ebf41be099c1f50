"""Hold the parts from data sheets to the tables that second-hand parts come from.

python -m tools.catalogue.compare_distributors FOLDER

Where LCSC's table differs, look at the sheet. Where both tables differ alike, a second-hand part would be wrong.
"""

import math
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

from capcheck.loading.catalogue import find
from capcheck.loading.catalogue.series import Keys

from .distributors import Figures, agreed, lcsc

_ROUNDING = 0.01


def _milliamperes(keys: Keys, frequency: str) -> float | None:
    """The rating at a frequency that the sheet names, as in 120Hz."""
    current, _, rated_at = keys["rated_ripple"].partition(" @ ")
    factors = {at.replace(" ", ""): float(factor) for at, factor in keys.get("ripple_multipliers", {}).items()}
    factor = 1 if rated_at.replace(" ", "") == frequency else factors.get(frequency)
    return factor and factor * float(current.split()[0]) * (1 if current.endswith("mA") else 1000)


def _pairs(keys: Keys, figures: Figures) -> Iterator[tuple[str, float, float]]:
    """Each key that both give, with the sheet's figure and the table's."""
    for column, listed in figures.items():
        key, _, unit = column.removesuffix("]").partition("[")
        if keys.get(key, "none") == "none" or key == "tolerance":
            continue
        own = _milliamperes(keys, unit.partition("@")[2]) if key == "rated_ripple" else float(keys[key].split()[0])
        if own is not None:
            yield key, own, listed


def compare(table: Mapping[str, Figures]) -> None:
    counts: dict[str, Counter[str]] = {}
    for number, figures in table.items():
        if (listing := find(number)) is None or listing.second_hand:
            continue
        count = counts.setdefault(listing.manufacturer or "", Counter())
        count["numbers"] += 1
        for key, own, listed in _pairs(listing.keys(), figures):
            count["figures"] += 1
            if not math.isclose(own, listed, rel_tol=_ROUNDING):
                count[f"differ in {key}"] += 1
                print(f"  {number}: {key} is {own:g} in the sheet, {listed:g} in the table")
    for maker, count in sorted(counts.items()):
        print(f"{maker}: " + ", ".join(f"{total:,} {name}" for name, total in count.items()))


if __name__ == "__main__":
    for title, read in (("LCSC's table", lcsc), ("What both tables agree on", agreed)):
        print(title)
        compare(read(Path(sys.argv[1])))
