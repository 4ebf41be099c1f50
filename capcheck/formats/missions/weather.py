"""A typical year's dry-bulb temperatures, from an EnergyPlus (EPW) or an NREL TMY3 file."""

import re

import numpy as np

from ...files.sources import Source
from ...physics.arrays import Array
from ...quantities import kinds
from ..tables import Sheet
from ..tables.columns import Column, starts_with_number
from ..tables.headers import split_header
from .gaps import Rows, show_hours
from .stamps import clock_seconds

YEAR_HOURS = (8760, 8784)
COLDEST_AIR, HOTTEST_AIR = -70.0, 70.0  # °C, the range that the EPW format allows
_EPW_MISSING, _TMY3_MISSING = 99.9, -9900.0
_EPW_HOUR, _EPW_DRY_BULB = 3, 6
_HEADER_ROWS = 30
_AGAIN = "download the weather file again"


def read_weather(source: Source, sheet: Sheet) -> Rows | None:
    """None if the sheet is not a weather file."""
    head = [[cell.lower() for cell in row] for row in sheet.rows[:_HEADER_ROWS]]
    for index, row in enumerate(head):
        if row[0] == "data periods":
            return _epw(source, sheet, index)
        if row[0].startswith("date") and "dry-bulb source" in row:
            return _tmy3(source, sheet, index)
    if source.key.lower().endswith(".epw") or [row[0] for row in head[:2]] == ["location", "design conditions"]:
        raise source.at().error(f"this EPW file's header is cut short, or has no DATA PERIODS line: {_AGAIN}")
    return None


def _epw(source: Source, sheet: Sheet, top: int) -> Rows:
    per_hour = "".join(sheet.rows[top][2:3])
    if not re.fullmatch(r"[1-9][0-9]?", per_hour):
        raise source.at(sheet.lines[top]).error(f"this line does not give the records in an hour: {_AGAIN}")
    ambient = _dry_bulb(source, sheet, top, _EPW_DRY_BULB, "°C", _EPW_MISSING)
    stated = [row[_EPW_HOUR] for row in sheet.rows[top + 1 :]]
    _check_year(
        source, sheet, top, [int(hour) if re.fullmatch("[0-9]{1,2}", hour) else -1 for hour in stated], int(per_hour)
    )
    place = next((row[1:4] for row in sheet.rows[:top] if row[0].lower() == "location"), [])
    return _rows(source, sheet, top, ambient, 1 / int(per_hour), place)


def _tmy3(source: Source, sheet: Sheet, top: int) -> Rows:
    headers = [split_header(header) for header in sheet.rows[top]]
    place = next((place for place, (name, _) in enumerate(headers) if name.lower() == "dry-bulb"), None)
    if place is None:
        raise source.at(sheet.lines[top]).error(f"this TMY3 file has no 'Dry-bulb (C)' column: {_AGAIN}")
    ambient = _dry_bulb(source, sheet, top, place, headers[place][1], _TMY3_MISSING)
    clocks = [clock_seconds(re.sub(r"^\d{4}-\d\d-\d\d[T ]", "", row[1])) for row in sheet.rows[top + 1 :]]
    _check_year(source, sheet, top, [-1 if clock is None else round(clock / 3600) for clock in clocks], 1)
    return _rows(source, sheet, top, ambient, 1.0, sheet.rows[top - 1][1:3] if top else [])


def _dry_bulb(source: Source, sheet: Sheet, top: int, place: int, unit: str | None, code: float) -> Array:
    rows, lines = sheet.rows[top + 1 :], sheet.lines[top + 1 :]
    for row, line in zip(rows, lines, strict=True):
        if len(row) <= place + 1 or not starts_with_number(row[0]):
            raise source.at(line).error(f"this line is cut short, or is not a weather record: {_AGAIN}")
    column = Column(source, place + 1, "dry-bulb", "", unit, [row[place] for row in rows], lines, sheet.separator)
    ambient = column.values(kinds.TEMPERATURE, _AGAIN, [])
    ambient[np.isclose(ambient, code)] = np.nan
    column.refuse(
        np.flatnonzero((ambient < COLDEST_AIR) | (ambient > HOTTEST_AIR)).tolist(),
        f"is outside {COLDEST_AIR:g} to {HOTTEST_AIR:g} °C: correct it, or write {code:g} for a missing reading",
    )
    return ambient


def _check_year(source: Source, sheet: Sheet, top: int, hours: list[int], per_hour: int) -> None:
    """Part of a year would stand for the whole, and might leave out the summer."""
    stated = np.array(hours, dtype=np.int64)
    wrong = np.flatnonzero((stated < 0) | ((stated - np.arange(len(stated)) // per_hour - 1) % 24 != 0))
    if len(wrong):
        raise source.at(sheet.lines[top + 1 + wrong[0]]).error(
            f"the hour on this line does not follow the one before, so records are missing or repeated: {_AGAIN}"
        )
    if len(hours) / per_hour not in YEAR_HOURS:
        cause = "is cut short" if len(hours) / per_hour < YEAR_HOURS[0] else "is not one whole year"
        raise source.at(sheet.lines[-1]).error(
            f"this weather file {cause}: it holds {len(hours) // per_hour:,} h, and a year has 8,760 h; {_AGAIN}"
        )


def _rows(source: Source, sheet: Sheet, top: int, ambient: Array, hours: float, place: list[str]) -> Rows:
    where = ", ".join(part[:60] for part in place if part.strip("-") and part.isprintable())
    return Rows(
        f"weather of {where} in {source.key}" if where else f"weather in {source.key}",
        np.full(len(ambient), hours),
        {"ambient": ambient},
        sheet.lines[top + 1 :],
        np.zeros(len(ambient)),
        notes=[*sheet.notes, *outdoor_notes(source, len(ambient) * hours)],
    )


def outdoor_notes(source: Source, hours: float) -> list[str]:
    notes = [
        f"{source.key} gives outdoor air in the shade, with no sun, enclosure or wind: "
        "heating from those belongs in `ambient_rise`"
    ]
    if hours < YEAR_HOURS[0] - 24:
        notes.append(f"{source.key} holds {show_hours(hours)}, not a year, so it may leave out the summer")
    return notes
