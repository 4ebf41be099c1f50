"""The habits of weather services and loggers, undone so that their columns read like any log's."""

import re
from dataclasses import replace
from typing import NamedTuple

from ...files.sources import Source
from ..tables.columns import Column, starts_with_number

_DATE_PARTS = ("year", "month", "day", "hour", "minute", "second")
_SHORT_PARTS = {"yr": "year", "mo": "month", "dy": "day", "hr": "hour", "min": "minute", "sec": "second"}
_NSRDB_START = ["Year", "Month", "Day", "Hour", "Minute"]
_SUMMARIES = frozenset({"SOD", "SOM"})  # NOAA's summaries of the day and of the month
# NOAA's Integrated Surface Database: tenths of a degree Celsius and a quality code. 2, 3, 6 and 7 are suspect or wrong.
_ISD_TEMPERATURE = re.compile(r"([-+][0-9]{4}),(.)")
_ISD_MISSING, _ISD_DOUBTED = "+9999", "2367"
_LCD_DOUBTED = re.compile(r"[-+]?[0-9.]+s|\*|M")  # suspect, withheld or missing


class Known(NamedTuple):
    columns: list[Column]
    outdoors: bool = False
    routine_interval: float = 0.0  # h; reports between the routine ones do not make those late
    celsius_by_custom: bool = False  # its maker's temperatures are in °C, though the file may not say so


def recognise(source: Source, columns: list[Column], notes: list[str]) -> Known:
    headers = [column.header for column in columns]
    folded = {header.lower().replace("_", ""): column for header, column in zip(headers, columns, strict=True)}
    report = folded.get("reporttype") or folded.get("reporttpye")  # as older files spell it
    if report and (noaa := _noaa(source, columns, report, notes)):
        return Known(noaa, outdoors=True, routine_interval=1.0)
    if "t2m" in folded:  # PVGIS, and NASA's POWER
        columns = [replace(c, name="air temperature") if c is folded["t2m"] else c for c in columns]
        return Known(_with_date_joined(columns), outdoors=True)
    start = headers.index("Year") if "Year" in headers[:2] else 0
    if headers[start : start + len(_NSRDB_START)] == _NSRDB_START and "Temperature" in headers:
        return Known(_with_date_joined(columns), outdoors="GHI" in headers, celsius_by_custom=True)
    if headers[:2] == ["TIMESTAMP", "RECORD"] and not columns[0].cells[0] and len(columns[0].cells) > 1:
        # Campbell's row of Avg, Min and Smp
        return Known([replace(column, cells=column.cells[1:], lines=column.lines[1:]) for column in columns])
    if "serialnumber" in "".join(folded).replace(" ", "") and headers[1:2] == ["Time"]:  # Lascar
        columns = [replace(columns[0], name=""), *columns[1:]]  # row numbers, under the name given to the logger
    return Known(_with_date_joined(columns))


def _noaa(source: Source, columns: list[Column], report: Column, notes: list[str]) -> list[Column] | None:
    """Local Climatological Data and Global Hourly: only the time and the hourly dry bulb keep their names."""
    air = [c for c in columns if re.fullmatch(r"(?i)tmp|hourlydrybulbtemp(erature|c|f)", c.header)]
    if not air:
        return None
    kept = [row for row, cell in enumerate(report.cells) if cell not in _SUMMARIES]
    if not kept:
        raise report.at().error("this file holds only summaries of days and months: download the hourly readings")
    if left_out := len(report.cells) - len(kept):
        notes.append(f"{source.key}: {left_out:,} summaries of a day or a month were left out")
    lines = [report.lines[row] for row in kept]
    result = []
    for column in columns:
        is_air = column is air[-1]
        column = replace(column, cells=[column.cells[row] for row in kept], lines=lines)
        if is_air and column.header.upper() == "TMP":
            column = replace(column, unit="°C", cells=list(map(_isd_celsius, column.cells)))
        elif is_air:
            column = replace(column, cells=["" if _LCD_DOUBTED.fullmatch(cell) else cell for cell in column.cells])
        if is_air:
            result.append(replace(column, name="dry bulb"))
        else:
            result.append(column if column.header.upper() == "DATE" else replace(column, name="", unit=None))
    return result


def _isd_celsius(cell: str) -> str:
    if not (match := _ISD_TEMPERATURE.fullmatch(cell)):
        return cell and f"({cell})"  # no number, so it is refused
    return "" if match[1] == _ISD_MISSING or match[2] in _ISD_DOUBTED else str(int(match[1]) / 10)


def _with_date_joined(columns: list[Column]) -> list[Column]:
    """Year, Month, Day, Hour and Minute become one column of times, in the place of the first of them."""
    by_name = {column.header.lower(): column for column in columns}
    parts = {_SHORT_PARTS.get(name, name): column for name, column in by_name.items()}
    parts = {name: parts[name] for name in _DATE_PARTS if name in parts}
    if not {"year", "month", "day"} <= parts.keys() or not all(starts_with_number(c.cells[0]) for c in parts.values()):
        return columns
    if "hour" not in parts:
        parts = {name: parts[name] for name in _DATE_PARTS[:3]}
    for column in parts.values():
        column.refuse_errors()
    first = min(parts.values(), key=lambda column: column.number)
    whole = ([cell.removesuffix(".0") for cell in column.cells] for column in parts.values())
    cells = [_stamp(*row) for row in zip(*whole, strict=True)]
    header = " ".join(column.header for column in parts.values())
    joined = replace(first, header=header, name="time" if "hour" in parts else "date", unit=None, cells=cells)
    others = [column for column in columns if all(column is not part for part in parts.values())]
    if "hour" in parts:  # any other time is the same one over again
        others = [replace(c, name="") if c.words & {"date", "time"} else c for c in others]
    return sorted([joined, *others], key=lambda column: column.number)


def _stamp(year: str, month: str, day: str, hour: str = "", minute: str = "0", second: str = "0") -> str:
    year = f"20{year}" if len(year) == 2 else year
    clock = hour if ":" in hour else f"{hour}:{minute:0>2}:{second:0>2}"
    return f"{year}-{month}-{day} {clock}" if hour else f"{year}-{month}-{day}"
