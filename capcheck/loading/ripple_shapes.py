"""A ripple that the spec gives by its shape, as a waveform."""

from functools import lru_cache

from ..model.phases import Waveform
from ..physics.waveforms.shapes import harmonics, two_periods
from ..quantities import kinds
from ..quantities.show import show


@lru_cache(maxsize=256)
def shape_waveform(shape: str, peak_to_peak: float, frequency: float, duty: float | None) -> Waveform:
    """`duty` is the rising share of a triangle, or the high share of a square."""
    _check_duty(shape, duty)
    share = 0.5 if duty is None else duty
    orders, sizes = harmonics(shape, share)
    phases, levels = two_periods(shape, share)
    title = f"{shape}, {show(peak_to_peak, kinds.CURRENT)} peak to peak at {show(frequency, kinds.FREQUENCY)}"
    if duty is not None:
        title += f", duty {show(duty, kinds.FRACTION)}"
    notes = ("the square ripple states no `duty`: 50 % was taken, which gives the highest rms",)
    return Waveform(
        title,
        orders * frequency,
        sizes * peak_to_peak,
        phases / frequency,
        levels * peak_to_peak,
        notes if duty is None and shape == "square" else (),
    )


def _check_duty(shape: str, duty: float | None) -> None:
    if duty is None:
        return
    if shape == "sine":
        raise ValueError("a sine has no duty: remove `duty`, or choose triangle or square")
    if shape == "square" and not 0 < duty < 1:
        raise ValueError("a square's duty must lie between 0 % and 100 %, or it has no ripple: write it as in 30 %")
    if not 0 <= duty <= 1:
        raise ValueError("a triangle's duty is its rising share of the period: give 0 % to 100 %")
