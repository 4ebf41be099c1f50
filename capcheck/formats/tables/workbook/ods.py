"""OpenDocument spreadsheets. A cell holds both its value and the text that it shows."""

import datetime
import re
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from ..error_marks import NO_VALUE, is_error
from ..marks import plain_number
from ..sheet import MAX_CELLS
from . import shown
from .grid import Book, Grid, Range
from .markup import elements

_CELLS = ("table:table-cell", "table:covered-table-cell")
_DURATION = re.compile(r"(-?)P(?:([0-9]+)D)?T?(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?")
_SHOWN_NUMBER = re.compile(r"[-−(]?([0-9.,' \xa0\u202f]*[0-9](?:E[-+]?[0-9]+)?)(.*)", re.S)
_MAX_SPACES = 100


def read(book: Book, archive: ZipFile) -> None:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise book.locked()
    hidden_styles, scaled = set(), False
    if "styles.xml" in archive.namelist():
        scaled = b"display-factor" in archive.read("styles.xml")
    table, grid, line = None, None, 1
    for ancestors, element in elements(archive.open("content.xml"), "table-row", "table-properties", "number"):
        if element.tag != "table:table-row":
            scaled |= element.get("number:display-factor") is not None
            if element.get("table:display") == "false":
                hidden_styles.add(ancestors[-1].get("style:name"))
            continue
        owner = next(ancestor for ancestor in ancestors if ancestor.tag == "table:table")
        if owner is not table:
            table, line = owner, 1
            hidden = table.get("table:style-name", "") in hidden_styles
            grid = book.start(table.get("table:name") or "Sheet", hidden=hidden)
        times = _count(element, "table:number-rows-repeated")
        if grid and (cells := _cells(element, grid, line, scaled)):
            grid.add(line, cells, hidden=element.get("table:visibility", "visible") != "visible", times=times)
        line += times


def _count(element: Element, key: str) -> int:
    return max(int(element.get(key, 1)), 1)


def _cells(row: Element, grid: Grid, line: int, scaled: bool) -> list[str]:
    cells: list[str] = []
    place = 0
    for cell in row:
        if cell.tag not in _CELLS:
            continue
        times = _count(cell, "table:number-columns-repeated")
        if text := _value(cell, scaled):
            if place + times > MAX_CELLS:
                raise grid.book.too_large()
            cells += [""] * (place - len(cells)) + [text] * times
        if cell.get("table:number-rows-spanned") or cell.get("table:number-columns-spanned"):
            down, across = _count(cell, "table:number-rows-spanned"), _count(cell, "table:number-columns-spanned")
            starts = range(place, place + (times if text else 1))
            grid.merged += (Range(line, line + down - 1, start, start + across - 1) for start in starts)
        place += times
    return cells


def _value(cell: Element, scaled: bool) -> str:
    kind = cell.get("office:value-type")
    paragraphs = [_text(child) for child in cell if child.tag == "text:p"]
    text = "\n".join(paragraphs).strip()
    if "error" in (kind, cell.get("calcext:value-type")):
        return text if is_error(text) else "#ERROR!"
    if cell.get("table:formula"):
        if not paragraphs and not any(key.endswith("value") for key in cell.attrib):
            return NO_VALUE
        if is_error(text) and text.strip("#"):
            return text
    if kind in ("float", "percentage", "currency") and (value := cell.get("office:value")):
        return shown.with_unit(float(value), "%", 100) if kind == "percentage" else _number(float(value), text, scaled)
    if kind == "date":
        moment = datetime.datetime.fromisoformat(cell.get("office:date-value", "")).replace(tzinfo=None)
        return shown.stamp((moment - shown.DAY_ZERO) / datetime.timedelta(days=1), timed=":" in text)
    if kind == "time":
        return _time(cell.get("office:time-value", ""), text)
    if kind == "boolean":
        return str(cell.get("office:boolean-value") == "true")
    return text or cell.get("office:string-value", "").strip()


def _text(element: Element) -> str:
    if element.tag == "text:s":
        return " " * min(_count(element, "text:c"), _MAX_SPACES)
    if element.tag in ("text:tab", "text:line-break"):
        return "\t" if element.tag == "text:tab" else "\n"
    text = element.text or ""
    return text + "".join(_text(child) + (child.tail or "") for child in element) if len(element) else text


def _number(value: float, text: str, scaled: bool) -> str:
    """`scaled`: some format in the file shows thousands or millions, so the text must say whether this one does."""
    if text.isdecimal() and text.startswith("0") and int(text) == value:  # 0805
        return text
    if (text[-1:].isdigit() and not scaled) or not (match := _SHOWN_NUMBER.fullmatch(text)):
        return shown.plain(value)
    factor = _scale(abs(value), re.sub("[\xa0\u202f]", " ", match[1]), match[2].strip()) if scaled else 1.0
    unit = shown.shown_unit(match[2], scaled=factor != 1)
    return shown.with_unit(value, unit, factor) if unit or not match[2].strip() else shown.plain(value)


def _scale(size: float, digits: str, unit: str) -> float:
    """Where 2.500 could show 2500 whole or in thousands, a unit with a prefix stands for the scale."""
    readings = [number for mark in ".," if (number := plain_number(digits, mark))]
    for factor in (1e-3, 1e-6, 1.0) if unit.startswith(("k", "M")) else (1.0, 1e-3, 1e-6):
        for number in readings:
            rounding = 0.51 * 10.0 ** -len(number.partition(".")[2])
            if abs(float(number) - size * factor) <= rounding and (float(number) or factor == 1):
                return factor
    return 1.0


def _time(duration: str, text: str) -> str:
    match = _DURATION.fullmatch(duration)
    if match is None:
        raise ValueError("not a duration")
    days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    total = (days + (hours + (minutes + seconds / 60) / 60) / 24) * (-1 if match[1] else 1)
    short = re.fullmatch(r"-?[0-9]+:([0-9]{2})\D*", text)
    return shown.clock(total, seconds=not (short and int(short[1]) == minutes))
