"""Units that a log states elsewhere than in brackets over the column."""

import re
from dataclasses import replace

from ...quantities import kinds
from ...quantities.kinds import Kind
from ...quantities.parse import QuantityError, find_unit
from ..tables.column import BARE_NUMBER, UNIT_CHOICES, Column
from ..tables.headers import split_header, stated_unit
from .stamps import holds_dates

_SERIAL_NUMBERS = re.compile(r"\([^()]*\bS/N:[^()]*\)")
_PER_PERIOD = re.compile(r"(?i)(?:(?<=\bh)|(?<=\bhrs)|(?<=\bhours))\s*(?:/|per)\s*(?:day|d|week|month|year|yr|a)\b")
_FRACTION = re.compile(r"(?i)[(\[](p\.?u\.?|fraction|0 ?(-|to|\.\.) ?1)[)\]]")
_JOINED_DEGREES = re.compile(r"(.*te?mp(?:erature)?)(?:deg)?([cf])", re.I)  # TempF
_UNIT_IN_NAME = {"hours": "h", "hrs": "h", "hour": "h", "minutes": "min", "minute": "min", "seconds": "s"}
_UNIT_IN_NAME |= {"days": "d", "percent": "%", "pct": "%", "fraction": "fraction", "volts": "V"}
_UNIT_IN_NAME |= {"celsius": "°C", "fahrenheit": "°F", "kelvin": "K", "degc": "°C", "degf": "°F"}
_SETTING = re.compile(r"(?i)\W*(.*?)\W*\b(?:units?|einheit|scale)\b\W*(?:is |are )?(.*)")
_SENTENCE = re.compile(r"(?i)\W*(?:all )?(.*?) (?:are |is )?in (.*?)\W*")
_ANY_COLUMN = {"", "value", "values", "reading", "readings", "measurement", "data"}
_UNIT_HEADERS = {"unit", "units", "einheit"}


def units_hint(role: str, kind: Kind) -> str:
    return (
        f"add `units: {{{role}: UNIT}}` to the mission, where UNIT is the one that the file uses: {UNIT_CHOICES[kind]}"
    )


def with_header_units(columns: list[Column]) -> list[Column]:
    """From a header's words, or from a column of units beside a column of values."""
    columns = list(map(_from_header, columns))
    for place, units in enumerate(columns):
        if units.name.lower() in _UNIT_HEADERS:
            beside = [p for p in (place - 1, place + 1) if 0 <= p < len(columns) and _holds_bare_numbers(columns[p])]
            for other in beside[:1]:
                columns[other] = _joined(columns[other], units)
                columns[place] = replace(units, name="")
    return columns


def _from_header(column: Column) -> Column:
    if holds_dates(column):  # whatever its header says of the rate of logging
        return replace(column, unit=None)
    header = _PER_PERIOD.sub("", _SERIAL_NUMBERS.sub("", column.header))  # `Duration (h/day)` is in h
    if header != column.header:
        name, unit = split_header(header)
        column = replace(column, name=name, unit=unit or column.unit)
    if column.unit:
        return column
    if (whole := stated_unit(column.header)) in ("°C", "°F") or column.header.lower() in ("degc", "degf"):
        return replace(column, name="temperature", unit=whole)
    if joined := _JOINED_DEGREES.fullmatch(column.name):
        return replace(column, name=joined[1], unit=f"°{joined[2].upper()}")
    implied = next((_UNIT_IN_NAME[word] for word in sorted(column.words) if word in _UNIT_IN_NAME), None)
    return replace(column, unit="fraction" if _FRACTION.search(column.header) else implied)


def _holds_bare_numbers(column: Column) -> bool:
    first = next(filter(None, column.cells), "")
    return not column.unit and BARE_NUMBER.fullmatch(first) is not None


def _joined(values: Column, units: Column) -> Column:
    spellings = {cell: stated_unit(cell) or cell for cell in set(units.cells)}
    if len(stated := set(spellings.values()) - {""}) < 2:
        return replace(values, unit=next(iter(stated), None))
    pairs = zip(values.cells, units.cells, strict=True)
    return replace(values, cells=[f"{cell} {spellings[unit]}".strip() if cell else "" for cell, unit in pairs])


def unit_around(column: Column, kind: Kind, around: list[list[str]]) -> str | None:
    """From the settings above the header, or the legend under the rows."""
    names = {column.name.lower(), kind.name, f"{kind.name}s", *(["temp"] * (kind is kinds.TEMPERATURE))}
    legend = re.compile(rf"(?i)#? ?{re.escape(column.header)}(: | ?= | - |  +)(?=[^\W\d]|2-m)")
    found = set()
    for row, below in zip(around, [*around[1:], []], strict=False):
        line = " ".join(filter(None, row))[:300]
        if (entry := legend.match(line)) and (unit := split_header(line[entry.end() :])[1]):
            return unit
        statements = [match.groups() for form in (_SETTING, _SENTENCE) if (match := form.fullmatch(line))]
        for place, cell in enumerate(row):
            if match := _SETTING.fullmatch(cell[:300]):  # its value stands in the cell, beside it or under it
                values = [match[2], *row[place + 1 : place + 2], *below[place : place + 1]]
                statements.append((match[1], next((value for value in values if _unit(value)), "")))
        for subject, value in statements:
            unit = _unit(value)
            if unit and (subject.lower() in names or (subject.lower() in _ANY_COLUMN and _fits(unit, kind))):
                found.add(unit)
    if len({find_unit(unit, kind) if _fits(unit, kind) else unit for unit in found}) > 1:
        raise column.at().error(
            f"the file gives {column.label} both in {' and in '.join(sorted(found))}: put the right one in its header"
        )
    return min(found, default=None)


def _unit(text: str) -> str | None:
    text = text.strip("()[]. ")
    return stated_unit(text) or (split_header(text)[1] if text.lower().startswith(("celsius", "fahrenheit")) else None)


def _fits(unit: str, kind: Kind) -> bool:
    try:
        return find_unit(unit, kind) is not None
    except QuantityError:
        return False
