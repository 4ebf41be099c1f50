"""The record that a PDF keeps of its pages, and of where its sign-off boxes are."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence

LAYOUT_KEY = "CapcheckLayout"  # in the PDF's catalogue
MEANINGS = ("author", "reviewer", "approver")  # the HTML has a box with the id `signature-MEANING` for each
_SMALLEST_BOX = (55 / 25.4 * 72, 18 / 25.4 * 72)  # in points: what a template must leave for a signature


def signature_box(page: int, left: float, top: float, size: Sequence[float] = ()) -> list[int]:
    """The page from 0, then left, bottom, right and top in points. An engine may tell only where the box begins."""
    width, height = size or _SMALLEST_BOX
    return [page, *map(round, (left, top - height, left + width, top))]


def layout_record(drawings: Iterable[bytes], sizes: Iterable[Iterable[float]], boxes: Mapping[str, list[int]]) -> str:
    """`drawings` and `sizes` have an item for each page."""
    hashes = [hashlib.sha256(drawing).hexdigest() for drawing in drawings]
    return json.dumps({"pages": hashes, "sizes": [list(map(round, size)) for size in sizes], "boxes": boxes})
