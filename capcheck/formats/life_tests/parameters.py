"""Split a table whose `Parameter` column says what each row holds into one table for each quantity."""

from collections.abc import Iterator
from dataclasses import replace

from ..tables.columns import Column
from . import words
from .headers import column_for, filled_down
from .options import QUANTITIES
from .table import Table

_HEADERS = ("parameter", "quantity", "measurement", "characteristic")


def by_parameter(table: Table, columns: list[Column]) -> Iterator[tuple[Table, list[Column]]]:
    """Any other table comes back whole."""
    named = (column for column in columns if words.plain_words(column.header) in _HEADERS)
    parameter = next((column for column in named if any(words.role_of(c) in QUANTITIES for c in column.cells)), None)
    if parameter is None:
        yield table, columns
        return
    keys = [column_for(table, columns, role) for role in ("unit", "lot", "time")]
    others = [replace(c, cells=filled_down(c.cells)) if c in keys else c for c in columns if c is not parameter]
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(filled_down(parameter.cells)):
        rows.setdefault(label, []).append(row)
    for label, own in rows.items():
        if (role := words.role_of(label)) not in QUANTITIES:
            failures = (row for row in own if any(words.mentions_failure(column.cells[row]) for column in others))
            parameter.refuse(list(failures), "may record a failure: write it in place of that unit's reading")
            table.note(f"the rows of '{label[:60]}' are not read")
            continue
        part = replace(table, options=table.options.model_copy(update={"quantity": role}), label=label, whole=table)
        yield part, [replace(c, cells=[c.cells[r] for r in own], lines=[c.lines[r] for r in own]) for c in others]
