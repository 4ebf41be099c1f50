"""Made-up captures of a sine, whose rms is its peak over √2."""

import math

import numpy as np
import pytest
from pytest import approx

from capcheck.formats.waveforms import blocks

SINE = [math.sin(n * math.pi / 10) for n in range(100)]
LINES = [f"{n * 1e-6:.7f},{value:.5f}" for n, value in enumerate(SINE)]
RMS = approx(1 / math.sqrt(2), rel=0.01)


def rms(waveform):
    return math.hypot(*np.asarray(waveform.currents))


def table(lines, above="Time (s),Current (A)"):
    return "\n".join([above, *lines]) + "\n"


def side_by_side(*channels):
    """Each channel has its settings, then its times and values."""
    rows = [[] for _ in SINE]
    for name, vertical, horizontal in channels:
        settings = ["Record Length,100,Points", f"Sample Interval,1e-06,{horizontal}", f"Source,{name},"]
        settings += [f"Vertical Units,{vertical},", f"Horizontal Units,{horizontal},", *[",,"] * 95]
        for row, setting, line in zip(rows, settings, LINES, strict=True):
            row.append(f"{setting},{line},")
    return "\n".join(map(",".join, rows)) + "\n"


def test_each_block_of_a_capture_has_its_own_name_and_unit(wave, refusal):
    data = side_by_side(("CH1", "Volts", "s"), ("CH2", "A", "s"))
    assert "CH1 is in volts" in refusal(data, signal="5")
    assert rms(wave(data, signal="CH1", scale="1 A/V")) == RMS
    assert rms(wave(data, signal="CH2")) == RMS


@pytest.mark.parametrize("keys", [{}, {"scale": "1 A"}, {"sample_interval": "1 us"}])
def test_an_instruments_spectrum_is_no_waveform(refusal, keys):
    assert "spectrum, against Hz" in refusal(side_by_side(("MATH", "dB", "Hz")), **keys)


@pytest.mark.parametrize("unit", ["dBV", "W", "VV"])
def test_a_stated_unit_that_is_no_current_is_refused_by_name(refusal, unit):
    assert f"is in '{unit}'" in refusal(side_by_side(("MATH", unit, "s")), scale="1 A")


@pytest.mark.parametrize("setting", ["Y Units:,mA", "VUnit,mA", "Y_Unit_Label,mA", "Unit,mA", "# Vertical unit: mA"])
def test_a_unit_among_the_settings_counts(wave, setting):
    assert rms(wave(table(LINES, f"{setting}\nTime (s),Probe"))) * 1000 == RMS


def test_the_unit_under_test_is_no_unit_of_the_signal(wave):
    assert rms(wave(table(LINES, "Unit,Charger\nTime (s),Current"))) == RMS


def test_an_intervals_unit_may_stand_in_the_next_cell(wave):
    waveform = wave(table([f"{n},{value:.5f}" for n, value in enumerate(SINE)], "Sample Interval,1,us\nIndex,I (A)"))
    assert waveform.frequencies[np.argmax(waveform.currents)] == approx(50e3, rel=0.01)


@pytest.mark.parametrize("head", [100_000, 600])
@pytest.mark.parametrize("at", [0, 70, 100])
@pytest.mark.parametrize("row", ["#REF!,#REF!", "#BEZUG!,0.5", "#NV,#NV", "Err:502,Err:502", "#¡VALOR!,"])
def test_a_row_of_errors_is_refused_by_line_wherever_it_stands(refusal, monkeypatch, head, at, row):
    monkeypatch.setattr(blocks, "HEAD_CHARACTERS", head)
    message = refusal(table([*LINES[:at], row, *LINES[at:]]))
    assert message.startswith(f"wave:{at + 2}:1:") and "spreadsheet error" in message


@pytest.mark.parametrize("row", ["#Fehler,#Fehler", "***,0.5", "---,0.5"])
def test_a_row_with_an_unknown_mark_for_its_time_is_no_comment(refusal, row):
    assert refusal(table([*LINES[:50], row, *LINES[50:]])).startswith("wave:52:")


def test_a_comment_among_the_samples_is_named(wave):
    waveform = wave(table([*LINES[:50], "# triggered", *LINES[50:]]))
    assert rms(waveform) == RMS and any("comments: 52" in note for note in waveform.notes)


def test_a_signal_of_nothing_but_errors_does_not_leave_its_neighbour_to_be_read(refusal):
    assert "several signals" in refusal(table([f"{line},#REF!" for line in LINES], "Time (s),Input (A),Bank (A)"))


def test_too_many_points_are_refused_before_any_is_read(refusal, monkeypatch):
    monkeypatch.setattr(blocks, "MAX_POINTS", 10)
    monkeypatch.setattr(blocks, "read_sheets", None)
    assert "points: export a shorter" in refusal(table(LINES * 3))


@pytest.mark.parametrize(("unit", "value"), [("A pk", math.sqrt(2)), ("mApp", 1000 * math.sqrt(8))])
def test_a_spectrum_whose_unit_says_peak(wave, unit, value):
    assert rms(wave(f"Frequency (Hz),Current ({unit})\n100000,{value}\n")) == approx(1)


@pytest.mark.parametrize("header", ["timeMs,I_mA_filtered", "Millis,currentMilliamps", "Time<ms>,Current<mA>"])
def test_units_inside_a_name(wave, header):
    waveform = wave(table([f"{n * 2},{value:.5f}" for n, value in enumerate(SINE)], header))
    assert rms(waveform) * 1000 == RMS and waveform.frequencies[np.argmax(waveform.currents)] == approx(25, rel=0.01)


@pytest.mark.parametrize(
    ("header", "keys"),
    [("Time (x1e-6 s),I (A)", {"time_unit": "us"}), ("Time (s),Current (counts)", {"scale": "1 A"})],
)
def test_counts_and_multiples_are_named_and_need_their_size(wave, refusal, header, keys):
    assert "that 1 stands for" in refusal(table(LINES, header))
    assert rms(wave(table(LINES, header), **keys)) == RMS


def test_a_signal_that_is_mostly_unreadable_does_not_leave_the_time_to_be_read_in_its_place(refusal):
    data = side_by_side(("CH1", "A", "s")).replace(",0.8", ",?0.8").replace(",-0.", ",?")
    assert "is not a number" in refusal(data)
