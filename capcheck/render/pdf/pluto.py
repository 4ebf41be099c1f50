"""A plain PDF, through PlutoPrint, whose wheel needs no system library. It never claims to be PDF/A."""

import hashlib
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from html import escape, unescape
from pathlib import Path
from typing import Any

import plutoprint
from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    DictionaryObject,
    Fit,
    NameObject,
    NumberObject,
    StreamObject,
    TextStringObject,
)

from ...problems import Location
from ..style import Attachment
from .layout import LAYOUT_KEY, MEANINGS, layout_record, signature_box
from .paged_css import Heading, PagedHtml, Place
from .pictures import with_plain_pictures
from .seal import BLANK_SEAL, SEAL_KEY, sealed
from .shortfalls import NO_FONTS, Pdf

_BASE = "capcheck://report/"  # links must be absolute while it lays them out; nothing is fetched from here
_NEW_RUN = re.compile(rb"(?<!BT\n)^(?=(?:[-0-9.]+ ){6}Tm$)", re.M)
_NO_CHARACTER = "\ufffd"  # what a glyph reads as when no character maps to it, as none does to the empty box


class _NoFetching(plutoprint.ResourceFetcher):
    """PlutoPrint reads `data:` addresses itself, and asks here for any other."""

    def fetch_url(self, url: str) -> plutoprint.ResourceData:
        return plutoprint.ResourceData(b"")


def _laid_out(html: str) -> PdfReader:
    book, output = plutoprint.Book(), io.BytesIO()
    book.custom_resource_fetcher = _NoFetching()
    try:
        book.load_html(html, user_style=Path(__file__).with_suffix(".css").read_text(encoding="utf-8"), base_url=_BASE)
        book.write_to_pdf_stream(output)
    except plutoprint.Error as error:
        raise Location("PDF output").error(f"PlutoPrint cannot lay out this report ({error}): write HTML") from None
    return PdfReader(output)


def _places(pdf: PdfReader) -> dict[str, Place]:
    places = {}
    for name, target in pdf.named_destinations.items():
        page, top = pdf.get_destination_page_number(target) or 0, float(target.top or 0)
        places[name] = Place(page, float(target.left or 0), top, pdf.pages[page].mediabox.height - top)
    return places


def _fonts(resources: Any, seen: set[int]) -> Iterator[Any]:
    if id(resources) not in seen:
        seen.add(id(resources))
        yield from (font.get_object() for font in resources.get("/Font", {}).values())
        for inner in (each.get_object() for each in resources.get("/XObject", {}).values()):
            yield from _fonts(inner["/Resources"], seen) if "/Resources" in inner else ()


def _missing(html: str, fonts: Sequence[Any]) -> str:
    """Where a glyph stands for no character, each character is printed alone, to see which they are."""
    if not any(b"<fffd>" in font["/ToUnicode"].get_data() for font in fonts if "/ToUnicode" in font):
        return ""
    unusual = sorted(each for each in set(unescape(html)) - {_NO_CHARACTER} if not each.isascii())
    probe = _laid_out("".join(f'<p style="break-after: page">{escape(each)}</p>' for each in unusual))
    return "".join(
        each for each, page in zip(unusual, probe.pages, strict=False) if _NO_CHARACTER in page.extract_text()
    )


def _state_glyph_maps(fonts: Sequence[Any]) -> None:
    """A signature's stamp made here may go on a PDF/A report, which must not leave the map to its default."""
    for inner in (each.get_object() for font in fonts for each in font.get("/DescendantFonts", ())):
        if inner["/Subtype"] == "/CIDFontType2":
            inner.setdefault(NameObject("/CIDToGIDMap"), NameObject("/Identity"))


def _part_runs_of_text(page: Any) -> None:
    """Readers take one text object's line for one run of one size, and the verdict must be read on its own."""
    drawing = page["/Contents"]
    drawing.set_data(_NEW_RUN.sub(b"ET\nBT\n", drawing.get_data()))


