"""Hashes of all that a PDF shows or does, beside its pages' own drawing instructions.

They are of what the objects mean, so adding a signature or packing the file anew leaves them alone. Reports store
them: a change to how they are worked out needs a new key beside `SEAL_KEY`.
"""

import hashlib
import io
import json
import logging
import zlib
from collections.abc import Collection, Iterator
from typing import Any

from pypdf import PdfReader
from pypdf.generic import (
    BooleanObject,
    ByteStringObject,
    IndirectObject,
    NameObject,
    StreamObject,
    TextStringObject,
)

from .layout import LAYOUT_KEY

logging.getLogger("pypdf").addHandler(logging.NullHandler())  # faults are reported in our own words
logging.getLogger("pypdf").propagate = False

SEAL_KEY = "CapcheckSeal"  # in the PDF's catalogue: a stream of JSON, with a hash for each part
PARTS = {
    "resources": "a chart, a picture or a font",
    "pages": "a page's rotation, scale or other setting",
    "links": "a link or its target",
    "bookmarks": "a bookmark",
    "properties": "the document's title or other properties",
    "settings": "a script, a layer, a form, an attachment's entry or a setting for viewers",
}
BLANK_SEAL = json.dumps(dict.fromkeys(PARTS, "0" * 64)).encode()
_SIGNERS_MAY_CHANGE = ("/AcroForm", "/DSS", "/Extensions", "/Metadata", "/Perms", "/Version")
_HASHED_APART = ("/Pages", "/Outlines", "/Names", "/Dests", f"/{LAYOUT_KEY}", f"/{SEAL_KEY}")
_NO_PAGE_SETTING = ("/Parent", "/Contents", "/Resources", "/Annots", "/Tabs")
_MAX_UNPACKED = 2_000_000_000  # bytes of all streams together
_PIECE = 1 << 20


def _entry(dictionary: Any, key: str, default: Any = None) -> Any:
    return dictionary[key] if key in dictionary else default  # noqa: SIM401 (`get` leaves references)


def _without(dictionary: Any, keys: Collection[str]) -> dict[str, Any]:
    return {key: value for key, value in dictionary.items() if key not in keys}


class _Hasher:
    def __init__(self, reader: PdfReader) -> None:
        self.room = _MAX_UNPACKED
        self.known: dict[int, bytes] = {}  # by object number. Pages and attachments stand for themselves
        for number, page in enumerate(reader.pages):
            self._name(page.indirect_reference, f"page {number}")
        for file in reader.attachment_list:
            streams: Any = file.pdf_object["/EF"]
            for stream in streams.values():
                self._name(stream, f"file {file.name}")

    def _name(self, reference: Any, name: str) -> None:
        if isinstance(reference, IndirectObject):
            self.known[reference.idnum] = self.hash(name)

    def hash(self, value: Any) -> bytes:
        if isinstance(value, IndirectObject):
            if value.idnum not in self.known:
                self.known[value.idnum] = bytes(32)  # met again within itself
                self.known[value.idnum] = self.hash(value.get_object())
            return self.known[value.idnum]
        digest = hashlib.sha256()
        for piece in self._pieces(value):
            digest.update(piece)
        return digest.digest()

    def _pieces(self, value: Any) -> Iterator[bytes]:
        """The first byte tells the type."""
        if isinstance(value, StreamObject):
            deflated = _entry(value, "/Filter") in ("/FlateDecode", ["/FlateDecode"])
            yield b"S" + self.hash(_without(value, ("/Length", "/Filter") if deflated else ("/Length",)))
            data = StreamObject.get_data(value)
            yield from self._inflated(data) if deflated else (data,)
        elif isinstance(value, dict):
            yield b"D"
            yield from (self.hash(str(key)) + self.hash(each) for key, each in sorted(value.items()))
        elif isinstance(value, list):
            yield b"A"
            yield from map(self.hash, value)
        elif isinstance(value, TextStringObject | ByteStringObject):
            yield b"T" + value.original_bytes
        elif isinstance(value, NameObject | str):
            yield b"N" + value.encode(errors="replace")
        elif isinstance(value, BooleanObject):
            yield b"B%d" % bool(value.value)
        elif isinstance(value, int | float):
            yield b"F%.7g" % (value + 0.0)
        else:
            yield b"0"

    def _inflated(self, data: bytes) -> Iterator[bytes]:
        inflater = zlib.decompressobj()
        try:
            while piece := inflater.decompress(data, _PIECE):
                self.room, data = self.room - len(piece), inflater.unconsumed_tail
                if self.room < 0:
                    raise ValueError("its pictures unpack to more than any report's")
                yield piece
        except zlib.error:
            yield b"damaged"


def _bookmarks(parent: Any, seen: set[int]) -> list[Any]:
    found, item = [], _entry(parent, "/First")
    while isinstance(item, dict) and id(item) not in seen:
        seen.add(id(item))
        own = _without(item, ("/Parent", "/Prev", "/Next", "/First", "/Last", "/Count"))
        found.append([own, _bookmarks(item, seen)])
        item = _entry(item, "/Next")
    return found


def _settings(page: Any) -> dict[str, Any]:
    """Programs write out defaults as they please."""
    defaults = {"/Rotate": 0} | dict.fromkeys(("/CropBox", "/BleedBox", "/TrimBox", "/ArtBox"), page["/MediaBox"])
    return _without(page, [*_NO_PAGE_SETTING, *(key for key in defaults if _entry(page, key) == defaults[key])])


def _links(page: Any) -> list[Any]:
    marks = (each.get_object() for each in page.annotations or ())
    return [_without(mark, ("/P",)) for mark in marks if _entry(mark, "/Subtype") == "/Link"]


def _properties(reader: PdfReader) -> list[Any]:
    """Not the dates, nor the producer: signers set them, and some copy the title into new XMP."""
    xmp = reader.xmp_metadata
    texts = [str(_entry(reader.metadata or {}, key, "")) for key in ("/Title", "/Author", "/Subject", "/Keywords")]
    titles = {texts[0], *((xmp and xmp.dc_title) or {}).values()}
    return [texts, sorted(titles - {""}), xmp and xmp.pdfaid_part, xmp and xmp.pdfaid_conformance]


def hashes_of(reader: PdfReader) -> dict[str, str]:
    """By part. What is not known to be harmless is in one of them."""
    root, pages = reader.root_object, list(reader.pages)
    names, form = _entry(root, "/Names", {}), _entry(root, "/AcroForm", {})
    parts = {
        "resources": [page.get("/Resources") for page in pages],
        "pages": [_settings(page) for page in pages],
        "links": [[_links(page) for page in pages], names.get("/Dests"), root.get("/Dests")],
        "bookmarks": _bookmarks(_entry(root, "/Outlines", {}), set()),
        "properties": _properties(reader),
        "settings": [
            _without(root, _SIGNERS_MAY_CHANGE + _HASHED_APART),
            _without(names, ("/Dests", "/EmbeddedFiles")),
            [form.get("/XFA"), form.get("/CO")],
        ],
    }
    hasher = _Hasher(reader)
    return {name: hasher.hash(parts[name]).hex() for name in PARTS}


def sealed(data: bytes) -> bytes:
    """Fill in the `BLANK_SEAL` that an engine left, unpacked, under `SEAL_KEY`."""
    reader = PdfReader(io.BytesIO(data))
    start = data.index(BLANK_SEAL, reader.xref[0][reader.root_object.raw_get(f"/{SEAL_KEY}").idnum])
    whole = memoryview(data)
    return b"".join((whole[:start], json.dumps(hashes_of(reader)).encode(), whole[start + len(BLANK_SEAL) :]))
