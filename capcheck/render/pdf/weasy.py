"""PDF/A-3b, through WeasyPrint."""

import io
import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, date, datetime
from typing import Any

import pydyf
import weasyprint

from ..style import Attachment
from .layout import LAYOUT_KEY, MEANINGS, layout_record, signature_box
from .pictures import with_plain_pictures
from .seal import BLANK_SEAL, SEAL_KEY, sealed
from .shortfalls import Pdf

_POINTS_PER_PIXEL = 0.75


@contextmanager
def _clock_at(moment: datetime) -> Iterator[None]:
    """fontTools dates each font that it subsets, by this variable or else by the clock."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(max(0, int(moment.timestamp())))
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


def _boxes(document: Any) -> Iterator[tuple[str, list[int]]]:
    """An anchor is documented as its top left corner. Its bottom right one is used where it follows."""
    for number, page in enumerate(document.pages):
        for meaning in MEANINGS:
            if anchor := page.anchors.get(f"signature-{meaning}"):
                left, top, *far = (edge * _POINTS_PER_PIXEL for edge in anchor)
                size = (far[0] - left, far[1] - top) if len(far) == 2 else ()
                yield meaning, signature_box(number, left, page.height * _POINTS_PER_PIXEL - top, size)


def _joined(drawing: Any) -> bytes:
    content = b"\n".join(item if isinstance(item, bytes) else str(item).encode() for item in drawing.stream)
    drawing.stream = [content]
    return content


def _object(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _is_cmyk(stream: Any) -> bool:
    if stream.extra.get("Subtype") == "/Image":
        return bool(stream.extra.get("ColorSpace") == "/DeviceCMYK")
    return any(isinstance(item, bytes) and item.startswith(b"/DeviceCMYK ") for item in stream.stream)


class _Finisher:
    """Called with the PDF's objects before they are written."""

    missing, cmyk = "", False

    def __call__(self, document: Any, pdf: Any) -> None:
        streams = [each for each in pdf.objects if isinstance(each, pydyf.Stream)]
        for stream in streams:
            stream.extra.pop("Interpolate", None)  # PDF/A forbids it
        self.cmyk = any(map(_is_cmyk, streams))
        self.missing = "".join(map(chr, sorted({code for font in document.fonts.values() for code in font.missing})))
        if self.missing or self.cmyk:
            claim = _object(pdf, pdf.catalog.pop("Metadata"))
            claim.stream, claim.extra = [], {}
        drawings = [_joined(_object(pdf, pdf.objects[number]["Contents"])) for number in pdf.pages["Kids"][::3]]
        sizes = [[side * _POINTS_PER_PIXEL for side in (page.width, page.height)] for page in document.pages]
        pdf.catalog[LAYOUT_KEY] = pydyf.String(layout_record(drawings, sizes, dict(_boxes(document))))
        pdf.add_object(seal := pydyf.Stream([BLANK_SEAL]))
        pdf.catalog[SEAL_KEY] = seal.reference


def write(html: str, today: date, attachments: Sequence[Attachment]) -> Pdf:
    midnight, finisher = datetime(today.year, today.month, today.day, tzinfo=UTC), _Finisher()
    with warnings.catch_warnings(), _clock_at(midnight):
        warnings.simplefilter("ignore")
        files = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(each.data),
                name=each.name,
                description=each.title,
                created=midnight,
                modified=midnight,
                relationship="Data",
            )
            for each in attachments
        ]
        options = {"pdf_variant": "pdf/a-3b", "attachments": files}
        fetcher = weasyprint.urls.URLFetcher(allowed_protocols=["data"])
        document = weasyprint.HTML(string=with_plain_pictures(html), url_fetcher=fetcher).render(**options)
        document.metadata.created = document.metadata.modified = f"{today.isoformat()}T00:00:00Z"
        data = document.write_pdf(finisher=finisher, **options)
    return Pdf(sealed(data)).lacking(finisher.missing, cmyk=finisher.cmyk)
