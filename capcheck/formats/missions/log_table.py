"""A logged table: a time or a duration, and any of ambient, load, ripple, voltage and airflow."""

import re
from dataclasses import replace

import numpy as np

from ...files.sources import Source
from ...model import fields as f
from ...model.mission_file import ByColumn, MissionFile
from ...physics.arrays import Array
from ...problems import Location
from ...quantities import kinds
from ...quantities.parse import split_condition
from ..tables import Sheet
from ..tables.columns import Column, columns_under, listed, starts_with_number, without_total
from ..tables.headers import is_unit, split_header
from .gaps import QUANTITIES, Rows
from .roles import assign_roles, names_a_role
from .timing import Timing, from_durations, from_shares, from_times

MAX_ROWS = 3_000_000
_HEADER_ROWS = 100
_MAX_NAME_LENGTH = 100
_PER_PERIOD = re.compile(r"(?i)(?:(?<=\bh)|(?<=\bhrs)|(?<=\bhours))\s*(?:/|per)\s*(?:day|d|week|month|year|yr|a)\b")
_NO_READING = (-99.0, -99.9, -99.99)  # °C, as loggers mark a dead sensor
_FREQUENCY_IN_HEADER = re.compile(r"(?i)(?:@|\bat\s|,)?\s*([0-9][0-9.,]*\s*[km]?hz)")


def read_log(source: Source, sheet: Sheet, options: MissionFile, at: Location) -> Rows:
    if len(sheet.rows) > MAX_ROWS:
        raise source.at().error(f"this log has over {MAX_ROWS:,} rows: log less often, or give a shorter stretch")
    notes = list(sheet.notes)
    sheet, top = _with_header(source, without_total(source, sheet, notes), options)
    header = source.at(sheet.lines[top])
    columns = [_without_period(_without_frequency(column)) for column in columns_under(source, sheet, top)]
    roles = assign_roles(columns, options, header, at)
    present = listed([column.label for column in columns])
    if not roles.keys() & {"time", "date", "duration"}:
        raise header.error(f"none of {present} is a time or a duration: name one, as in `columns: {{time: 1}}`")
    if not roles.keys() & QUANTITIES.keys():
        raise header.error(
            f"none of {present} is an ambient, load, ripple, voltage or airflow: "
            "name one, as in `columns: {ambient: 2}`"
        )
    if len(sheet.rows[-1]) < max(column.number for column in roles.values()) <= len(sheet.rows[-2]) and _is_cut(source):
        raise source.at(sheet.lines[-1]).error("the file is cut short inside this line: export it again, or delete it")
    frequency = _ripple_frequency(roles, options, at, notes)
    timing = _timing(roles, options, notes)
    values = {role: _values(role, roles[role], notes) for role in QUANTITIES if role in roles}
    used = {column.number for column in roles.values()}
    read = ", ".join(f"{role} from {column.label}" for role, column in roles.items())
    unused = [column.label for column in columns if column.number not in used]
    notes.append(
        f"{source.key}: {len(timing.hours):,} rows; {read}" + f"; not read: {listed(unused, 10)}" * bool(unused)
    )
    order = np.arange(len(timing.hours))[:: -1 if timing.newest_first else 1]
    lasting = timing.hours > 0
    lines = np.array(columns[0].lines)
    if not lasting.any():
        raise source.at(lines[0]).error("every row lasts no time: check the duration column")
    if not lasting.all():
        notes.append(f"{source.key}: rows that last no time were left out, first on line {lines[lasting.argmin()]}")
    order = order[lasting]
    return Rows(
        f"log in {source.key}",
        timing.hours[lasting],
        {role: column[order] for role, column in values.items()},
        lines[order].tolist(),
        timing.silence[lasting],
        _names(roles["name"], order.tolist()) if "name" in roles else None,
        frequency,
        notes,
    )


def _is_cut(source: Source) -> bool:
    return not source.data.rstrip(b"\0").endswith((b"\n", b"\r"))


def _with_header(source: Source, sheet: Sheet, options: MissionFile) -> tuple[Sheet, int]:
    """The header is the row of words that names most quantities. A file with none is given an empty one."""
    named = {text.casefold() for text in (options.columns or ByColumn()).model_dump(exclude_none=True).values()}
    scores = {}
    for index, row in enumerate(sheet.rows[:_HEADER_ROWS]):
        if sum(map(bool, row)) > 1 and not any(map(starts_with_number, row)):
            hits = sum(text.casefold() in named or _names_something(text) for text in row)
            all_units = all(is_unit(text.strip("()[]")) or text in ("", "-") for text in row)
            scores[index] = (hits - all_units, sum(map(bool, row)))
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


def _names_something(header: str) -> bool:
    return names_a_role(frozenset(re.findall(r"[a-z]+", header.lower())))


