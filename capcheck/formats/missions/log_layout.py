"""Where a log's header and rows stand, among titles, settings, legends and other sheets."""

import re
from dataclasses import replace
from typing import NamedTuple

from ...files.sources import Source
from ...model.mission_file import ByColumn, MissionFile
from ..tables import Sheet
from ..tables.columns import is_value, listed, starts_with_number, without_total
from ..tables.error_marks import is_error, is_label
from ..tables.headers import is_unit, split_header
from .roles import names_a_role

_HEADER_ROWS = 100
_FOOTER_ROWS = 60
_ABOUT_THE_LOG = re.compile(r"(?i)details|events|info(rmation)?|summary|notes|read ?me")
_TIMED = re.compile(r"(?i)time(?! ?zone)|date|hour|duration")
_CHANNEL = re.compile(r"[0-9]+ ?(<.*>)? ?\((C|F|K|VDC|ADC)\)")  # 101 <Inlet> (C)
_END_MARK = re.compile(r"(?i)\W*(end( of \w+)?|eof|ende)\W*")


class LogLayout(NamedTuple):
    sheet: Sheet  # without its footer
    top: int  # the header's row
    around: list[list[str]]  # the rows above the header, and the footer


def without_side_sheets(source: Source, sheets: list[Sheet]) -> list[Sheet]:
    """A logger's workbook keeps its settings and events on sheets of their own."""
    main = [sheet for sheet in sheets if not _ABOUT_THE_LOG.fullmatch(sheet.name)]
    if len(main) != 1 or len(sheets) == 1:
        return sheets
    others = listed([f"'{sheet.name}'" for sheet in sheets if sheet is not main[0]])
    note = f"{source.key}: the sheet '{main[0].name}' was read, and not {others} (see `sheet`)"
    return [replace(main[0], notes=(*main[0].notes, note))]


def find_layout(source: Source, sheet: Sheet, options: MissionFile, notes: list[str]) -> LogLayout:
    sheet, top = _with_header(source, without_total(source, sheet, notes), options)
    end = _footer_start(sheet, top)
    if any(is_value(cell) for row in sheet.rows[:top] for cell in row):
        notes.append(f"{source.key}: the header is on line {sheet.lines[top]}; what stands above it gave no rows")
    if end == len(sheet.rows):
        return LogLayout(sheet, top, sheet.rows[:top])
    notes.append(f"{source.key}: the text from line {sheet.lines[end]} on gave no rows")
    around = sheet.rows[:top] + sheet.rows[end:]
    return LogLayout(replace(sheet, rows=sheet.rows[:end], lines=sheet.lines[:end]), top, around)


def _with_header(source: Source, sheet: Sheet, options: MissionFile) -> tuple[Sheet, int]:
    """The header is the row of words that names most quantities. A file with none is given an empty one."""
    named = {text.casefold() for text in (options.columns or ByColumn()).model_dump(exclude_none=True).values()}
    scores = {}
    for index, row in enumerate(sheet.rows[:_HEADER_ROWS]):
        if _may_be_header(row):
            hits = sum(text.casefold() in named or _names_something(text) for text in row)
            all_units = all(is_unit(text.strip("()[]")) or text in ("", "-") for text in row)
            timed = any(map(_TIMED.search, row))
            scores[index] = (_leads_rows(sheet.rows[index : index + 8]), hits - all_units, timed, sum(map(bool, row)))
    if scores:
        return sheet, max(scores, key=lambda index: scores[index])
    if sum(map(bool, sheet.rows[-1])) < 2:
        raise source.at().error(
            "this is neither a weather file (EPW, TMY3) nor a table with a time and a quantity: check the file"
        )
    if not named:
        raise source.at(sheet.lines[0]).error(
            "this table has no header: add one, or add `columns` (by number) and `units` to the mission"
        )
    headers = [f"column {number}" for number in range(1, len(sheet.rows[0]) + 1)]
    return replace(sheet, rows=[headers, *sheet.rows], lines=[sheet.lines[0], *sheet.lines]), 0


def _may_be_header(row: list[str]) -> bool:
    """A logger may head its first column with its own name, which may be a number."""
    filled = [cell for cell in row if cell]
    words = filled[1:] if any(cell.lower() == "serial number" for cell in filled) else filled
    errors = sum(is_error(cell) and not is_label(cell) for cell in filled)
    over_times = len(row) == 2 and not row[0] and split_header(row[1])[1] is not None  # the times have no header
    return len(filled) - errors + over_times > 1 and not any(
        starts_with_number(w) and not _CHANNEL.fullmatch(w) for w in words
    )


def _leads_rows(rows: list[list[str]]) -> bool:
    """Names of settings have one row of values under them, and then the real header."""
    one_row = len(rows) > 3 and any(map(starts_with_number, rows[1])) and _may_be_header(rows[2])
    if not (one_row and any(map(_names_something, rows[2]))):
        return True
    return sum(map(bool, rows[2])) <= sum(map(bool, rows[0])) and not any(cell.endswith(" Units") for cell in rows[0])


def _names_something(header: str) -> bool:
    return names_a_role(frozenset(re.findall(r"[a-z]+", header.lower())))


def _footer_start(sheet: Sheet, top: int) -> int:
    """A footer starts with a column's explanation, as in `T2m: air temperature (°C)`, or with a mark of the end."""
    start = len(sheet.rows)
    for index in range(len(sheet.rows) - 1, max(top + 1, len(sheet.rows) - _FOOTER_ROWS), -1):
        row = sheet.rows[index]
        name, colon, _ = row[0].partition(": ")
        if (colon and name in sheet.rows[top]) or (_END_MARK.fullmatch(row[0]) and not any(row[1:])):
            start = index
        elif any(map(is_error, row)) or any(map(starts_with_number, row[:1] if "(c)" in row[0] else row)):
            break
    return start
