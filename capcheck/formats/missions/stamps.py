"""Dates and clock times as loggers and spreadsheets write them."""

import calendar
import re
from datetime import date

import numpy as np

from ...physics.arrays import Array
from ..tables.columns import Column

SECONDS_PER_DAY = 86_400
_MONTH = re.compile(r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*")
_CLOCK = re.compile(
    r"([0-9]{1,6})(?::([0-5][0-9])(?::([0-6][0-9](?:[.,][0-9]+|:[0-9]{3})?))?|(?=\s*[ap]))\s*(?:([ap])\.?m\.?)?"
    r"\s*(?:z|utc|gmt)?\s*(?:([-+])([0-9]{1,2}):?([0-9]{2})?)?",
    re.I,
)
_CLOCK_START = re.compile(r"(?:^|[\sT_,])(?=[0-9]{1,6}:|[0-9]{1,2}\s?[AaPp][Mm]$)")
_COMPACT = re.compile(  # 20150131:2100, 201501312100, 2015013121
    r"((?:19|20)[0-9]{2}(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01]))"
    r"(?:[:T_ -]?([01][0-9]|2[0-4])([0-5][0-9])?([0-5][0-9])?Z?)?"
)
_WEEKDAY = re.compile(r"(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+")
_MOST_JUMPS = 1000  # a typical year has eleven
_MOST_IN_DOUBT = 400  # days; a longer log has shown its order
_HINT = "write it as in 2024-03-31 14:05"


def clock_seconds(text: str) -> float | None:
    """`14:05`, `24:00`, `2:05:30 PM` or `14:05+02:00`, as seconds from midnight in UTC if it names a zone."""
    match = _CLOCK.fullmatch(text.strip())
    if match is None:
        return None
    hour, minute, second, half, sign, zone_hours, zone_minutes = match.groups()
    hours = int(hour)
    if half:
        if hours > 12:
            return None
        hours = hours % 12 + (12 if half.lower() == "p" else 0)
    zone = int(f"{sign}1") * (int(zone_hours) * 3600 + int(zone_minutes or 0) * 60) if sign else 0
    return hours * 3600 + int(minute or 0) * 60 + float((second or "0").replace(",", ".").replace(":", ".")) - zone


def holds_dates(column: Column) -> bool:
    first = next(filter(None, column.cells), "")
    return re.match(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4}", first) is not None


def are_compact(column: Column) -> bool:
    return not column.unit and all(map(_COMPACT.fullmatch, column.cells))


def read_stamps(column: Column, order: str | None, notes: list[str]) -> Array:
    """Seconds from some origin. Each date and each clock time is parsed once, however many rows share it."""
    dates: dict[str, int] = {}
    clocks: dict[str, int] = {}
    date_of, clock_of = [], []
    cells = column.cells
    if _COMPACT.fullmatch(cells[0]):
        cells = ["{} {}:{}:{}".format(*m.groups("00")) if (m := _COMPACT.fullmatch(cell)) else cell for cell in cells]
    for cell in cells:
        split = _CLOCK_START.search(cell)
        day, clock = (cell[: split.start()], cell[split.end() :]) if split else (cell, "0:00")
        date_of.append(dates.setdefault(day, len(dates)))
        clock_of.append(clocks.setdefault(clock, len(clocks)))
    seconds = np.array([clock_seconds(clock) for clock in clocks], dtype=np.float64)[clock_of]
    column.refuse(np.flatnonzero(np.isnan(seconds)).tolist(), f"is not a time: {_HINT}")
    if list(dates) == [""] and all(column.cells):
        return _past_midnights(column, seconds, notes)
    days = _days(column, list(dates), date_of, seconds, order, notes)
    return _as_one_year(column, days, seconds, notes)


def _as_one_year(column: Column, days: Array, seconds: Array, notes: list[str]) -> Array:
    """A typical year takes each month from another year, and may have no 29 February. Its months follow on."""
    times = days * SECONDS_PER_DAY + seconds
    steps = np.diff(times)
    usual, shifts = np.median(steps), np.zeros(len(times))
    for row in np.flatnonzero((np.diff(days) != 0) & (np.abs(steps) > SECONDS_PER_DAY))[:_MOST_JUMPS].tolist():
        before, after = date.fromordinal(int(days[row])), date.fromordinal(int(days[row + 1]))
        last_day = max(before.day, calendar.monthrange(2001, before.month)[1])
        step = (last_day - before.day + after.day) * SECONDS_PER_DAY + seconds[row + 1] - seconds[row]
        if after.month == before.month + 1 and 0 < step <= 1.1 * usual and usual <= SECONDS_PER_DAY:
            shifts[row + 1] = step - steps[row]
    if shifts.any():
        notes.append(
            f"{column.source.key}: its months were joined as those of a typical year, "
            "which come from different years and may lack 29 February"
        )
    return np.asarray(times + np.cumsum(shifts))


def _past_midnights(column: Column, seconds: Array, notes: list[str]) -> Array:
    """A clock with no date that falls by half a day or more has passed midnight."""
    midnights = np.cumsum(np.diff(seconds, prepend=seconds[0]) <= -SECONDS_PER_DAY / 2)
    if all(cell.count(":") == 1 for cell in column.cells):
        notes.append(f"{column.source.key}: {column.label} was read as hours and minutes")
    if midnights[-1] and seconds.max() <= SECONDS_PER_DAY:
        notes.append(f"{column.source.key}: the times have no date, so a gap of whole days would not show")
        return np.asarray(seconds + midnights * SECONDS_PER_DAY)
    return seconds


def _days(
    column: Column, dates: list[str], date_of: list[int], seconds: Array, order: str | None, notes: list[str]
) -> Array:
    header = column.header.lower()
    if order is None and (unbroken := _unbroken_days(column, dates, date_of, seconds, notes)) is not None:
        return unbroken
    if order is None and re.search(r"dd?\W?mm?\W?yy|mm?\W?dd?\W?yy", header):
        order = "day-first" if re.search(r"dd?\W?mm?\W?yy", header) else "month-first"
    readings = {
        way: np.array([_ordinal(text, way) for text in dates], dtype=np.float64)
        for way in ([order] if order else ["day-first", "month-first"])
    }
    way = min(readings, key=lambda name: np.count_nonzero(np.isnan(readings[name])))
    days = readings[way][date_of]
    column.refuse(np.flatnonzero(np.isnan(days)).tolist(), f"is not a date{f' ({way})' if order else ''}: {_HINT}")
    other = readings.get("month-first" if way == "day-first" else "day-first")
    if other is not None and not np.isnan(other).any() and np.ptp(other - readings[way]) > 0:
        if not all("." in text for text in dates):
            row = int((other[date_of] != days).argmax())
            raise column.at(row).error(
                f"'{column.cells[row]}' may give the day or the month first: "
                "add `date_order: day-first` or `date_order: month-first` to the mission"
            )
        notes.append(f"{column.source.key}: dates with points were read day first (see `date_order`)")
    return np.asarray(days)


def _unbroken_days(
    column: Column, dates: list[str], date_of: list[int], seconds: Array, notes: list[str]
) -> Array | None:
    """Where the clock runs on evenly through midnight, only one order of the date's parts leads to the next day."""
    if not 1 < len(dates) <= _MOST_IN_DOUBT or not seconds.any():
        return None
    turns = np.flatnonzero(np.diff(date_of))
    readings = {}
    for way in ("day-first", "month-first", "year-first"):
        days = np.array([_ordinal(text, way) for text in dates], dtype=np.float64)[date_of]
        if not np.isnan(days).any():
            readings[tuple(np.diff(days)[turns])] = way, days
    if len(readings) < 2:
        return None
    for way, days in readings.values():
        steps = np.abs(np.diff(days * SECONDS_PER_DAY + seconds))
        if steps[turns].max() <= 1.5 * np.median(steps) < SECONDS_PER_DAY:
            notes.append(f"{column.source.key}: dates were read {way}, as only then is the log unbroken")
            return np.asarray(days)
    return None


def _ordinal(text: str, order: str) -> int | None:
    text = _WEEKDAY.sub("", text.strip())
    if re.fullmatch(r"[0-9]{8}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    parts = re.findall(r"[0-9]+|[a-z]+", re.sub(r"(?<=[0-9])(st|nd|rd|th)\b", "", text[:60].lower()))
    if len(parts) != 3:
        return None
    if parts[0].isdigit() and (len(parts[0]) == 4 or (order == "year-first" and len(parts[2]) < 3)):
        year, month, day = parts
    elif parts[0].isalpha() or (order == "month-first" and parts[1].isdigit()):
        month, day, year = parts
    else:
        day, month, year = parts
    if named := _MONTH.fullmatch(month):
        month = str("janfebmaraprmayjunjulaugsepoctnovdec".index(named[1]) // 3 + 1)
    try:
        return date(int(year) + (2000 if len(year) == 2 else 0), int(month), int(day)).toordinal()
    except (ValueError, OverflowError):
        return None
