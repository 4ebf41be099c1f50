"""Columns of quantities in a table, with the unit in the header or in each cell."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...files.sources import Source
from ...model.fields import COLDEST, HOTTEST
from ...physics.arrays import Array
from ...problems import InputError, Location, Problem
from ...quantities import kinds
from ...quantities.conversion import scale_and_offset
from ...quantities.kinds import Kind
from ...quantities.parse import QuantityError, find_unit, read_quantity
from . import Sheet
from .headers import is_unit, split_header
from .numbers import AmbiguousNumbers, read_numbers

MAX_LISTED = 20
_NO_READING = frozenset({"", "-", "--", "---", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none"})
_TOTAL = re.compile(r"(?i)(grand )?(totals?|sum|summe):?")
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,]+(?:[eE][-+]?[0-9]+)?")
_STARTS_WITH_NUMBER = re.compile(r"[-+−–]? ?[.,]?\d")


@dataclass(frozen=True)
class Column:
    source: Source
    number: int  # from 1
    header: str
    name: str
    unit: str | None
    cells: Sequence[str]
    lines: Sequence[int]
    separator: str

    def at(self, row: int = 0) -> Location:
        return self.source.at(self.lines[row], self.number)

    @property
    def label(self) -> str:
        return f"'{self.header[:60]}'" if self.header else f"column {self.number}"

    @property
    def words(self) -> frozenset[str]:
        """The name's words in lower case: `AmbientTemp_2` has ambient, temp and 2."""
        return frozenset(re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", self.name).lower()))

    def has_unit_of(self, kind: Kind) -> bool:
        """In its header, or else in its first cell."""
        spelling = self.unit or re.sub(r"^[-+−0-9.,\s]*", "", self.cells[0]).partition("@")[0]
        try:
            return bool(spelling) and find_unit(spelling, kind) is not None
        except QuantityError:
            return True

    def refuse(self, wrong: Sequence[int], cause: str) -> None:
        """Raises for the rows in `wrong`, if there are any."""
        if len(wrong):
            more = f" ({len(wrong):,} cells are like this)" if len(wrong) > MAX_LISTED else ""
            raise InputError(
                Problem(self.at(row), f"{self.label}: '{self.cells[row][:60]}' {cause}{more}")
                for row in wrong[:MAX_LISTED]
            )

    def values(self, kind: Kind, remedy: str, notes: list[str]) -> Array:
        """In the kind's internal unit, and NaN where there is no reading. `remedy` says how to give a unit."""
        try:
            values, typed = read_numbers(self.cells, self.separator)
        except AmbiguousNumbers as error:
            raise self.at(error.index).error(f"{self.label}: {error}") from None
        bare = np.flatnonzero(~np.isnan(values) & ((values != 0) | (kind is kinds.TEMPERATURE)))  # 0 needs no unit
        if len(bare):
            scale, offset = self._conversion(kind, remedy, int(bare[0]))
            with np.errstate(over="ignore"):
                values = np.round(values * scale + offset, 10) if offset else values * scale
            self.refuse(np.flatnonzero(np.abs(values) > 1e30).tolist(), "is too large: check the exponent")
        problems = []
        for row in typed:
            if self.cells[row].lower() not in _NO_READING:
                try:
                    values[row], doubt = read_quantity(self.cells[row], kind)
                    if doubt and len(notes) < MAX_LISTED:
                        notes.append(f"{self.source.key}, line {self.lines[row]}: {doubt}")
                except QuantityError as error:
                    problems.append(Problem(self.at(row), f"{self.label}: {error}"))
                    if len(problems) == MAX_LISTED:
                        break
        if problems:
            raise InputError(problems)
        return values

    def _conversion(self, kind: Kind, remedy: str, row: int) -> tuple[float, float]:
        try:
            unit = find_unit(self.unit or "", kind)
        except QuantityError as error:
            raise self.at(row).error(f"{self.label}: {error}") from None
        if unit is None:
            cause = f"is in {self.unit}, which is not a unit of {kind.name}" if self.unit else "states no unit"
            raise self.at(row).error(f"{self.label} {cause}: {remedy}")
        return scale_and_offset(unit, kind)

    def complete(self, kind: Kind, notes: list[str], *, zero: bool = True) -> Array:
        """Values with none missing, and none negative unless they are temperatures."""
        example = kind.example.partition(" ")[2]
        values = self.values(kind, f"put the unit in its header, as in ({example})" if example else "remove it", notes)
        self.refuse(np.flatnonzero(np.isnan(values)).tolist(), "is not a value: fill it in, or delete the row")
        self.check_range(values, kind, zero=zero)
        return values

    def check_range(self, values: Array, kind: Kind, *, zero: bool = True) -> None:
        if kind is kinds.TEMPERATURE:
            wrong = (values < COLDEST) | (values > HOTTEST)
            cause = f"is outside {COLDEST:g} to {HOTTEST:g} °C: check the unit, or empty the cell if it is no reading"
        else:
            wrong = values < 0 if zero else values <= 0
            cause = f"is {'negative' if zero else 'not above zero'}: correct it"
        self.refuse(np.flatnonzero(wrong).tolist(), cause)


def starts_with_number(cell: str) -> bool:
    return _STARTS_WITH_NUMBER.match(cell) is not None


def columns_under(source: Source, sheet: Sheet, top: int) -> list[Column]:
    """The columns whose headers are in row `top`. A row of units may follow it; repeated headers are dropped."""
    headers, start = sheet.rows[top], top + 1
    units = [cell.strip("()[] ") for cell in sheet.rows[start]] if start < len(sheet.rows) else []
    if (any(map(is_unit, units)) or set(units) - {""} == {"-"}) and not any(map(starts_with_number, units)):
        start += 1
    else:
        units = []
    kept = [
        index
        for index, row in enumerate(sheet.rows[start:], start)
        if row != headers and not (row[0].startswith("#") and not any(row[1:]))
    ]
    if not kept:
        raise source.at(sheet.lines[top]).error("there are no rows under this header: export the table again")
    rows, lines = [sheet.rows[index] for index in kept], [sheet.lines[index] for index in kept]
    width = max(place for place, header in enumerate(headers, 1) if header)
    for row, line in zip(rows, lines, strict=True):
        if len(row) > width and sheet.separator == "," and _BARE_NUMBER.fullmatch(row[width]):
            raise source.at(line).error(
                "this row has more numbers than the header has names: if a comma is a decimal mark, use a point"
            )
    columns = []
    for place, header in enumerate(headers):
        name, unit = split_header(header.lstrip("# "))
        cells = [row[place] if place < len(row) else "" for row in rows]
        unit = unit or (units[place] if place < len(units) and units[place] != "-" else None) or None
        if header or any(cells):
            columns.append(Column(source, place + 1, header, name, unit, cells, lines, sheet.separator))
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
