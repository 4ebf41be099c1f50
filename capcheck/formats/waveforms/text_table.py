"""A signal from a simulator's text export or an oscilloscope's CSV."""

import numpy as np

from ...model.waveform_file import WaveformFile, find_unit
from ...physics.arrays import Array
from ...problems import Location
from ...quantities import kinds
from ...quantities.conversion import scale_and_offset
from ...quantities.parse import find_unit as find_unit_of_kind
from .blocks import Samples, Table, read_samples
from .layout import Layout, Trace, cell, find_layout
from .signals import Signal, choose_signal, is_count, split_runs

_RESTART = 0.01  # a run starts within this share of the span from the first run's start
_MOST_TRIPLED = 0.2  # share of samples whose time both neighbours repeat, above which times count as rounded


def read_table_signal(table: Table, options: WaveformFile, at: Location) -> Signal:
    layout = find_layout(table.source, table.head)
    traces = [_with_cell_unit(table, trace, at) for trace in _with_time_found(table, layout, options)]
    signals = {trace.place + 1: trace for trace in traces if trace.role == "signal"}
    names = {number: [*filter(None, (t.name, t.header)), f"column {number}"] for number, t in signals.items()}
    number = choose_signal(dict(names), options.signal, at)
    chosen = signals[number]
    axes = [trace for trace in traces if trace.role == "time"] or [trace for trace in traces if trace.role == "index"]
    axis = next((trace for trace in reversed(axes) if trace.place < chosen.place), axes[0] if axes else None)
    _refuse_spectrum(layout.settings.horizontal_unit(chosen.place), at)
    samples = read_samples(table, layout, [axis.place, chosen.place] if axis else [chosen.place])
    notes = [*table.head.notes, *samples.notes]
    if (stated := layout.settings.points(chosen.place)) and len(samples.lines) < stated - 1:
        notes.append(f"the file seems cut short: it states {stated:,.0f} points and holds {len(samples.lines):,}")
    seconds = _seconds(table, layout, axis, chosen.place, samples, options, at, notes)
    _check_order(table, seconds, samples)
    runs = split_runs(seconds, samples.columns[-1])
    if len(samples.step_labels) == len(runs):
        runs = [run._replace(label=label) for run, label in zip(runs, samples.step_labels, strict=True)]
    return Signal(names[number][0], chosen.unit, runs, notes)


def _refuse_spectrum(horizontal_unit: str | None, at: Location) -> None:
    if horizontal_unit and horizontal_unit.lower().endswith(("hz", "hertz")):
        raise at.error(
            f"this file is an instrument's spectrum, against {horizontal_unit}: export the waveform against time, "
            "or give a table headed Frequency (Hz) and Current (A rms)"
        )


def _with_cell_unit(table: Table, trace: Trace, at: Location) -> Trace:
    unit = table.cell_units.get(trace.place)
    if unit and trace.unit and (find_unit(unit) or unit) != (find_unit(trace.unit) or trace.unit):
        raise at.error(f"'{trace.header}' is in {trace.unit}, but its cells show {unit}: correct one of them")
    return trace._replace(unit=unit or trace.unit)


def _with_time_found(table: Table, layout: Layout, options: WaveformFile) -> list[Trace]:
    """With no column named as the time, it is the first one, and any that repeats it."""
    traces = layout.traces
    if len(traces) == 1 or any(trace.role == "time" for trace in traces):
        return traces
    if traces[0].role == "index" or (traces[0].unit and not is_count(traces[0].unit)):
        return traces
    rows = table.head.rows[layout.first :][:200]
    first = [cell(row, traces[0].place) for row in rows]
    if (options.sample_interval or layout.settings.interval(traces[0].place)) and not _rises(first):
        return traces
    return [t._replace(role="time") if [cell(row, t.place) for row in rows] == first else t for t in traces]


def _rises(cells: list[str]) -> bool:
    try:
        values = [float(text.replace(",", ".")) for text in cells]
    except ValueError:
        return False
    return values == sorted(values) and values[0] < values[-1]


def _seconds(
    table: Table,
    layout: Layout,
    axis: Trace | None,
    place: int,
    samples: Samples,
    options: WaveformFile,
    at: Location,
    notes: list[str],
) -> Array:
    counts = samples.columns[0] if axis else np.arange(float(len(samples.lines)))
    counted = axis is None or axis.role == "index"
    if axis and not (counted or axis.unit or options.time_unit):
        counted = len(counts) > 2 and bool((np.diff(counts) == 1).all())
    if counted:
        interval = options.sample_interval or layout.settings.interval(place)
        if not interval or not 0 < interval < np.inf:
            raise at.error("no column of this file gives the time in plain numbers: add `sample_interval`, as in 2 ns")
        if options.time_unit:
            raise at.error("this file has no time column: remove `time_unit`")
        return (layout.settings.number(place, "start", "t0") or 0.0) + counts * interval
    assert axis is not None
    unit = _time_unit(axis, options, at, notes)
    if options.sample_interval:
        notes.append(f"samples were taken as {options.sample_interval:g} s apart, whatever the time column says")
        return np.asarray(counts[0] * unit + np.arange(len(counts)) * options.sample_interval)
    tripled = (counts[2:] == counts[1:-1]) & (counts[1:-1] == counts[:-2])
    if np.count_nonzero(tripled) > _MOST_TRIPLED * len(counts):
        raise table.source.at(int(samples.lines[tripled.argmax()])).error(
            "the times are rounded too coarsely to tell the samples apart: export more digits, or add `sample_interval`"
        )
    return counts * unit


def _time_unit(axis: Trace, options: WaveformFile, at: Location, notes: list[str]) -> float:
    if not axis.unit:
        if not options.time_unit:
            notes.append("the file states no unit for the time: it was read as seconds (set `time_unit` if it is not)")
        return options.time_unit or 1.0
    if is_count(axis.unit):
        if not (options.time_unit or options.sample_interval):
            raise at.error(f"the time column is in '{axis.unit}': set `time_unit` to the time that 1 stands for")
        return options.time_unit or 0.0
    if (known := find_unit(axis.unit)) and known.base == "s":
        seconds = known.factor
    elif unit := find_unit_of_kind(axis.unit, kinds.TIME):
        seconds = scale_and_offset(unit, kinds.TIME)[0] * kinds.SECONDS_PER_HOUR
    else:
        raise at.error(f"the time column is in '{axis.unit}', which is not a unit of time: correct its header")
    if options.time_unit and not np.isclose(options.time_unit, seconds, atol=0):
        raise at.error(f"the file gives its time in {axis.unit}: remove `time_unit`")
    return seconds


def _check_order(table: Table, seconds: Array, samples: Samples) -> None:
    """Time may fall only back to its start, where another run begins."""
    falls = np.flatnonzero(seconds[1:] < seconds[:-1]) + 1
    restart = np.abs(seconds[falls] - seconds[0]) <= _RESTART * np.ptp(seconds)
    wrong = falls[~restart | (np.diff(falls, prepend=0) < 2)]
    if len(wrong):
        raise table.source.at(int(samples.lines[wrong[0]])).error(
            "the time runs backwards here: sort the rows by time, or add `sample_interval` if no column holds the time"
        )
