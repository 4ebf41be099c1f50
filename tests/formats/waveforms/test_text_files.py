"""Made-up captures, in the layouts of several simulators and oscilloscopes."""

import io
import math

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from capcheck.formats.waveforms import blocks
from capcheck.model.waveform_file import WaveformFile

STEP = 1e-6
TIMES = np.arange(401) * STEP
VALUES = 1 + 2 * math.sqrt(2) * np.sin(2 * math.pi * 10e3 * TIMES)  # 2 rms at 10 kHz
PROBE = {"scale": "1 A/V"}
SIDE = ["Record Length,401", "Sample Interval,1e-6", "Source,CH1", "Vertical Units,Volts", "Horizontal Units,s"]


def rms(waveform):
    return math.hypot(*waveform.currents)


def table(header, row="{t:e},{v:e}"):
    rows = (
        row.format(n=n, t=t, v=v, us=t * 1e6, milli=v * 1e3, side=SIDE[n] if n < len(SIDE) else ",")
        for n, (t, v) in enumerate(zip(TIMES, VALUES, strict=True))
    )
    return header + "\n".join(rows) + "\n"


LAYOUTS = {
    "ltspice": (table("time\tV(a,b)\tI(C1)\n", "{t:e}\t7\t{v:e}"), {"signal": "I(C1)"}),
    "ngspice pairs": (table("", " {t:e}  7.0  {t:e}  {v:e} "), {"signal": "4"}),
    "rigol sequence": (
        table("X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-2e-4,1e-6\n", "{n},0,{v:e},"),
        {"signal": "ch2", **PROBE},
    ),
    "rigol interval in the header": (table("CH1V,t0 =-2.0e-04, tInc = 1.0e-06,\n", "{v:e},,"), PROBE),
    "keysight": (table("x-axis,1,2\nsecond,Volt,Ampere\n-1e-6,,\n", "{t:+E},0,{v:+E}"), {"signal": "2"}),
    "tektronix": (table("Model,MSO\nVertical Units,V,A\n\nTIME,CH1,CH2\n", "{t:e},0,{v:e}"), {"signal": "CH2"}),
    "tektronix side": (table("", "{side},,{t:.9f},{v:.5f},"), {"signal": "CH1", **PROBE}),
    "siglent": (table("Vertical Units,CH1:A,\nSource,CH1\nSecond,Value\n"), {}),
    "lecroy": (table("LECROYWS,1,Waveform\nSegments,1,SegmentSize,401\n#1,01-Jan-2024 10:00:00,0\nTime,Ampl\n"), PROBE),
    "picoscope": (table("Time;Channel A\n(us);(mV)\n\n", "{us:.4f};{milli:.4f}").replace(".", ","), PROBE),
    "rohde and schwarz": (table("in s,C1 in A\n"), {}),
    "units in brackets": (table("#Device: logger\nTime (µs),Current [mA]\n", "{us:f},{milli:f}"), {}),
    "plecs": (table('"Time / s","C1:Capacitor current"\n'), {}),
    "stated time unit": (table("t,i\n", "{us:.1f},{v:f}"), {"time_unit": "us"}),
    "values alone": (table("", "{v:f}"), {"sample_interval": "1000 ns"}),
    "numbered samples": (table("", "{n},{v:f}"), {"sample_interval": "1 µs"}),
    "utf-16": (table("time,I(C1)\n").replace("\n", "\r\n").encode("utf-16"), {}),
    "footer": (table("time,I(C1)\n") + "End of capture\n", {}),
}


@pytest.fixture(params=["whole", "in blocks"])
def any_length(request, monkeypatch):
    if request.param == "in blocks":
        monkeypatch.setattr(blocks, "HEAD_CHARACTERS", 2000)
        monkeypatch.setattr(blocks, "BLOCK_CHARACTERS", 500)
    monkeypatch.setattr("capcheck.formats.waveforms.reader._recent._results", {})


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_line(wave, layout, any_length):
    data, keys = LAYOUTS[layout]
    waveform = wave(data, **keys)
    assert rms(waveform) == approx(2, rel=1e-4)
    assert list(waveform.frequencies) == [10e3]
    assert not waveform.start_up


def test_a_workbook_reads_like_text(wave):
    from openpyxl import Workbook

    book, file = Workbook(), io.BytesIO()
    for row in [("Time (s)", "Current (A)"), *zip(TIMES, VALUES, strict=True)]:
        book.active.append(row)
    book.save(file)
    assert rms(wave(file.getvalue())) == approx(2)


