"""The columns beside a table's readings: remarks, conditions, and the measuring frequency."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...problems import InputError
from ...quantities import kinds
from ..tables.columns import Column
from . import words
from .conditions import WARMEST_ROOM, cell_values, condition_of, logged_in
from .headers import filled_down, labels
from .table import Cell, Table

_OVEN_TOLERANCE = 5.0  # K


def log_conditions(
    table: Table, columns: Sequence[Column], hours: Sequence[Cell], units: Sequence[str]
) -> Sequence[float]:
    """Adds to the table's log. Returns each row's measuring frequency, or NaN."""
    found = [(column, condition) for column in columns if (condition := condition_of(column))]
    has_ripple = any(condition == "ripple" for _, condition in found)
    frequencies = [math.nan] * len(units)
    for place, (column, condition) in enumerate(found):
        if condition == "frequency" and has_ripple and not re.search(r"(?i)meas|lcr|bridge|mess", column.header):
            found[place] = column, "ripple_frequency"
        elif condition == "frequency":
            frequencies = [hertz for hertz, _ in cell_values(replace(column, cells=filled_down(column.cells)), "")]
    counted = [hour if isinstance(hour, float) else None for hour in hours]
    for column, condition in found:
        if condition != "frequency":
            stated = table.options.frequencies.impedance or math.nan
            own = [(hertz if hertz > 0 else stated) if condition == "impedance" else math.nan for hertz in frequencies]
            table.log += logged_in(column, condition, counted, units, own)
    return frequencies


def _refuse_cooler_oven(table: Table, column: Column) -> None:
    """A column of room temperatures is that of the measuring bench, unless its header says otherwise."""
    header = words.plain_words(column.header)
    if table.oven is None or not re.search(r"\b(?:temp\w*|oven|chamber)\b", header):
        return
    try:
        degrees = replace(column, unit=column.unit or "°C").values(kinds.TEMPERATURE, "", [])
    except InputError:
        return
    row = int(np.nan_to_num(degrees, nan=-np.inf).argmax())
    of_the_oven = degrees[row] > WARMEST_ROOM or re.search(r"\b(?:oven|chamber)\b", header)
    if of_the_oven and degrees[row] < table.oven - _OVEN_TOLERANCE:
        raise column.at(row).error(
            f"{column.label} reaches only {degrees[row]:g} °C, but the audit's `test` says {table.oven:g} °C: correct "
            f"that, or if it is not the oven's, write {table.with_keys(ignore=[*table.options.ignore, column.header])}"
        )


def remarks(table: Table, columns: Sequence[Column], *, by_reading: bool) -> Iterator[tuple[Column, int, str]]:
    """A failure recorded beside the readings must not go unseen."""
    logged = {entry.series for entry in table.log}
    if unread := [column for column in columns if f"{column.label} of {column.source.key}" not in logged]:
        table.note(f"searched only for words of failure, such as open: {labels(unread)}")
    for column in columns:
        _refuse_cooler_oven(table, column)
        for row, cell in enumerate(column.cells):
            if by_reading and (state := words.state_in(cell)):
                yield column, row, state
            elif words.mentions_failure(cell):
                raise column.at(row).error(
                    f"{column.label}: '{cell[:60]}' may record a failure. If it does, write open, short or failed in "
                    f"place of that unit's reading, and clear this cell; if not, write "
                    f"{table.with_keys(ignore=[*table.options.ignore, column.header])}"
                )
