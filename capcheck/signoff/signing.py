"""Add a PAdES signature to a report, as an appended revision, so that earlier signatures stay intact."""

import io
import itertools
import os
import tempfile
from datetime import datetime
from html import escape
from typing import NamedTuple

from ..problems import InputError, Location
from ..render.pdf import html_to_pdf
from ..render.pdf.shortfalls import no_glyph
from . import hanko
from .certificates import common_name
from .pdf_contents import Box, PdfContents

_STAMP = """<!doctype html><meta charset="utf-8"><style>
@page {{ size: {width}pt {height}pt; margin: 0 }}
body {{ margin: 0; font: 6.5pt/1.25 "DejaVu Sans", sans-serif; color: #111 }}
div {{ position: absolute; top: 3pt; left: 4pt; width: {text_width}pt }}
p {{ margin: 0; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }}
b {{ font-size: 8pt }}
</style><div><p><b>{name}</b></p><p>Digitally signed as {meaning}</p><p>{time}</p><p>{remark}</p></div>"""


class Signed(NamedTuple):
    data: bytes
    name: str
    unseen: str | None  # why the signature has no stamp on the page


class _Writer(hanko.IncrementalPdfFileWriter):
    def ensure_output_version(self, version: tuple[int, int]) -> None:
        """For an elliptic-curve key pyHanko would declare PDF 2.0, but PDF/A-3 rests on 1.7, which the report is."""


def _stamp_style(box: Box, words: dict[str, str], now: datetime, folder: str) -> hanko.StaticStampStyle:
    """Drawn as a report is, so that its font is embedded, as PDF/A demands, and any script is shown."""
    width, height = box.right - box.left, box.top - box.bottom
    texts = {key: escape(text) for key, text in words.items()}
    html = _STAMP.format(width=width, height=height, text_width=width - 8, time=f"{now:%Y-%m-%d %H:%M} UTC", **texts)
    stamp, path = html_to_pdf(html, now.date()), os.path.join(folder, "stamp.pdf")
    if stamp.missing:  # empty boxes would name nobody, and break PDF/A
        raise Location(path).error(no_glyph(stamp.missing))
    with open(path, "wb") as file:
        file.write(stamp)
    fill = hanko.SimpleBoxLayoutRule(hanko.AxisAlignment.ALIGN_MIN, hanko.AxisAlignment.ALIGN_MAX, hanko.Margins())
    drawing = hanko.ImportedPdfPage(path)  # type: ignore[no-untyped-call]
    return hanko.StaticStampStyle(border_width=0, background=drawing, background_layout=fill)


def _overlap(one: Box, other: Box) -> bool:
    across, up = (
        min(one.right, other.right) - max(one.left, other.left),
        min(one.top, other.top) - max(one.bottom, other.bottom),
    )
    return one.page == other.page and across > 1 and up > 1


def _free_box(pdf: PdfContents, meaning: str) -> tuple[Box | None, str | None]:
    box = pdf.layout.boxes.get(meaning) if pdf.layout else None
    if box is None or not (0 <= box.page < pdf.page_count and box.left < box.right and box.bottom < box.top):
        return None, f"the report has no box for the {meaning}"
    if any(_overlap(box, annotation.box) for annotation in pdf.annotations()):
        return None, f"the {meaning}'s box holds an earlier signature"
    return box, None


def sign(
    pdf: PdfContents, signer: hanko.SimpleSigner, meaning: str, verdict: str, taken: set[str], now: datetime
) -> Signed:
    """`taken` are the names of the signature fields that the report has. `now` is in UTC."""
    names = (f"signature-{meaning}" + (f"-{count}" if count > 1 else "") for count in itertools.count(1))
    field = next(name for name in names if name not in taken)
    assert signer.signing_cert is not None
    name = common_name(signer.signing_cert.subject)
    remark = f"Verdict when signed: {verdict}"
    (box, unseen), style, place = _free_box(pdf, meaning), None, hanko.SigFieldSpec(field)
    with tempfile.TemporaryDirectory() as folder:
        if box is not None:
            try:
                style = _stamp_style(box, {"name": name, "meaning": meaning, "remark": remark}, now, folder)
                edges = round(box.left), round(box.bottom), round(box.right), round(box.top)
                place = hanko.SigFieldSpec(field, on_page=box.page, box=edges)
            except InputError as error:
                unseen = error.problems[0].message
        details = hanko.PdfSignatureMetadata(field, reason=meaning, name=name, subfilter=hanko.SigSeedSubFilter.PADES)
        try:
            writer = _Writer(io.BytesIO(pdf.data), strict=False)  # as `check_signatures` reads it
            output = hanko.PdfSigner(details, signer, stamp_style=style, new_field_spec=place).sign_pdf(writer)
        except (hanko.SigningError, hanko.PdfError) as error:
            raise Location(pdf.name).error(f"cannot sign this report: {error}") from None
    return Signed(output.getvalue(), name, unseen)