@pytest.mark.parametrize("scale", ["10 A/V", "100 mV/A", "0,1 V/A", "1 V/10 A", "100 mΩ", "10mA/mV"])
def test_a_scale_reads_either_way_up(wave, scale):
    assert rms(wave(table("Time (s),CH1 (V)\n"), scale=scale)) == approx(20, rel=1e-5)


@pytest.mark.parametrize("scale", ["10", "0 A/V", "10 MV/A", "10 V/V", "A/0 V", "10 V"])
def test_a_scale_that_does_not_lead_to_amperes_is_refused(scale):
    with pytest.raises(ValidationError, match="not a probe scale"):
        WaveformFile(file="a", scale=scale)


def test_exported_steps_are_listed_by_their_labels(wave, refusal, any_length):
    data = table("time\tI(C1)\nStep Information: R=1  (Run: 1/2)\n", "{t:e}\t{v:e}")
    data += table("Step Information: R=2  (Run: 2/2)\n", "{t:e}\t{milli:e}")
    assert "1 (R=1), 2 (R=2)" in refusal(data)
    assert rms(wave(data, step="2")) == approx(2000, rel=1e-5)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("2.99e-4,", "a sample is missing"),
        ("2.99e-4,inf", "'inf' is not a number"),
        ("2.99e-4,nan", "'nan' is not a number"),
        ("2.99e-4,9.9E+37", "over range"),
        ("oops,1", "'oops' is not a number"),
        ("1e-4,1", "the time runs backwards"),
        ("2,99e-4,1,5", "more cells"),
    ],
)
def test_a_bad_sample_is_refused_with_its_line(refusal, line, cause, any_length):
    lines = table("time,I(C1)\n").split("\n")
    lines[300] = line
    message = refusal("\n".join(lines))
    assert message.startswith("wave:301:")
    assert cause in message


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (table("time,I(C1)\n")[:-6], "cut short"),
        (table("Time,CH1\n"), "states no unit: add `scale`"),
        (table("Time (s),P (W)\n"), "is in 'W'"),
        (table("n,I (A)\n", "{n},{v:f}"), "add `sample_interval`"),
        (table("time,I(C1)\n", "{t:.5f},{v:f}"), "rounded too coarsely"),
        (table("time,I(C1)\n", "{t:e},3.0"), "is constant"),
        ("Dear reader,\nthis is a letter.\n", "no columns of numbers"),
        (b"\x01\x02\x00\x00\xff\xfe" * 50, "not a text file"),
        ("", "empty"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else None,
)
def test_an_unclear_file_names_the_cause(refusal, data, cause):
    assert cause in refusal(data)


@pytest.mark.parametrize("line", [2, 3])
def test_a_bad_first_sample_does_not_hide_the_units_above_it(refusal, line):
    lines = table("Time (ms),Current (kA)\n").split("\n")
    lines[line - 1] = "n/a,1.0"
    assert refusal("\n".join(lines)).startswith(f"wave:{line}:1: 'n/a' is not a number")


def test_a_capture_shorter_than_its_header_states_says_so(wave):
    assert any("states 1,000 points" in note for note in wave(table("Record Length,1000\ntime,I(C1)\n")).notes)


@pytest.mark.parametrize(
    "text",
    [
        "Frequency (kHz),Current (mA rms)\n100,3000\n0,50\n0.12,600\n",
        "Spectrum\nfrequency;current;phase\n120 Hz;0,6 A;10\n100 kHz;3 A;0\n",
        f"f [Hz],Peak current [A]\n120,{0.6 * 2**0.5}\n1e5,{3 * 2**0.5}\n",
    ],
)
def test_frequencies_and_currents_are_a_spectrum(wave, text):
    waveform = wave(text)
    assert list(waveform.frequencies) == approx([120, 100e3])
    assert list(waveform.currents) == approx([0.6, 3])
    assert not len(waveform.trace_seconds)


def test_a_spectrum_with_a_bad_row_is_refused(refusal):
    assert refusal("f (Hz),I (A)\n100,1\n200,-1\n").startswith("wave:3:2: 'I (A)': '-1' is negative")
    assert "listed twice" in refusal("f (Hz),I (A)\n100,1\n100,2\n")
    assert "remove `from`" in refusal("f (Hz),I (A)\n100,1\n", start="1 ms")
