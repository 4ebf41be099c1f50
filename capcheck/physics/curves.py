"""The plain values that the physics works on: data-sheet tables, tolerances and spectra."""

import math
from typing import NamedTuple

import numpy as np

from .arrays import Array


class Tolerance(NamedTuple):
    """The lowest and highest value, as factors on the nominal one: ±20 % is (0.8, 1.2)."""

    low: float
    high: float


class Curve(NamedTuple):
    """Points in rising order of x."""

    x: tuple[float, ...]
    y: tuple[float, ...]


class AtFrequency(NamedTuple):
    value: float
    frequency: float | None


class EsrTable(NamedTuple):
    """Ω, with a row for each frequency and a column for each temperature. An empty axis means "at any"."""

    frequencies: tuple[float, ...]
    temperatures: tuple[float, ...]
    ohms: tuple[tuple[float, ...], ...]


class RthTable(NamedTuple):
    """K/W, with a row for each case temperature and a column for each air speed. An empty axis means "at any"."""

    case_temperatures: tuple[float, ...]
    airflows: tuple[float, ...]
    to_ambient: tuple[tuple[float, ...], ...]
    case_to_ambient: tuple[tuple[float, ...], ...] = ()


class Spectrum(NamedTuple):
    """rms currents above zero, at frequencies. The first `lines` were typed; the others are a waveform's bins."""

    frequencies: Array
    currents: Array
    lines: int
    swing: tuple[float, float] | None = None  # how far the waveform's current goes above and below its mean

    @property
    def rms(self) -> float:
        return math.sqrt(self.currents @ self.currents)

    def times(self, factor: float) -> "Spectrum":
        swing = self.swing and (self.swing[0] * factor, self.swing[1] * factor)
        return Spectrum(self.frequencies, self.currents * factor, self.lines, swing)


NO_CURRENT = Spectrum(np.empty(0), np.empty(0), 0)
