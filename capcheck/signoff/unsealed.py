"""Release 1.0.0 sealed no report. But the identifier that WeasyPrint gave each one is a checksum of all its objects."""

import hashlib
import io
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from pypdf import PdfReader

from .pdf_contents import PdfContents

_END = re.compile(rb"\nendobj\nstartxref\n([0-9]+)\n%%EOF\n")
_CLOSE = b"\nendobj\n"


def _objects(data: bytes, reader: PdfReader, end: int) -> Iterator[tuple[int, bytes]]:
    """Each object's number and text, as written. `end` is where the table of them begins."""
    starts = sorted((start, number) for number, start in reader.xref[0].items() if start < end)
    for (start, number), (stop, _) in pairwise([*starts, (end, 0)]):
        yield number, data[start:stop].removeprefix(b"%d 0 obj\n" % number).removesuffix(_CLOSE)
    bundle: Any = reader.get_object(starts[-1][1])
    packed, first = bundle.get_data(), bundle["/First"]
    index = [int(word) for word in packed[:first].split()]
    for number, (start, stop) in zip(index[::2], pairwise([*index[1::2], len(packed) - first + 1]), strict=True):
        if reader.xref_objStm[number][0] == starts[-1][1]:
            yield number, packed[first + start : first + stop - 1]


def as_first_written(pdf: PdfContents) -> PdfContents | None:
    """The file without what was appended to it. None if another program has written it anew, or it was edited."""
    if (end := _END.search(pdf.data)) is None:
        return None
    data, checksum = pdf.data[: end.end()], hashlib.md5(usedforsecurity=False)
    try:
        reader = PdfReader(io.BytesIO(data))
        for _, text in sorted(_objects(data, reader, int(end[1]))):
            checksum.update(text)
        identifier: Any = reader.trailer["/ID"]
        return PdfContents(data, pdf.name) if identifier[1] == checksum.hexdigest() else None
    except Exception:  # a damaged file can raise anything in the parser
        return None
