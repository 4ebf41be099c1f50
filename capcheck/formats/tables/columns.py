"""Find a sheet, and the columns under its header."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ...files.sources import Source
from ...problems import Location
from .column import BARE_NUMBER, MAX_LISTED, Column
from .error_marks import is_comment, is_error, refuse_errors_in
from .headers import split_header, stated_unit
from .sheet import Repeated, Sheet

__all__ = ["MAX_LISTED", "Column"]

_TOTAL = re.compile(r"(?i)(grand )?(totals?|sum|summe):?")
_STARTS_WITH_NUMBER = re.compile(r"[-+−–]? ?[.,]?\d")


def starts_with_number(cell: str) -> bool:
    return _STARTS_WITH_NUMBER.match(cell) is not None


def is_value(cell: str) -> bool:
    """A number, or an error in the place of one."""
    return starts_with_number(cell) or is_error(cell)


def columns_under(source: Source, sheet: Sheet, top: int, notes: list[str] | None = None) -> list[Column]:
    """The columns whose headers are in row `top`. A row of units may follow it; repeated headers are dropped."""
    headers, start = sheet.rows[top], top + 1
    refuse_errors_in(source, sheet, [top])
    below = sheet.rows[start] if start < len(sheet.rows) else []
    units = ["" if isinstance(cell, Repeated) and cell in headers else cell.strip("()[] ") for cell in below]
    if (any(map(stated_unit, units)) or set(units) - {""} == {"-"}) and not any(map(is_value, units)):
        start += 1
    else:
        units = []
    kept, comments = [], []
    for index, row in enumerate(sheet.rows[start:], start):
        if row[0][:1] == "#" and not any(row[1:]) and is_comment(row):
            comments.append(str(sheet.lines[index]))
        elif row != headers:
            kept.append(index)
    if comments and notes is not None:
        notes.append(f"{source.key}: lines that start with # were taken for comments: {listed(comments, 5)}")
    if not kept:
        raise source.at(sheet.lines[top]).error("there are no rows under this header: export the table again")
    rows, lines = [sheet.rows[index] for index in kept], [sheet.lines[index] for index in kept]
    width = max(place for place, header in enumerate(headers, 1) if header)
    for row, line in zip(rows, lines, strict=True):
        if len(row) > width and sheet.separator == "," and BARE_NUMBER.fullmatch(row[width]):
            raise source.at(line).error(
                "this row has more numbers than the header has names: if a comma is a decimal mark, use a point"
            )
    columns = []
    for place, header in enumerate(headers):
        name, unit = split_header(header.lstrip("# "))
        cells = [row[place] if place < len(row) else "" for row in rows]
        if not unit and place < len(units) and units[place] not in ("", "-"):
            unit = stated_unit(units[place]) or units[place]
        if header or any(cells):
            columns.append(Column(source, place + 1, header, name, unit, cells, lines, sheet.separator, sheet.margin))
    return columns


def without_total(source: Source, sheet: Sheet, notes: list[str]) -> Sheet:
    if len(sheet.rows) < 3 or not any(map(_TOTAL.fullmatch, sheet.rows[-1])):
        return sheet
    notes.append(f"{source.key}: line {sheet.lines[-1]} is a total, and was left out")
    return replace(sheet, rows=sheet.rows[:-1], lines=sheet.lines[:-1])


def choose_sheet(sheets: list[Sheet], wanted: str | None, at: Location) -> Sheet:
    names = ", ".join(f"'{sheet.name}'" for sheet in sheets)
    if wanted is None:
        if len(sheets) > 1:
            raise at.error(f"this workbook has the sheets {names}: choose one with `sheet`")
        return sheets[0]
    for sheet in sheets:
        if sheet.name.strip().casefold() == wanted.casefold():
            return sheet
    remedy = f"choose from {names}" if sheets[0].name else "the file is not a workbook, so remove `sheet`"
    raise at.error(f"there is no sheet '{wanted}': {remedy}")


def listed(names: Sequence[str], most: int = 40) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")
