"""Workbooks: xlsx, xlsm, xls and ods. Their size is checked before they are unpacked into memory."""

import datetime
import io
import re
from typing import Any

from ...files.sources import MEGABYTE, Source
from ...problems import InputError
from .sheet import MAX_CELLS, Sheet

MAX_UNPACKED_BYTES = 300 * MEGABYTE
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br\s*=\s*["']([A-Za-z]+)([0-9]+)["'][^<>]*(?<!/)>""")
_XLSX_ROW = re.compile(rb"""<(?:\w+:)?row\s[^<>]*?\br\s*=\s*["']([0-9]+)["'][^<>]*>\s*<(?:\w+:)?c(?:>|\s+(?![rs]=))""")
# LibreOffice may write a range as whole rows or columns (1:40), which the reader refuses. No cell depends on it.
_WHOLE_ROWS = re.compile(rb'<(?:dimension|mergeCell) ref="(?:[0-9]+:[0-9]+|[A-Z]+:[A-Z]+)"/>')
_ODS_TAG = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEAT = re.compile(rb"""-repeated\s*=\s*["']([0-9]+)""")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND))


def read_workbook(source: Source) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        data = _checked_archive(source) if source.data.startswith(_ZIP) else source.data
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return [
            _sheet(entry.name, book.get_sheet_by_name(entry.name), hidden=entry.visible != SheetVisibleEnum.Visible)
            for entry in book.sheets_metadata
            if entry.typ == SheetTypeEnum.WorkSheet
        ]
    except PasswordError:
        raise source.at().error("this workbook has a password: save a copy without one") from None
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the reader is not an Exception
        raise source.at().error(
            "this is not a workbook, or it is damaged or cut short: save it again as xlsx, ods or CSV"
        ) from None


def _sheet(name: str, grid: Any, *, hidden: bool) -> Sheet:
    rows, lines = [], []
    top = grid.start[0] + 1 if grid.start else 1
    for number, values in enumerate(grid.to_python(skip_empty_area=True), top):
        cells = [value.strip() if isinstance(value, str) else _text(value) for value in values]
        if any(cells):
            rows.append(cells)
            lines.append(number)
    return Sheet(name, rows, lines, "", (f"the sheet '{name}' is hidden in the workbook",) if hidden else ())


def _text(value: object) -> str:
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
        sign = "-" if value.total_seconds() < 0 else ""
        return f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
    return str(value)


def _checked_archive(source: Source) -> bytes:
    """The reader fills the whole rectangle around the cells in use, so one far-off cell could take all the memory."""
    import zipfile

    with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            raise source.at().error(
                f"this workbook unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE} MB: save the sheet as CSV"
            )
        if any(member.filename.lower().endswith("workbook.bin") for member in members):
            raise source.at().error("binary workbooks (xlsb) are not read: save it as xlsx or CSV")
        cells, contents = 0, {}
        for member in members:
            with archive.open(member) as file:
                content = file.read(member.file_size + 1)  # fails its checksum if the stated size is false
            contents[member.filename] = content
            cells += _ods_area(content) if member.filename == "content.xml" else _xlsx_area(content)
    if cells > MAX_CELLS:
        raise source.at().error(
            f"this workbook spans over {MAX_CELLS:,} cells: delete stray cells far from the table, or save it as CSV"
        )
    if not any(map(_WHOLE_ROWS.search, contents.values())):
        return source.data
    mended = io.BytesIO()
    with zipfile.ZipFile(mended, "w") as archive:
        for name, content in contents.items():
            archive.writestr(name, _WHOLE_ROWS.sub(b"", content))
    return mended.getvalue()


def _xlsx_area(content: bytes) -> int:
    if b"sheetData" not in content:
        return 0
    columns, height = set(), 0
    for cell in _XLSX_CELL.finditer(content):
        columns.add(cell[1])
        height = max(height, int(cell[2]))
    height = max([height, *map(int, _XLSX_ROW.findall(content))])
    return height * max(map(_column_number, columns), default=1)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper()[:8])))


def _ods_area(content: bytes) -> int:
    total = row = column = height = width = 0
    for tag in _ODS_TAG.finditer(content):
        repeat = int(found[1]) if (found := _ODS_REPEAT.search(tag[2])) else 1
        if tag[1] == b"table":
            total += height * width
            row = height = width = 0
        elif tag[1] == b"table-row":
            row, column = row + repeat, 0
        else:
            column += repeat
            if b"value" in tag[2] or b"formula" in tag[2]:
                height, width = row, max(width, column)
    return total + height * width
