"""Weighting a ripple spectrum by frequency: multipliers and ESR."""

import math
from collections.abc import Sequence

import numpy as np

from .arrays import Array
from .curves import Curve, EsrTable, Spectrum

TAN_DELTA_FREQUENCY = 120.0
OXIDE_LOSS = 0.013  # D in CDE's model of ESR


def _by_frequency(frequencies: Array, points: Sequence[float], values: Sequence[float], slope_below: float) -> Array:
    """Linear in log f, held above the table, and as f to the given power below it."""
    inside: Array = np.interp(np.log(frequencies), np.log(points), values)
    return inside * np.minimum(frequencies / points[0], 1.0) ** slope_below


def multipliers_at(frequencies: Array, table: Curve, rated_frequency: float) -> Array:
    """F, scaled to 1 at the rating's frequency. Below the table it falls as √f."""
    values = _by_frequency(np.append(frequencies, rated_frequency), table.x, table.y, 0.5)
    scaled: Array = values[:-1] / values[-1]
    return scaled


def weighted_current(frequencies: Array, currents: Array, table: Curve, rated_frequency: float) -> float:
    """√Σ(I/F)²: the current at the rated frequency that heats alike (ELNA)."""
    weighted = currents / multipliers_at(frequencies, table, rated_frequency)
    return math.sqrt(weighted @ weighted)


def esr_at(frequencies: Array, table: EsrTable) -> Array:
    """A row for each frequency, a column for each of the table's temperatures. Below the table ESR rises as 1/f."""
    if not table.frequencies:
        return np.full((len(frequencies), 1), table.ohms[0][0])
    columns = zip(*table.ohms, strict=True)
    return np.array([_by_frequency(frequencies, table.frequencies, column, -1.0) for column in columns]).T


def esr_from_tan_delta(frequencies: Array, tan_delta: float, capacitance: float) -> Array:
    """Rs + D/(2πfC), with Rs from what D leaves of tan δ at 120 Hz (CDE)."""
    series = max(tan_delta - OXIDE_LOSS, 0.0) / (2 * math.pi * TAN_DELTA_FREQUENCY * capacitance)
    return series + OXIDE_LOSS / (2 * math.pi * frequencies * capacitance)


def self_resonance(esl: float, capacitance: float) -> float:
    return 1 / (2 * math.pi * math.sqrt(esl * capacitance))


def ambient_multiplier(ambient: float, rated_temperature: float, max_hot_spot: float) -> float:
    """How much more ripple reaches the same core temperature from a cooler ambient (CDE)."""
    return math.sqrt((max_hot_spot - ambient) / (max_hot_spot - rated_temperature))


def resistance_multiplier(at_rating: float, in_use: float) -> float:
    """Likewise for a lower ESR, or a lower thermal resistance. CDE's paper prints the latter upside down."""
    return math.sqrt(at_rating / in_use)


def esr_from_impedance(frequencies: Array, impedance: float, stated_at: float, multipliers: Curve | None) -> Array:
    """A bound. For a decade below its frequency it follows the ripple multipliers (CDE), and otherwise rises as 1/f."""
    held = np.minimum(frequencies, stated_at)
    if multipliers is None:
        return impedance * stated_at / held
    near = np.maximum(held, stated_at / 10)
    bound: Array = impedance / np.minimum(multipliers_at(near, multipliers, stated_at), 1.0) ** 2 * near / held
    return bound


def impedance_of(frequencies: Array, esr: Array, capacitance: float, esl: float) -> Array:
    angular = 2 * math.pi * frequencies
    size: Array = np.hypot(esr, angular * esl - 1 / (angular * capacitance))
    return size


def voltage_swing(spectrum: Spectrum, esr: Array, capacitance: float, esl: float) -> tuple[float, float]:
    """How far the voltage can go above and below its DC.

    Lines of unknown phase may all peak together, Σ√2 · I · |Z|. A waveform's own peaks bound its drop on the ESR.
    """
    frequencies, currents, lines, swing = spectrum
    peaks = math.sqrt(2) * currents
    typed = float(peaks[:lines] @ impedance_of(frequencies[:lines], esr[:lines], capacitance, esl))
    if lines == len(currents):
        return typed, typed
    together = float(peaks[lines:] @ impedance_of(frequencies[lines:], esr[lines:], capacitance, 0.0))
    if swing is None:
        return typed + together, typed + together
    charge = float(peaks[lines:] @ (1 / (2 * math.pi * frequencies[lines:] * capacitance)))
    squares = currents[lines:] ** 2
    resistance = max(float(esr[lines:][squares.argmax()]), float(squares @ esr[lines:] / squares.sum()))
    above, below = (typed + min(together, charge + resistance * peak) for peak in swing)
    return above, below
