"""Build every part of some series files, or of all, and say what is missing or odd.

python -m tools.catalogue.check [NAME]...
"""

import sys
from collections import defaultdict

from pydantic import ValidationError

from capcheck.files.sources import installed_names
from capcheck.formats.part_numbers import plain, without_packing
from capcheck.loading.catalogue import FOLDER, open_series
from capcheck.loading.catalogue.listing import listings_of

EXPECTED = ("tolerance", "rated_life", "rated_ripple", "ripple_multipliers", "tan_delta", "leakage", "diameter")


def remarks(name: str) -> dict[str, list[str]]:
    """Each remark, with the numbers that it is about."""
    found = defaultdict(list)
    for listing in listings_of(open_series(name)):
        try:
            part = listing.part()
        except ValidationError as error:
            found[f"INVALID: {error.errors()[0]['loc']}: {error.errors()[0]['msg']}"].append(listing.number)
            continue
        for key in (key for key in EXPECTED if getattr(part, key) is None):
            found[f"no {key}"].append(listing.number)
        if without_packing(listing.number) != plain(listing.number):
            found["INVALID: the number holds a packing code"].append(listing.number)
        curve = part.ripple_multipliers
        if curve and listing.ripple_frequency:
            below = [factor for at, factor in zip(curve.x, curve.y, strict=True) if at <= listing.ripple_frequency]
            if below[-1:] != [1]:
                found["the multiplier at the rating's frequency is not 1"].append(listing.number)
    return found


if __name__ == "__main__":
    for name in sys.argv[1:] or installed_names(FOLDER):
        for remark, numbers in remarks(name).items():
            print(f"{name}: {remark}: {len(numbers)}, as {', '.join(numbers[:3])}")
