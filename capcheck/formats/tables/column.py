"""A column of quantities, with the unit in the header or in each cell."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from ...files.sources import Source
from ...model.fields import COLDEST, HOTTEST
from ...physics.arrays import Array
from ...problems import InputError, Location, Problem
from ...quantities import kinds
from ...quantities.conversion import scale_and_offset
from ...quantities.kinds import Kind
from ...quantities.parse import QuantityError, find_unit, read_quantity
from .error_marks import describe_error, is_error, is_not_available
from .headers import is_unit
from .numbers import AmbiguousNumbers, Numbers, read_numbers
from .sheet import Repeated, cell_name

MAX_LISTED = 20
_NO_READING = frozenset({"", "-", "--", "---", "–", "—", "na", "n/a", "nan", "null", "none"})
BARE_NUMBER = re.compile(r"[-+−]?[0-9.,]+(?:[eE][-+]?[0-9]+)?")
_ELAPSED = re.compile(r"([0-9]{1,7}):([0-5][0-9](?:[.,][0-9]+)?)(?::([0-5][0-9](?:[.,][0-9]+)?))?")
_MINUTES_FIRST = re.compile(r"(?i)(?<![h:])\b(mm?|min) ?: ?(ss?|sec)\b")
_HIGHEST_FRACTION = 0.02  # a column of per cent that stays under this may hold fractions, with 1 for 100 %
# A hint offers the choices and never picks one: the wrong unit would be read without a murmur.
UNIT_CHOICES = {
    kinds.TEMPERATURE: "°C, °F or K",
    kinds.TIME: "s, min, h or d",
    kinds.CURRENT: "A or mA",
    kinds.VOLTAGE: "V, mV or kV",
    kinds.RESISTANCE: "Ω or mΩ",
    kinds.FREQUENCY: "Hz, kHz or MHz",
    kinds.SPEED: "m/s, ft/min or km/h",
    kinds.THERMAL_RESISTANCE: "K/W",
    kinds.FRACTION: "% if 100 is the whole",
}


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
    margin: int = 0  # as in its sheet

    def at(self, row: int = 0) -> Location:
        return self.source.at(self.lines[row], self.margin + self.number)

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

    def cell_label(self, row: int) -> str:
        if self.separator:
            return self.label
        return f"{self.label}, cell {cell_name(self.lines[row], self.margin + self.number)}"

    def refuse_errors(self, rows: Iterable[int] | None = None) -> None:
        """Raises if a cell holds a spreadsheet's error, among these rows or all."""
        if rows is None:
            rows = (row for row, cell in enumerate(self.cells) if not cell[:1].isdigit())
        wrong = (row for row in rows if is_error(self.cells[row]))
        if problems := [
            Problem(self.at(row), f"{self.cell_label(row)}: this is {describe_error(self.cells[row])}")
            for row in islice(wrong, MAX_LISTED)
        ]:
            raise InputError(problems)

    def refuse_merged(self) -> None:
        """For amounts that add up, such as durations."""
        self.refuse(
            [row for row, cell in enumerate(self.cells) if isinstance(cell, Repeated)],
            "is a merged cell, so it may be meant for each row or for all together: give each row its own",
        )

    def elapsed_hours(self, cell: str) -> float | None:
        """`27:30:00`, or `27:30`, which is hours and minutes unless the header says minutes or seconds."""
        if not (match := _ELAPSED.fullmatch(cell)):
            return None
        first, second, third = (float(part.replace(",", ".")) for part in match.groups("0"))
        return (first + second / 60 + third / 3600) / (60 if match[3] is None and self.counts_minutes else 1)

    @property
    def counts_minutes(self) -> bool:
        unit = kinds.TIME.spellings.get((self.unit or "").lower())
        return unit in ("minute", "second") or _MINUTES_FIRST.search(self.header) is not None

    def values(self, kind: Kind, remedy: str, notes: list[str]) -> Array:
        """In the kind's internal unit, and NaN where there is no reading. `remedy` says how to give a unit."""
        if uniform := self._with_its_cells_unit():
            return uniform._values(uniform._numbers(), kind, remedy, notes)
        numbers = self._numbers()
        self.refuse_errors(row for row in numbers.not_numbers if not is_not_available(self.cells[row]))
        if self.unit == "%" and 0 < np.nan_to_num(numbers.values).max() <= 100 * _HIGHEST_FRACTION:
            self._refuse_fractions(numbers, kind)
        return self._values(numbers, kind, remedy, notes)

    def _with_its_cells_unit(self) -> "Column | None":
        """A workbook's long column of `80 %` is read at once, as numbers under that unit."""
        unit = self.cells[0].partition(" ")[2]
        if self.separator or not unit or len(self.cells) < 100 or not is_unit(unit):
            return None
        ending = f" {unit}"
        if not all(cell.endswith(ending) and BARE_NUMBER.fullmatch(cell[: -len(ending)]) for cell in self.cells):
            return None
        return replace(self, unit=unit, cells=[cell.removesuffix(ending) for cell in self.cells])

    def _numbers(self) -> Numbers:
        try:
            return read_numbers(self.cells, self.separator)
        except AmbiguousNumbers as error:
            raise self.at(error.index).error(f"{self.label}: {error}") from None

    def _refuse_fractions(self, numbers: Numbers, kind: Kind) -> None:
        """A per cent that has lost its format shows as a fraction."""
        row = int(np.nanargmax(numbers.values))
        if any(self.cells[other].endswith("%") for other in numbers.not_numbers):
            self.refuse([row], "has no % sign, though other cells have, so it may be a fraction: write it with its %")
        if kind is kinds.FRACTION:
            raise self.at().error(
                f"{self.label} never exceeds {math.ceil(numbers.values[row])} %, so it may hold fractions: "
                "write each cell with its sign, as in 50 %"
            )

    def _values(self, numbers: Numbers, kind: Kind, remedy: str, notes: list[str]) -> Array:
        values, typed = numbers
        bare = np.flatnonzero(~np.isnan(values) & ((values != 0) | (kind is kinds.TEMPERATURE)))  # 0 needs no unit
        if len(bare):
            scale, offset = self._conversion(kind, remedy, int(bare[0]))
            with np.errstate(over="ignore"):
                values = np.round(values * scale + offset, 10) if offset else values * scale
            self.refuse(np.flatnonzero(np.abs(values) > 1e30).tolist(), "is too large: check the exponent")
        problems = []
        for row in typed:
            cell = self.cells[row]
            if kind is kinds.TIME and (hours := self.clock_hours(row)) is not None:
                values[row] = hours
            elif cell.lower() not in _NO_READING and not is_not_available(cell):
                try:
                    values[row], doubt = read_quantity(cell, kind)
                    if doubt and len(notes) < MAX_LISTED:
                        notes.append(f"{self.source.key}, line {self.lines[row]}: {doubt}")
                except QuantityError as error:
                    problems.append(Problem(self.at(row), f"{self.label}: {error}"))
                    if len(problems) == MAX_LISTED:
                        break
        if problems:
            raise InputError(problems)
        return values

    def clock_hours(self, row: int) -> float | None:
        cell = self.cells[row]
        told = self.unit or self.counts_minutes or not self.separator or re.search(r"(?i)h ?: ?m", self.header)
        if cell.count(":") == 1 and not told and self.elapsed_hours(cell):
            self.refuse([row], "may be hours and minutes, or minutes and seconds: add (h:mm) or (mm:ss) to the header")
        return self.elapsed_hours(cell)

    def _conversion(self, kind: Kind, remedy: str, row: int) -> tuple[float, float]:
        try:
            unit = find_unit(self.unit or "", kind)
        except QuantityError as error:
            raise self.at(row).error(f"{self.label}: {error}") from None
        if unit is None:
            cause = f"is in {self.unit}, which is not read as a {kind.name}: convert the column, or choose another"
            raise self.at(row).error(f"{self.label} {cause if self.unit else f'states no unit: {remedy}'}")
        return scale_and_offset(unit, kind)

    def complete(self, kind: Kind, notes: list[str], *, zero: bool = True) -> Array:
        """Values with none missing, and none negative unless they are temperatures."""
        values = self.values(kind, f"put its unit in the header, in brackets: {UNIT_CHOICES.get(kind)}", notes)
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
