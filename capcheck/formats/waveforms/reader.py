"""Ripple from a waveform file."""

import math

import numpy as np

from ...files.recent import Recent
from ...files.sources import MEGABYTE, Source, Sources
from ...model.phases import Waveform
from ...model.waveform_file import WaveformFile
from ...physics.waveforms.record import Record
from ...physics.waveforms.spectrum import Spectrum, spectrum_of
from ...physics.waveforms.start_up import holds_start_up
from ...problems import Location
from ...quantities import kinds
from ...quantities.show import show, show_number
from .raw import is_raw, read_raw
from .signals import Run, Signal, amperes_per_value, choose_run

MAX_WAVEFORM_BYTES = 1000 * MEGABYTE
TRACE_SLOTS = 500
_WINDOW_SLACK = 0.01  # of the run: `from: 0 s` is fine where the first point comes a moment later
_SHORTEST_WINDOW = 1e-9  # of the times in it, whose digits must still tell its parts apart
_NOTABLE = 0.01
_recent: Recent[Waveform] = Recent(64)


def read_waveform(options: WaveformFile, sources: Sources, owner: Source, at: Location) -> Waveform:
    source = sources.open_beside(owner, options.file, "waveform", at, limit=MAX_WAVEFORM_BYTES)
    return _recent.get(source, options, lambda: _read(source, options, at))


def _read(source: Source, options: WaveformFile, at: Location) -> Waveform:
    if is_raw(source.data):
        if options.time_unit or options.sample_interval or options.sheet:
            raise at.error("a raw file gives its own times: remove `time_unit`, `sample_interval` and `sheet`")
        return _ripple(source, read_raw(source, options.signal, at), options, at)
    from .blocks import open_table
    from .spectrum_table import read_spectrum, spectrum_header
    from .text_table import read_table_signal

    table = open_table(source, options.sheet, at)
    if (top := spectrum_header(table.head)) is not None:
        return read_spectrum(source, top, options, at)
    signal = read_table_signal(table, options, at)
    del table
    return _ripple(source, signal, options, at)


def _ripple(source: Source, signal: Signal, options: WaveformFile, at: Location) -> Waveform:
    notes = list(signal.notes)
    factor = amperes_per_value(signal, options.scale, at, notes)
    run = choose_run(signal.runs, options.step, at)
    title = f"{signal.name} in {source.key}"
    if len(signal.runs) > 1:
        title += f", step {options.step}" + (f" ({run.label})" if run.label else "")
    record = _window(run, factor, options, at)
    if record.variance <= (1e-12 * record.mean) ** 2 + 1e-60:
        raise at.error(f"{signal.name} is constant here: check the signal and the window, or write `ripple: 0 A`")
    spectrum = spectrum_of(record)
    seconds, amperes = record.thinned(TRACE_SLOTS)
    return Waveform(
        title,
        spectrum.frequencies,
        np.sqrt(spectrum.shares * record.variance),
        seconds,
        amperes - record.mean,
        tuple(f"{title}: {note}" for note in (*_method_notes(record, spectrum), *notes)),
        holds_start_up(record, spectrum.repeat),
    )


def _window(run: Run, factor: float, options: WaveformFile, at: Location) -> Record:
    if len(run.seconds) < 3 or run.seconds[-1] == run.seconds[0]:
        raise at.error("this waveform has fewer than three points in time: export at least one whole period")
    first, last = float(run.seconds[0]), float(run.seconds[-1])
    if not 1e-30 < last - first < 1e30 or float(np.abs(run.values).max()) * factor > 1e30:
        raise at.error("this waveform's times or values are beyond any circuit's: check the file and its units")
    start, end = first if options.start is None else options.start, last if options.end is None else options.end
    slack = _WINDOW_SLACK * (last - first)
    if start < first - slack or end > last + slack or start >= last or end <= first:
        raise at.error(f"the waveform runs from {_time(first)} to {_time(last)}: keep `from` and `to` within that")
    record = Record.of(run.seconds, run.values * factor)
    if start > first or end < last:
        record = record.between(start, end)
    if len(record.seconds) < 3 or record.span < _SHORTEST_WINDOW * max(abs(start), abs(end)):
        raise at.error("this window is too short to hold a waveform: widen it to at least one whole period")
    return record


def _method_notes(record: Record, spectrum: Spectrum) -> list[str]:
    rms, slowest = math.sqrt(record.variance), 1 / record.span
    summary = f"{_amperes(rms)} rms from {_time(record.seconds[0])} to {_time(record.seconds[-1])}"
    if abs(record.mean) > _NOTABLE * rms:
        summary += f", after removing {_amperes(record.mean)} of DC ({_amperes(math.hypot(rms, record.mean))} with it)"
    notes = [f"{summary}; ripple slower than {show(slowest, kinds.FREQUENCY)} cannot show in this window"]
    if (share := spectrum.shares[spectrum.frequencies < 1.001 * slowest].sum()) > _NOTABLE:
        notes.append(
            f"{show(share, kinds.FRACTION)} of the mean square is counted at {show(slowest, kinds.FREQUENCY)}, one "
            "period to the window, and may be slower: take a longer window unless this is a whole period"
        )
    if spectrum.repeat:
        periodic = math.sqrt(record.share(1 - spectrum.repeat.length, 1).variance)
        if periodic > (1 + _NOTABLE) * rms:
            notes.append(f"over whole periods the rms is higher, {_amperes(periodic)}: set `from` and `to` to those")
    if spectrum.pooled > _NOTABLE**3:
        notes.append(
            f"{_amperes(rms * math.sqrt(spectrum.pooled))} rms of leakage, noise or slow ripple under "
            f"{show(spectrum.frequencies[0], kinds.FREQUENCY)} is counted at that frequency"
        )
    return notes


def _amperes(value: float) -> str:
    return f"{show_number(value, 4)} A"


def _time(seconds: float) -> str:
    units = (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9))
    symbol, size = next((unit for unit in units if abs(seconds) >= unit[1] or not seconds), units[-1])
    return f"{show_number(seconds / size, 5)} {symbol}"
