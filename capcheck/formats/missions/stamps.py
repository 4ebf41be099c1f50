"""Dates and clock times as loggers and spreadsheets write them."""

import re
from datetime import date

import numpy as np

from ...physics.arrays import Array
from ..tables.columns import Column

SECONDS_PER_DAY = 86_400
_MONTH = re.compile(r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*")
_CLOCK = re.compile(
    r"([0-9]{1,5})(?::([0-5][0-9])(?::([0-6][0-9](?:[.,][0-9]+)?))?|(?=\s*[ap]))\s*(?:([ap])\.?m\.?)?"
    r"\s*(?:z|utc|gmt)?\s*(?:([-+])([0-9]{1,2}):?([0-9]{2})?)?",
    re.I,
)
_CLOCK_START = re.compile(r"(?:^|[\sT_,])(?=[0-9]{1,5}:|[0-9]{1,2}\s?[AaPp][Mm]$)")
_WEEKDAY = re.compile(r"(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+")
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
    return hours * 3600 + int(minute or 0) * 60 + float((second or "0").replace(",", ".")) - zone


def read_stamps(column: Column, order: str | None, notes: list[str]) -> Array:
    """Seconds from some origin. Each date and each clock time is parsed once, however many rows share it."""
    dates: dict[str, int] = {}
    clocks: dict[str, int] = {}
    date_of, clock_of = [], []
    for cell in column.cells:
        split = _CLOCK_START.search(cell)
        day, clock = (cell[: split.start()], cell[split.end() :]) if split else (cell, "0:00")
        date_of.append(dates.setdefault(day, len(dates)))
        clock_of.append(clocks.setdefault(clock, len(clocks)))
    seconds = np.array([clock_seconds(clock) for clock in clocks], dtype=np.float64)[clock_of]
    column.refuse(np.flatnonzero(np.isnan(seconds)).tolist(), f"is not a time: {_HINT}")
    if list(dates) == [""] and all(column.cells):
        return _past_midnights(column, seconds, notes)
    return np.asarray(_days(column, list(dates), date_of, order, notes) * SECONDS_PER_DAY + seconds)


def _past_midnights(column: Column, seconds: Array, notes: list[str]) -> Array:
    """A clock with no date that falls by half a day or more has passed midnight."""
    midnights = np.cumsum(np.diff(seconds, prepend=seconds[0]) <= -SECONDS_PER_DAY / 2)
    if all(cell.count(":") == 1 for cell in column.cells):
        notes.append(f"{column.source.key}: {column.label} was read as hours and minutes")
    if midnights[-1] and seconds.max() <= SECONDS_PER_DAY:
        notes.append(f"{column.source.key}: the times have no date, so a gap of whole days would not show")
        return np.asarray(seconds + midnights * SECONDS_PER_DAY)
    return seconds


def _days(column: Column, dates: list[str], date_of: list[int], order: str | None, notes: list[str]) -> Array:
    header = column.header.lower()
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


def _ordinal(text: str, order: str) -> int | None:
    text = _WEEKDAY.sub("", text.strip())
    if re.fullmatch(r"[0-9]{8}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    parts = re.findall(r"[0-9]+|[a-z]+", re.sub(r"(?<=[0-9])(st|nd|rd|th)\b", "", text[:60].lower()))
    if len(parts) != 3:
        return None
    if len(parts[0]) == 4 and parts[0].isdigit():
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