def _add_bookmarks(writer: PdfWriter, headings: Sequence[Heading], places: Mapping[str, Place]) -> None:
    section = None
    for heading in headings:
        if place := places.get(heading.id):
            title, parent = "Summary" if heading.level == 1 else heading.title, section if heading.level == 3 else None
            added = writer.add_outline_item(
                title=title, page_number=place.page, parent=parent, fit=Fit.xyz(place.left, place.top)
            )
            section = section if heading.level == 3 else added


def _make_links_relative(writer: PdfWriter) -> None:
    for mark in (each.get_object() for page in writer.pages for each in page.annotations or ()):
        if "/A" in mark and str(address := mark["/A"].get("/URI")).startswith(_BASE):
            mark["/A"][NameObject("/URI")] = TextStringObject("./" + address.removeprefix(_BASE))


def _attach(writer: PdfWriter, attachment: Attachment) -> None:
    file = writer.add_attachment(attachment.name, b"")
    file.alternative_name, file.description = TextStringObject(attachment.name), TextStringObject(attachment.title)
    stream = StreamObject()
    stream.set_data(attachment.data)
    stream[NameObject("/Type")] = NameObject("/EmbeddedFile")
    stream[NameObject("/Params")] = DictionaryObject({NameObject("/Size"): NumberObject(len(attachment.data))})
    file.pdf_object[NameObject("/EF")] = DictionaryObject({NameObject("/F"): writer._add_object(stream.flate_encode())})


def _record_layout(writer: PdfWriter, places: Mapping[str, Place]) -> None:
    found = {meaning: places.get(f"signature-{meaning}") for meaning in MEANINGS}
    boxes = {meaning: signature_box(at.page, at.left, at.top) for meaning, at in found.items() if at}
    drawings = (b"" if (each := page.get_contents()) is None else each.get_data() for page in writer.pages)
    sizes = [(page.mediabox.width, page.mediabox.height) for page in writer.pages]
    writer.root_object[NameObject(f"/{LAYOUT_KEY}")] = TextStringObject(layout_record(drawings, sizes, boxes))
    (seal := StreamObject()).set_data(BLANK_SEAL)
    writer.root_object[NameObject(f"/{SEAL_KEY}")] = writer._add_object(seal)


def write(html: str, today: date, attachments: Sequence[Attachment]) -> Pdf:
    paged = PagedHtml(with_plain_pictures(html))
    draft = _laid_out(paged.html())
    pdf = _laid_out(paged.html(_places(draft), len(draft.pages)))
    places, seen = _places(pdf), set[int]()
    title = pdf.metadata.title if pdf.metadata else None
    pdf.root_object.pop("/StructTreeRoot", None)  # it lists the links alone, and would pass for the text's structure
    writer = PdfWriter()
    writer.pdf_header = "%PDF-1.7"
    writer.clone_reader_document_root(pdf)
    fonts = [font for page in writer.pages for font in _fonts(page["/Resources"], seen)]
    if not fonts:
        raise Location("PDF output").error(NO_FONTS)
    _state_glyph_maps(fonts)
    _part_runs_of_text(writer.pages[0])
    _add_bookmarks(writer, paged.headings, places)
    _make_links_relative(writer)
    for attachment in attachments:
        _attach(writer, attachment)
    _record_layout(writer, places)
    made = f"D:{today.isoformat().replace('-', '')}000000Z"
    writer.metadata = {
        "/Title": title or "",
        "/Producer": f"PlutoPrint {plutoprint.__version__}",
        "/CreationDate": made,
    }
    identifier = ByteStringObject(hashlib.sha256(html.encode()).digest()[:16])
    writer._file_identifiers = ArrayObject([identifier, identifier])  # pypdf's own differs from run to run
    writer.write(output := io.BytesIO())
    return Pdf(sealed(output.getvalue())).lacking(_missing(html, fonts), without_pango=True)
