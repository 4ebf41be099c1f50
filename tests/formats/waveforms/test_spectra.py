import math

import numpy as np
import pytest
from pytest import approx

from capcheck.loading.ripple_shapes import shape_waveform


def text(times, amperes):
    return "time,I(C1)\n" + "".join(f"{t:.12e},{i:.9e}\n" for t, i in zip(times, amperes, strict=True))


def sine(times, rms, frequency, phase=0.0):
    return rms * math.sqrt(2) * np.sin(2 * math.pi * frequency * times + phase)


def rms(waveform, low=0.0, high=math.inf):
    return math.hypot(*waveform.currents[(waveform.frequencies >= low) & (waveform.frequencies <= high)])


@pytest.mark.parametrize("periods", [1, 1.3, 2, 2.1, 2.5, 3.7, 10.25, 100.5])
@pytest.mark.parametrize("phase", [0, 1, 2])
def test_part_of_a_period_leaves_no_false_slow_ripple(wave, periods, phase):
    times = np.linspace(0, periods / 1000, 4001)
    amperes = sine(times, 1, 1000, phase)
    waveform = wave(text(times, amperes))
    assert waveform.frequencies[0] == approx(1000, rel=2e-3)
    assert rms(waveform) == approx(amperes.std(), rel=1e-3)
    assert not waveform.start_up


@pytest.mark.parametrize("span", [0.01, 0.02, 0.0237, 0.05])
def test_slow_ripple_under_switching_ripple_stays_at_its_frequency(wave, span):
    times = np.arange(0, span, 1e-6)
    waveform = wave(text(times, sine(times, 0.6, 100) + sine(times, 3, 65_432)))
    assert rms(waveform, high=110) == approx(0.6, rel=0.05)
    assert rms(waveform, 60e3, 70e3) == approx(3, rel=0.01)
    assert not waveform.start_up


def test_a_drift_is_not_moved_up_and_is_reported(wave):
    times = np.linspace(0, 0.01, 10_001)
    waveform = wave(text(times, sine(times, 1, 20_050) + 50 * times))
    assert rms(waveform, high=2000) == approx(0.5 / math.sqrt(12), rel=0.05)
    assert waveform.frequencies[0] == 100
    assert any("may be slower" in note for note in waveform.notes)


def test_slow_ripple_at_the_end_of_the_window_is_kept(wave):
    times = np.linspace(0, 0.1, 20_001)
    waveform = wave(text(times, sine(times, 1, 10_003) + sine(times, 0.5, 200) * (times > 0.09)))
    assert rms(waveform, high=2000) == approx(0.5 * math.sqrt(0.1), rel=0.1)


def test_pulses_narrower_than_any_grid_keep_their_rms_and_their_peaks(wave):
    width = 1e-9
    times = (np.arange(600)[:, None] * 1e-3 + [0, 0, width, width]).ravel()
    waveform = wave(text([*times, 0.6], [*[0, 100, 100, 0] * 600, 0]))
    assert rms(waveform) == approx(100 * math.sqrt(1e-6 * (1 - 1e-6)), rel=1e-4)
    assert waveform.trace_amperes.max() == approx(100, rel=1e-4)
    assert len(waveform.trace_amperes) <= 1002
    assert len(waveform.frequencies) <= 300


def test_few_samples_a_period_lose_no_rms(wave):
    times = np.arange(601) / 6000
    assert rms(wave(text(times, sine(times, 1, 1000, 0.3))), 990, 1010) == approx(1)


def test_a_triangle_given_by_its_corners_is_a_triangle(wave):
    assert rms(wave(text(np.arange(21) * 1e-5, [1, -1] * 10 + [1]))) == approx(1 / math.sqrt(3))


@pytest.mark.parametrize(
    "shape",
    [
        lambda t: sine(t, 1, 1e4) * (1 + 5 * np.exp(-t / 2e-4)),
        lambda t: sine(t, 1, 1e4) * np.minimum(1, t / 5e-4),
        lambda t: sine(t, 1, 1e4) + 2 * np.exp(-t / 3e-4),
    ],
    ids=["inrush", "soft start", "charging"],
)
def test_start_up_is_noticed_until_the_window_leaves_it_out(wave, shape):
    times = np.linspace(0, 0.01, 5001)
    assert wave(text(times, shape(times))).start_up
    settled = wave(text(times, shape(times)), start="5 ms")
    assert not settled.start_up
    assert rms(settled) == approx(1, rel=1e-3)


@pytest.mark.parametrize(
    ("shape", "duty"), [("sine", None), ("triangle", None), ("triangle", 0.2), ("triangle", 1), ("square", 0.1)]
)
def test_a_shape_agrees_with_the_transform_of_its_samples(shape, duty):
    phase, share = (np.arange(100_000) + 0.5) / 100_000, duty or 0.5
    samples = {
        "sine": 1.5 * np.sin(2 * math.pi * phase),
        "triangle": np.interp(phase, [0, share, 1 + 1e-12], [0, 3, 0]),
        "square": 3.0 * (phase < share),
    }[shape]
    harmonics = np.abs(np.fft.rfft(samples)) * math.sqrt(2) / len(samples)
    waveform = shape_waveform(shape, 3, 1000, duty)
    assert rms(waveform) == approx(samples.std(), rel=1e-6)
    for order in range(1, 8):
        assert rms(waveform, order * 1000, order * 1000) == approx(harmonics[order], abs=1e-6)
    assert np.ptp(waveform.trace_amperes) == approx(3)


@pytest.mark.parametrize(("shape", "duty"), [("sine", 0.5), ("square", 0), ("square", 1), ("triangle", 1.2)])
def test_a_senseless_duty_is_refused(shape, duty):
    with pytest.raises(ValueError, match="duty"):
        shape_waveform(shape, 1, 1000, duty)
