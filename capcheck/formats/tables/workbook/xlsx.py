"""Excel's zipped workbooks (ECMA-376): xlsx and xlsm."""

import datetime
import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from ..error_marks import NO_VALUE, is_error
from . import shown
from .grid import Book, Grid, Range
from .markup import Found, elements, local

_RANGE = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]+):\$?([A-Z]{1,3})\$?([0-9]+)", re.I)
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")


def read(book: Book, archive: ZipFile) -> None:
    package = _Package(archive)
    main = next((path for kind, path in package.links("").values() if kind == "officeDocument"), "xl/workbook.xml")
    links = package.links(main)
    parts = dict(links.values())
    entries = [element for _, element in package.elements(main, "sheet", "workbookPr", "calcPr")]
    if not entries:
        raise ValueError("there are no sheets")
    day_zero = shown.DAY_ZERO_1904 if any(e.get("date1904") in _TRUE for e in entries) else shown.DAY_ZERO
    reader = _SheetReader(
        [_text(item) for _, item in package.elements(parts.get("sharedStrings", "xl/sharedStrings.xml"), "si")],
        _formats(package, parts.get("styles", "xl/styles.xml"), day_zero),
        to_recalculate=any(entry.get("fullCalcOnLoad") in _TRUE for entry in entries),
    )
    for entry in entries:
        if local(entry.tag) == "sheet":
            kind, path = links.get(next((v for k, v in entry.items() if k.endswith(":id")), ""), ("", ""))
            hidden = entry.get("state", "visible") != "visible"
            if kind == "worksheet" and (grid := book.start(entry.get("name") or "Sheet", hidden=hidden)):
                reader.read(elements(archive.open(package.members[path.lower()]), "row", "mergeCell"), grid)


class _Package:
    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self.members = {name.replace("\\", "/").lstrip("/").lower(): name for name in archive.namelist()}

    def elements(self, path: str, *names: str) -> Iterator[Found]:
        if member := self.members.get(path.lower()):
            yield from elements(self.archive.open(member), *names)

    def links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by its id."""
        folder, name = posixpath.split(path)
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", "").replace("\\", "/"))).lstrip("/"),
            )
            for _, link in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        }


def _formats(package: _Package, path: str, day_zero: datetime.datetime) -> dict[str | None, shown.Show]:
    """By the index of a cell's style, as the cell writes it."""
    codes, numbers = {}, []
    for (*_, parent), element in package.elements(path, "numFmt", "xf"):
        if local(parent.tag) == "numFmts":
            codes[int(element.get("numFmtId", ""))] = element.get("formatCode", "")
        elif local(parent.tag) == "cellXfs":
            numbers.append(int(element.get("numFmtId") or 0))
    shows = [shown.shower(codes.get(number) or shown.built_in(number), day_zero) for number in numbers or [0]]
    return {None: shows[0]} | {str(index): show for index, show in enumerate(shows)}


def _text(item: Element) -> str:
    """Plain or in runs, and without the reading aids of Japanese text."""
    runs = [item, *(child for child in item if local(child.tag) == "r")]
    text = "".join(piece.text or "" for run in runs for piece in run if local(piece.tag) == "t")
    return (_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text).strip()


@lru_cache(maxsize=16_384)
def _place(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("not a column's letters")
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


class _SheetReader:
    def __init__(self, strings: list[str], formats: dict[str | None, shown.Show], *, to_recalculate: bool) -> None:
        self.strings, self.formats, self.to_recalculate = strings, formats, to_recalculate

    def read(self, found: Iterator[Found], grid: Grid) -> None:
        line = 0
        for _, element in found:
            if element.tag.endswith("row"):
                line = int(element.get("r") or line + 1)
                if cells := self.cells(element):
                    grid.add(line, cells, hidden=element.get("hidden") in _TRUE)
            elif area := _RANGE.fullmatch(element.get("ref", "")):
                grid.merged.append(Range(int(area[2]), int(area[4]), _place(area[1]), _place(area[3])))

    def cells(self, row: Element) -> list[str]:
        prefix = row.tag[:-3]
        value_tag, formula_tag = f"{prefix}v", f"{prefix}f"
        cells: list[str] = []
        place = -1
        for cell in row:
            name, kind = cell.get("r"), cell.get("t", "n")
            place = _place(name.rstrip("0123456789")) if name else place + 1
            value = formula = None
            for child in cell:
                if child.tag == value_tag:
                    value = child.text or ""
                elif child.tag == formula_tag:
                    formula = child
                elif kind == "inlineStr" and child.tag == f"{prefix}is":
                    value = _text(child)
            if value and kind == "n":
                text = self.formats.get(cell.get("s"), shown.plain)(float(value))
            else:
                text = self.other(kind, value) if value else ""
            if formula is not None and self.lacks_result(kind, value):
                text = NO_VALUE
            if text:
                if place != len(cells):
                    if place < len(cells):
                        raise ValueError("the cells are out of order")
                    cells += [""] * (place - len(cells))
                cells.append(text)
        return cells

    def lacks_result(self, kind: str, value: str | None) -> bool:
        """Some programs write 0 for a formula, and ask the spreadsheet to work it out when it opens the file."""
        if not value:
            return value is None or kind not in ("str", "inlineStr")
        return self.to_recalculate and value == "0" and kind == "n"

    def other(self, kind: str, value: str) -> str:
        if kind == "s":
            return self.strings[int(value)]
        if kind == "b":
            return str(value in _TRUE)
        if kind == "e" and not is_error(value):
            return "#ERROR!"
        return value.strip()
