"""Time for which a log has no reading. It counts at the log's worst values, so that it cannot favour a pass."""

from dataclasses import dataclass, field

import numpy as np

from ...files.sources import Source
from ...model.mission_log import MissionLog
from ...physics.arrays import Array
from ...quantities import kinds
from ...quantities.kinds import Kind
from ...quantities.show import show, show_number
from ..tables.columns import listed

QUANTITIES: dict[str, Kind] = {
    "ambient": kinds.TEMPERATURE,
    "load": kinds.FRACTION,
    "ripple": kinds.CURRENT,
    "voltage": kinds.VOLTAGE,
    "airflow": kinds.SPEED,
}
_GAPS_LISTED = 5


@dataclass
class Rows:
    """A file's rows in order of time, with NaN where a value is missing."""

    title: str
    hours: Array
    values: dict[str, Array]  # by the keys of QUANTITIES
    lines: list[int]
    silence: Array  # h without any reading, after each row
    names: list[str] | None = None
    ripple_frequency: float | None = None
    notes: list[str] = field(default_factory=list)


def show_hours(hours: float) -> str:
    if hours >= 1:
        return f"{show_number(hours, 5)} h"
    return f"{show_number(hours * 60)} min" if hours * 60 >= 1 - 1e-9 else f"{show_number(hours * 3600)} s"


def close_gaps(source: Source, rows: Rows, policy: str) -> MissionLog:
    for quantity, column in rows.values.items():
        if np.isnan(column).all():
            raise source.at(rows.lines[0]).error(f"the {quantity} column holds no reading: export the file again")
    worst = {q: float((np.nanmin if q == "airflow" else np.nanmax)(column)) for q, column in rows.values.items()}
    # A silence becomes a row of its own, after the row that it follows.
    after = np.flatnonzero(rows.silence) + 1
    hours = np.insert(rows.hours, after, rows.silence[after - 1])
    values = {quantity: np.insert(column, after, np.nan) for quantity, column in rows.values.items()}
    lines = np.insert(rows.lines, after, np.array(rows.lines)[after - 1])
    names = None if rows.names is None else np.insert(np.array(rows.names, dtype=object), after, "gap")
    missing = np.logical_or.reduce([np.isnan(column) for column in values.values()])
    kept = ~missing if policy == "skip" else np.ones(len(hours), dtype=bool)
    if not kept.any():
        raise source.at(rows.lines[0]).error("every row lacks a value, so `gaps: skip` leaves none: remove that key")
    notes = list(rows.notes)
    if missing.any():
        starts = np.flatnonzero(missing & ~np.concatenate([[False], missing[:-1]]))
        lengths = np.add.reduceat(hours * missing, starts)
        longest = [
            f"{show_hours(lengths[gap])} at line {lines[starts[gap]]}" for gap in np.argsort(-lengths, kind="stable")
        ]
        filled = ", ".join(f"{q} {show(worst[q], QUANTITIES[q])}" for q in values if np.isnan(values[q]).any())
        treatment = (
            "That time was left out (`gaps: skip`), so the rest of the file stands for it"
            if policy == "skip"
            else f"What is missing counts at the file's worst: {filled} (`gaps: skip` leaves that time out)"
        )
        notes.append(
            f"{source.key} has {len(starts):,} gap{'s' * (len(starts) > 1)}, {show_hours(lengths.sum())} or "
            f"{show(lengths.sum() / hours.sum(), kinds.FRACTION)} of its time: "
            f"{listed(longest, _GAPS_LISTED)}. {treatment}"
        )
    closed = {quantity: np.nan_to_num(column, nan=worst[quantity])[kept] for quantity, column in values.items()}
    return MissionLog(
        rows.title,
        hours[kept],
        ambient=closed.get("ambient"),
        load=closed.get("load"),
        ripple=closed.get("ripple"),
        ripple_frequency=rows.ripple_frequency,
        voltage=closed.get("voltage"),
        airflow=closed.get("airflow"),
        names=None if names is None else tuple(names[kept]),
        notes=tuple(notes),
    )