def _without_frequency(column: Column) -> Column:
    """`Ripple (A @ 100 kHz)` is the ripple, in A."""
    if not _FREQUENCY_IN_HEADER.search(column.header):
        return column
    name, unit = split_header(re.sub(r"[(\[]\s*[)\]]", "", _FREQUENCY_IN_HEADER.sub("", column.header)))
    return replace(column, name=name, unit=unit or (None if "hz" in (column.unit or "").lower() else column.unit))


def _without_period(column: Column) -> Column:
    """`Duration (h/day)` is a duration, in h."""
    header = _PER_PERIOD.sub("", column.header)
    name, unit = split_header(header)
    return column if header == column.header else replace(column, name=name, unit=unit)


def _ripple_frequency(roles: dict[str, Column], options: MissionFile, at: Location, notes: list[str]) -> float | None:
    """From the spec, the header, the cells or a column of its own: they must all agree."""
    if "ripple" not in roles:
        roles.pop("frequency", None)
        if options.ripple_frequency:
            raise at.error("the file has no ripple column: remove `ripple_frequency`, or name one under `columns`")
        return None
    column = roles["ripple"]
    stated = set(_FREQUENCY_IN_HEADER.findall(column.header))
    if re.search(r"[@＠]| at ", "\n".join(column.cells)):
        pairs = [split_condition(cell) for cell in column.cells]
        stated |= {condition for _, condition in pairs if condition}
        roles["ripple"] = replace(column, cells=[amount for amount, _ in pairs])
    try:
        found = {f.quantity(text, kinds.FREQUENCY) for text in sorted(stated)}
    except ValueError as error:
        raise column.at().error(f"{column.label}: {error}") from None
    if "frequency" in roles and (not options.ripple_frequency or "ripple" in roles["frequency"].words):
        hertz = roles["frequency"].values(kinds.FREQUENCY, "put the unit in its header, as in (Hz)", notes)
        found |= set(np.unique(hertz[hertz > 0]).tolist())
    else:
        roles.pop("frequency", None)
    found = {float(f"{value:.10g}") for value in found | {options.ripple_frequency or 0.0} if value}
    if len(found) > 1:
        raise column.at().error(
            "the ripple is given at more than one frequency, and a log takes one: "
            "keep one, here or as `ripple_frequency`, or write the phases in the spec"
        )
    return next(iter(found), None)


def _timing(roles: dict[str, Column], options: MissionFile, notes: list[str]) -> Timing:
    named = options.columns or ByColumn()
    if "duration" in roles and "time" in roles and not (named.duration or "duration" in roles["duration"].words):
        del roles["duration"]  # an hour meter beside the clock
    if (share := roles.get("duration") or roles.get("time")) and share.unit == "%":
        return from_shares(share, notes)
    if "duration" in roles:
        roles.pop("time", None)
        roles.pop("date", None)
        return from_durations(roles["duration"], bool(named.duration), notes)
    column = roles.get("time") or roles["date"]
    if "time" in roles and "date" in roles:
        if re.match(r"[0-9]{1,2}(:|\s?[AaPp])", column.cells[0]):
            days = [re.sub(r"[T ]0?0:00(:00)?$", "", day) for day in roles["date"].cells]
            cells = [f"{day} {clock}" for day, clock in zip(days, column.cells, strict=True)]
            column = replace(column, cells=cells, header=f"{roles['date'].header} {column.header}", unit=None)
        else:
            del roles["date"]
    return from_times(column, bool(named.time), options.date_order, notes)


def _values(role: str, column: Column, notes: list[str]) -> Array:
    kind = QUANTITIES[role]
    remedy = f"add `units: {{{role}: {kind.symbol}}}` to the mission, with the right unit"
    if role == "load":
        remedy = 'give it as a share of full load, and add `units: {load: "%"}` or `{load: fraction}` to the mission'
        if (column.unit or "").lower() == "fraction":
            column, kind = replace(column, unit=None), kinds.RATIO
    values = column.values(kind, remedy, notes)
    if role == "ambient":
        values[np.isin(values.round(2), _NO_READING)] = np.nan
    column.check_range(values, kind)
    if role == "load" and column.unit and 0 < np.nan_to_num(values).max() <= 0.01:
        raise column.at().error(
            f"{column.label} never exceeds 1 %: if 1 is full load, take the % out of the header "
            "and add `units: {load: fraction}` to the mission"
        )
    return values


def _names(column: Column, order: list[int]) -> list[str]:
    clean = {
        cell: "".join(letter if letter.isprintable() else " " for letter in cell[:_MAX_NAME_LENGTH])
        for cell in set(column.cells)
    }
    return [clean[column.cells[row]] or f"line {column.lines[row]}" for row in order]
