"""The LLC resonant converter: each half period holds one half cycle of the tank's resonance."""

import math

import numpy as np

from .current import Current
from .forward import WHOLE_PULSES
from .operating_point import Figure, OperatingPoint
from .waveform import sampled

_SHARES = np.linspace(0, 1, 33)
_SINE, _COSINE = np.sin(math.pi * _SHARES), np.cos(math.pi * _SHARES)
_SINE *= 2 / math.pi / np.trapezoid(_SINE, _SHARES)  # the chords then carry the curve's charge
_SURELY_HALF, _SURELY_FULL = 0.6, 0.9  # n·Vo/Vin is 0.5 for a half bridge at resonance, and 1 for a full bridge
_NOT_MODELLED = (
    "burst mode",
    "the tank's gain: the frequency is taken as stated, and the ripple reads high above resonance and at light load",
    "unequal halves of the secondary, and dead time",
    "start-up and load steps",
)


def llc(
    *,
    output_voltage: float,
    output_current: float,
    switching_frequency: float,
    resonant_frequency: float,
    turns_ratio: float,
    magnetizing_inductance: float,
    input_voltage: float | None = None,
    efficiency: float = 1.0,
    split_capacitors: bool = False,
) -> OperatingPoint:
    """The input's current needs `input_voltage`, which also tells a half bridge from a full one."""
    resonating = min(switching_frequency / resonant_frequency, 1.0)  # the share of the time
    magnetizing = turns_ratio * output_voltage / (4 * magnetizing_inductance * resonant_frequency)
    load = math.pi * output_current / (2 * resonating * turns_ratio)
    secondary = turns_ratio * (load * _SINE + magnetizing * (1 - _COSINE - 2 * _SHARES))
    output = sampled(switching_frequency, np.append(resonating * _SHARES, 1), np.append(secondary, 0), pulses=2)
    power = output_voltage * output_current / efficiency
    figures = (
        Figure("switching ÷ resonant frequency", switching_frequency / resonant_frequency),
        Figure("magnetizing peak current", magnetizing, "A"),
        Figure("tank peak current", math.hypot(load, magnetizing), "A"),
    )
    if input_voltage is None:
        return OperatingPoint(None, output, power, figures, _NOT_MODELLED)

    def drawn(bridge: str) -> Current:
        """Over half a period. The tank's current keeps its size, and shifts in phase until it brings the power."""
        mean = power / input_voltage * (2 if bridge == "half" else 1)
        in_phase = (mean - (1 - resonating) * magnetizing) * math.pi / (2 * resonating)
        lagging = math.sqrt(magnetizing**2 + max((load / efficiency) ** 2 - in_phase**2, 0.0))
        tank = np.append(in_phase * _SINE - lagging * _COSINE, (magnetizing, magnetizing))
        times = np.append(resonating * _SHARES, (resonating, 1))
        if bridge == "full" or split_capacitors:
            return sampled(switching_frequency, times, tank if bridge == "full" else tank / 2, pulses=2)
        return sampled(switching_frequency, np.append(times / 2, (0.5, 1)), np.append(tank, (0, 0)))

    gain = turns_ratio * output_voltage / input_voltage
    possible = {name: drawn(name) for name in ["half"] * (gain < _SURELY_FULL) + ["full"] * (gain > _SURELY_HALF)}
    bridge = max(possible, key=lambda name: possible[name].rms)
    notes = _NOT_MODELLED + ((WHOLE_PULSES,) if bridge == "half" and not split_capacitors else ())
    return OperatingPoint(possible[bridge], output, power, (Figure("bridge", bridge), *figures), notes)
