"""How the branches across a rail share its ripple current, and the ripple voltage that is left. In SI units.

A branch's values broadcast against the lines, which are the last axis: alternatives to try at once have shape (n, 1).
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .arrays import Array, Index
from .circuits.current import Current, Period, Phasors, harmonics

_HARMONICS = 256
_SAMPLES = 1024
_ORDERS = np.arange(1.0, _HARMONICS + 1)
_GRID = np.arange(_SAMPLES) / _SAMPLES
_SHARP = 1e-7  # of the period: an edge that takes no time
_SHORT_CIRCUIT = 1e-12  # Ω


class Branch(NamedTuple):
    """C, ESR and ESL in series. The ESR may have a value for each line."""

    capacitance: float | Array
    esr: float | Array
    esl: float | Array = 0.0


class Sharing(NamedTuple):
    """At each line: the rail's impedance, and each branch's current ÷ the whole. A share's size can exceed 1."""

    impedance: Phasors
    shares: list[Phasors]


class Swing(NamedTuple):
    """How far the voltage goes above its mean, and below it."""

    crest: Array
    trough: Array

    @property
    def peak_to_peak(self) -> Array:
        return self.crest + self.trough


def supply(resistance: float | Array, inductance: float | Array) -> Branch:
    """A source and its leads: for ripple, a capacitor without limit."""
    return Branch(math.inf, resistance, inductance)


def share(frequencies: Array, branches: Sequence[Branch]) -> Sharing:
    admittances = _admittances(frequencies, branches)
    impedance = 1 / sum(admittances[1:], admittances[0])
    return Sharing(impedance, [admittance * impedance for admittance in admittances])


def ripple_voltage(current: Current, branches: Sequence[Branch]) -> Swing:
    """Of the current flowing into the rail; for one drawn from it, crest and trough change places.

    Lines with no known phase add their crests. A modulated circuit adds its worst switching period.
    """
    crest = trough = np.zeros(())
    for period in current.periods:
        frequencies = period.frequency * _ORDERS
        lines = np.maximum(current.frequencies.searchsorted(frequencies * (1 + 1e-9), "right") - 1, 0)
        impedance = _impedance(frequencies, branches, lines)
        # Through inductance a step would make a spike without limit, so there the edges take time.
        inductive = impedance[..., -1].imag > 0
        if inductive.all() or not inductive.any():
            up, down = _swing(_shape(period, period.edge if inductive.all() else _SHARP), impedance)
        else:
            both = (_swing(_shape(period, edge), impedance) for edge in (period.edge, _SHARP))
            up, down = np.where(inductive, *both)
        crest, trough = np.maximum(crest, up), np.maximum(trough, down)
    if current.loose:
        lines = np.arange(current.loose)
        impedance = _impedance(current.frequencies[lines], branches, lines)
        bound = math.sqrt(2) * abs(impedance * current.phasors[lines]).sum(axis=-1)
        crest, trough = crest + bound, trough + bound
    return Swing(crest, trough)


def _admittances(frequencies: Array, branches: Sequence[Branch]) -> list[Phasors]:
    omega = 2 * math.pi * frequencies
    return [1 / np.add(esr + _SHORT_CIRCUIT, 1j * (omega * esl - 1 / (omega * c))) for c, esr, esl in branches]


def _impedance(frequencies: Array, branches: Sequence[Branch], lines: Index) -> Phasors:
    """At other frequencies than the current's lines: each takes the values of the line that `lines` names."""

    def picked(value: float | Array) -> float | Array:
        return value[..., lines] if isinstance(value, np.ndarray) and value.ndim and value.shape[-1] > 1 else value

    admittances = _admittances(frequencies, [Branch(*map(picked, branch)) for branch in branches])
    return 1 / sum(admittances[1:], admittances[0])


class _Shape(NamedTuple):
    """A period's ripple: its harmonics, and its value and slope on the grid and then at both ends of each ramp."""

    phasors: Phasors
    values: Array
    slopes: Array
    before: Index  # for each end of a ramp, the grid's point before it
    beyond: Array  # and how far it is towards the next


@lru_cache(maxsize=64)
def _shape(period: Period, edge: float) -> _Shape:
    """Each jump becomes a ramp, `edge` long and centred on it."""
    jumps, bends = period.changes
    stepping = abs(jumps) > 1e-12 * abs(bends).max()
    steps, steepness = period.corners[stepping], jumps[stepping] / edge
    corners = np.concatenate((period.corners, steps - edge / 2, steps + edge / 2)) % 1
    order = corners.argsort()
    corners, bends = corners[order], np.concatenate((bends, steepness, -steepness))[order]
    widths = np.concatenate((corners[1:], corners[:1] + 1)) - corners
    slopes = bends.cumsum()
    slopes -= slopes @ widths
    rises = slopes * widths
    ends = rises.cumsum()
    ends -= (ends - rises / 2) @ widths
    starts = ends - rises
    ramp = corners.searchsorted(_GRID, "right") - 1
    on_grid = starts[ramp] + slopes[ramp] * ((_GRID - corners[ramp]) % 1)
    real = widths > _SHARP / 10  # between corners that coincide, a slope means nothing
    slopes_of_real = slopes[real]
    beyond, before = np.modf(np.concatenate((corners[real], (corners + widths)[real])) * _SAMPLES)
    return _Shape(
        harmonics(corners, np.array((np.zeros_like(bends), bends)), _HARMONICS),
        np.concatenate((on_grid, starts[real], ends[real])),
        np.concatenate((np.where(real, slopes, 0)[ramp], slopes_of_real, slopes_of_real)),
        before.astype(np.intp) % _SAMPLES,
        beyond,
    )


def _swing(shape: _Shape, impedance: Phasors) -> Swing:
    """R·i + L·di/dt exactly, with the highest harmonic's R and L; what they leave is smooth, and is transformed."""
    resistance, reactance = impedance[..., -1:].real, np.maximum(impedance[..., -1:].imag, 0) / _HARMONICS
    lines = np.zeros((*impedance.shape[:-1], _SAMPLES // 2 + 1), np.complex128)
    lines[..., 1 : _HARMONICS + 1] = (impedance - resistance - 1j * reactance * _ORDERS) * shape.phasors
    smooth = np.fft.irfft(lines) * (_SAMPLES / math.sqrt(2))
    left, right = smooth[..., shape.before], smooth[..., shape.before + (1 - _SAMPLES)]
    volts = np.concatenate((smooth, left + (right - left) * shape.beyond), axis=-1)
    volts += resistance * shape.values + reactance / (2 * math.pi) * shape.slopes
    return Swing(volts.max(axis=-1), -volts.min(axis=-1))
