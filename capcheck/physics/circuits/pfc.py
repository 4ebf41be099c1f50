"""Boost power-factor correction: at each angle of the mains, a boost whose mean current follows the mains."""

import math

import numpy as np

from .operating_point import Figure, OperatingPoint, Unreachable
from .ranges import in_range
from .waveform import FEWEST_PULSES, Ramps, angles, modulated

_SINES = np.sin(angles(math.pi, 45))
_NOT_MODELLED = (
    "burst mode, and a clamp on the frequency",
    "distorted mains, and distortion of the input current",
    "interleaved phases",
    "reverse recovery, and saturation of the inductor",
    "inrush, start-up and load steps",
)


@in_range()
def pfc(
    *,
    ac_voltage: float,
    line_frequency: float,
    output_voltage: float,
    power: float,
    switching_frequency: float,
    inductance: float,
    mode: str = "continuous",
    efficiency: float = 1.0,
) -> OperatingPoint:
    """`power` is the output's. Critical mode sets its own frequency: its lowest counts, or the stated one if lower."""
    if (mains_crest := math.sqrt(2) * ac_voltage) >= output_voltage:
        raise Unreachable(
            "output_voltage",
            f"a boost PFC cannot make {output_voltage:.4g} V from mains whose crest is {mains_crest:.4g} V",
            "raise the output voltage above the crest of the highest mains",
        )
    crest = efficiency * mains_crest
    on, mean = crest * _SINES, 2 * power / crest * _SINES
    duty = 1 - on / output_voltage
    if mode == "critical":
        if power > 0:
            lowest = crest**2 * (1 - mains_crest / output_voltage) / (4 * inductance * power)
            switching_frequency = min(switching_frequency, lowest)
        conducting, low, high = np.ones_like(on), np.zeros_like(on), 2 * mean
        how = Figure("lowest switching frequency", switching_frequency, "Hz")
    elif mode == "continuous":
        ripple = on * duty / (inductance * switching_frequency)
        conducting, low = np.minimum(np.sqrt(2 * mean / ripple), 1), np.maximum(mean - ripple / 2, 0)
        high = low + ripple * conducting
        how = Figure("share of the time in discontinuous conduction", float((conducting < 1).mean()))
    else:
        raise Unreachable("mode", f"a PFC has no mode '{mode}'", "use continuous or critical")
    if switching_frequency < FEWEST_PULSES * line_frequency:
        raise Unreachable(
            "switching_frequency",
            f"switching at {switching_frequency:.4g} Hz is too close to mains of {line_frequency:.4g} Hz",
            "raise the output voltage, or lower the inductance" if mode == "critical" else "check both frequencies",
        )
    falling = (1 - duty) * conducting
    diode: Ramps = [(1 - falling, 0.0, 0.0), (falling, high, low)]
    figures = (
        how,
        Figure("duty at the crest", float((duty * conducting)[len(on) // 2])),
        Figure("inductor peak current", float(high.max()), "A"),
        Figure("current at twice the line frequency", power / output_voltage / math.sqrt(2), "A"),
    )
    output = modulated(switching_frequency, diode, 2 * line_frequency, swings=True)
    return OperatingPoint(None, output, power / efficiency, figures, _NOT_MODELLED)
