import math
import shutil
import subprocess

import numpy as np
import pytest
from pytest import approx

from capcheck.formats.waveforms.signals import choose_signal
from capcheck.problems import InputError, Location

# A triangle of 2 A peak to peak at 1 kHz on 5 A of DC, given by its corners and some points on its short side.
TIMES = np.array([(period + part) * 1e-3 for period in range(4) for part in (0, 0.05, 0.1, 0.15, 0.2)] + [4e-3])
AMPERES = np.array([4, 4.5, 5, 5.5, 6] * 4 + [4.0])
RMS = 2 / math.sqrt(12)


def rms(waveform):
    return math.hypot(*waveform.currents)


def ltspice(times=TIMES, amperes=AMPERES, flags="", form="Binary", encoding="utf-16-le", offset=0.0):
    header = (
        f"Title: * made up\nDate: -\nPlotname: Transient Analysis\nFlags: real forward {flags}\nNo. Variables: 3\n"
        f"No. Points:   {len(times)}\nOffset: {offset:e}\nCommand: LTspice\nVariables:\n\t0\ttime\ttime\n"
        f"\t1\tV(out)\tvoltage\n\t2\tI(C1)\tdevice_current\n{form}:\n"
    )
    if form == "Values":
        rows = (f"{n}\t\t{t:.15e}\n\t{12:e}\n\t{i:e}\n" for n, (t, i) in enumerate(zip(times, amperes, strict=True)))
        return (header + "".join(rows)).replace("\n", "\r\n").encode(encoding)
    size = "<f8" if "double" in flags else "<f4"
    columns = [np.asarray(times, "<f8"), np.full(len(times), 12, size), np.asarray(amperes, size)]
    body = b"".join(c.tobytes() for c in columns) if "fastaccess" in flags else np.rec.fromarrays(columns).tobytes()
    return header.encode(encoding) + body


FORMS = [
    {},
    {"encoding": "ascii"},
    {"flags": "double"},
    {"flags": "fastaccess"},
    {"flags": "double fastaccess"},
    {"form": "Values", "encoding": "ascii"},
    {"form": "Values"},
    {"times": TIMES * (-1) ** np.arange(len(TIMES))},
]


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_time_weighted_rms_without_dc(wave, form):
    waveform = wave(ltspice(**form), signal="i(c1)")
    assert rms(waveform) == approx(RMS)
    assert waveform.frequencies[0] == 1000
    assert "5 A of DC" in waveform.notes[0]


@pytest.mark.parametrize("form", FORMS[:7])
def test_a_file_cut_anywhere_is_refused(refusal, form):
    data = ltspice(**form)
    for length in range(0, len(data) - 4, 7):
        message = refusal(data[:length], signal="I(C1)")
        assert length < 200 or "cut short" in message or "do not match" in message


def test_damaged_bytes_never_crash(wave):
    random, data, refused = np.random.default_rng(1), np.frombuffer(ltspice(encoding="ascii"), np.uint8), 0
    for _ in range(150):
        damaged = data.copy()
        damaged[random.integers(len(data), size=2)] = random.integers(256, size=2)
        try:
            assert np.isfinite(wave(damaged.tobytes(), signal="I(C1)").currents).all()
        except InputError:
            refused += 1
    assert refused


def test_steps_must_be_chosen(wave, refusal):
    data = ltspice(np.tile(TIMES, 2), np.concatenate([AMPERES, 3 * AMPERES]), "stepped")
    assert "2 runs: set `step` to one of 1 (21 points), 2 (21 points)" in refusal(data, signal="I(C1)")
    assert "no step 3" in refusal(data, signal="I(C1)", step="3")
    assert rms(wave(data, signal="I(C1)", step="2")) == approx(3 * RMS)


def test_a_missing_signal_lists_those_present(refusal):
    assert refusal(ltspice(), signal="I(C2)").endswith("no signal 'I(C2)' in this file: choose from V(out), I(C1)")


def test_a_voltage_needs_a_scale_and_a_current_takes_none(refusal):
    assert "is in volts" in refusal(ltspice(), signal="V(out)")
    assert "remove `scale`" in refusal(ltspice(), signal="I(C1)", scale="10 A/V")


def test_the_window_counts_from_the_start_of_the_simulation(wave, refusal):
    data = ltspice(amperes=np.where(TIMES < 1.9e-3, 9 * AMPERES, AMPERES), offset=0.5)
    assert rms(wave(data, signal="I(C1)", start="502 ms", to="504 ms")) == approx(RMS)
    assert "runs from 500 ms to 504 ms" in refusal(data, signal="I(C1)", start="2 ms")


@pytest.mark.skipif(not shutil.which("ngspice"), reason="needs ngspice")
@pytest.mark.parametrize("filetype", ["binary", "ascii"])
def test_ngspice_files_give_the_current_of_an_rc_circuit(wave, refusal, tmp_path, filetype):
    (tmp_path / "rc.cir").write_text(
        "rc\nV1 in 0 SIN(0 10 1k) AC 1\nR1 in m 1\nVc m c 0\nC1 c 0 100u\n.control\n"
        f"set filetype={filetype}\nset appendwrite\nop\nwrite all.raw\nac dec 3 10 1k\nwrite all.raw\nwrite ac.raw\n"
        "tran 2u 10m 5m\nwrite all.raw\nwrdata bare.txt v(c) i(vc)\nprint i(vc) > printed.txt\n.endc\n.end\n"
    )
    subprocess.run(["ngspice", "-b", "rc.cir"], cwd=tmp_path, capture_output=True, timeout=60, check=False)
    expected = 10 / math.sqrt(2) / math.hypot(1, 1 / (2 * math.pi * 1e3 * 100e-6))
    for name, signal in (("all.raw", "I(Vc)"), ("bare.txt", "4"), ("printed.txt", "i(vc)")):
        assert rms(wave((tmp_path / name).read_bytes(), signal=signal)) == approx(expected, rel=1e-3)
    assert "no transient analysis, only AC Analysis" in refusal((tmp_path / "ac.raw").read_bytes())


def test_ngspices_two_names_for_a_sources_current_are_one():
    assert choose_signal({1: ["v(a)"], 2: ["i(vs)"]}, "Vs#branch", Location("spec.yaml")) == 2
