"""Hold a report's pages to its attachments."""

import math
import re
from collections.abc import Iterator, Mapping

from ..judging.findings import VERDICTS
from ..render.pdf.seal import PARTS
from .pdf_contents import Annotation, Box, Layout, PdfContents

_SLACK = 12  # points by which a signature drawn by hand, in another program, may stray from its box


def page_list(numbers: list[int]) -> str:
    """From 0, as in "pages 1, 3"."""
    return f"page{'s' * (len(numbers) > 1)} {', '.join(str(number + 1) for number in numbers)}"


def _inside(inner: Box, outer: Box) -> bool:
    overhangs = (outer.left - inner.left, outer.bottom - inner.bottom, inner.right - outer.right, inner.top - outer.top)
    return inner.page == outer.page and max(overhangs) <= _SLACK


def _hides_nothing(annotation: Annotation, layout: Layout) -> bool:
    box = annotation.box
    if box.left == box.right or box.bottom == box.top:
        return annotation.kind in ("signature", "empty signature")
    return annotation.kind == "signature" and any(_inside(box, each) for each in layout.boxes.values())


def edits(pdf: PdfContents) -> Iterator[str]:
    """What was done to the pages since they were written."""
    layout = pdf.layout
    if layout is None:
        yield "the record of the pages is gone: another program has rewritten this PDF"
        return
    if pdf.page_count != len(layout.pages):
        yield f"there are {pdf.page_count} pages, but the report was written with {len(layout.pages)}"
    elif changed := [number for number, found in enumerate(pdf.page_hashes()) if found != layout.pages[number]]:
        yield f"{page_list(changed)}: changed since the report was written"
    views = enumerate(zip(pdf.page_views(), layout.sizes, strict=False))
    if cropped := [number for number, (view, size) in views if math.dist(view, (0, 0, *size)) > 2]:
        yield f"{page_list(cropped)}: cropped or resized since the report was written"
    if turned := pdf.turned_pages():
        yield f"{page_list(turned)}: rotated since the report was written"
    for annotation in pdf.annotations():
        if not _hides_nothing(annotation, layout):
            what = "a signature outside the sign-off boxes" if annotation.kind == "signature" else "an annotation"
            yield f"{page_list([annotation.box.page])}: {what} was added, which may hide or change what it shows"


def changed_parts(pdf: PdfContents, hashes: Mapping[str, str]) -> list[str]:
    """What is no longer as `hashes` have it, in words."""
    return [
        f"{words} was added, removed or changed"
        for part, words in PARTS.items()
        if pdf.part_hashes[part] != hashes[part]
    ]


def changes_between(old: PdfContents, new: PdfContents, event: str) -> Iterator[str]:
    """From the file as it was at `event`, as in "signing", to the same with what was appended since."""
    before, after = old.page_hashes(), new.page_hashes()
    if len(before) != len(after):
        yield f"it had {len(before)} pages at {event}, and has {len(after)}"
    elif changed := [number for number, found in enumerate(after) if found != before[number]]:
        yield f"{page_list(changed)}: changed after {event}"
    yield from (f"{text} after {event}" for text in changed_parts(new, old.part_hashes))
    if (old.layout, old.seal) != (new.layout, new.seal):
        yield f"the record of the pages was changed after {event}"
    were, are = old.packed_hashes(), new.packed_hashes()
    yield from (f"{name}: changed after {event}" for name in were | are if were.get(name) != are.get(name))


def printed_verdicts(pdf: PdfContents) -> set[str]:
    """The verdict is the largest such word that stands alone on page 1; a bank's or a rule's is smaller."""
    lines = [(size, line) for size, text in pdf.text_pieces(0) for line in text.splitlines()] if pdf.page_count else []
    words = [(size, re.sub("[^a-z0-9]", "", line.lower())) for size, line in lines]
    largest = max((size for size, word in words if word in VERDICTS), default=0)
    return {word for size, word in words if word in VERDICTS and size == largest}


def printed_releases(pdf: PdfContents) -> set[str]:
    """The versions of capcheck that the first and the last page name."""
    ends = {0, pdf.page_count - 1} if pdf.page_count else ()
    text = " ".join("".join(text for _, text in pdf.text_pieces(page)) for page in ends)
    return set(re.findall(r"(?:·| by) capcheck ([0-9]+\.[0-9]+\.[0-9]+)", text))


def unprinted(pdf: PdfContents, hashes: Mapping[str, str]) -> list[str]:
    """The attachments whose hash no page shows. The list is near the end, so the search starts there."""
    missing = list(hashes)
    for page in reversed(range(pdf.page_count)):
        text = "".join("".join(text for _, text in pdf.text_pieces(page)).split()).lower()
        missing = [name for name in missing if hashes[name] not in text]
        if not missing:
            break
    return missing
