"""Switches, diodes and transformers, and what is measured on a simulated signal."""

from typing import NamedTuple

import numpy as np
from spice import simulate

MODELS = """
.model switch sw(vt=0.5 vh=0.013 ron=1m roff=1meg)
.model inverse sw(vt=-0.5 vh=0.013 ron=1m roff=1meg)
.options method=gear reltol=1e-4"""


def switch(name, a, b, gate):
    return f"S{name} {a} {b} {gate} 0 switch\n"


def inverse_switch(name, a, b, gate):
    """Closed while the gate is low."""
    return f"S{name} {a} {b} 0 {gate} inverse\n"


def leg(name, gate):
    """Joins the node `name` to the input while the gate is high, and otherwise to ground."""
    return switch(f"{name}high", "in", name, gate) + inverse_switch(f"{name}low", name, 0, gate)


def diode(name, anode, cathode, drop=0, blocking="1meg"):
    forward = f"(v({anode}, {cathode}) - {drop})"
    return f"Bd{name} {anode} {cathode} I = max({forward}, 0) / 1m + {forward} / {blocking}\n"


def winding(name, primary, secondary, turns_ratio):
    """An ideal secondary. `primary` and `secondary` each name two nodes, the dotted one first."""
    dotted, other = secondary.split()
    return (
        f"E{name} w{name} {other} {primary} {1 / turns_ratio}\nVw{name} w{name} {dotted} 0\n"
        f"F{name} {primary} Vw{name} {1 / turns_ratio}\n"
    )


def clock(gate, period, duty, delay=0.0):
    edge = period * 1e-4
    return f"V{gate} {gate} 0 PULSE(0 1 {delay * period} {edge} {edge} {duty * period - edge} {period})\n"


class Signal(NamedTuple):
    """Points joined by straight lines, over a whole number of periods."""

    seconds: np.ndarray
    values: np.ndarray

    @property
    def mean(self):
        return np.trapezoid(self.values, self.seconds) / np.ptp(self.seconds)

    @property
    def rms(self):
        """Without the mean."""
        a, b = self.values[:-1] - self.mean, self.values[1:] - self.mean
        return np.sqrt(np.diff(self.seconds) @ (a * a + a * b + b * b) / 3 / np.ptp(self.seconds))

    def spectrum(self, samples=2**16):
        """Frequencies, and the rms at each."""
        grid = np.linspace(self.seconds[0], self.seconds[-1], samples, endpoint=False)
        lines = abs(np.fft.rfft(np.interp(grid, *self)))[1:] * np.sqrt(2) / samples
        return np.arange(1, len(lines) + 1) / np.ptp(self.seconds), lines


def last_period(circuit, period, periods, points, signals):
    """Each signal in the last of `periods`, with no step longer than a period ÷ `points`."""
    step, end = period / points, period * periods
    start = end - period
    seconds, *columns = simulate(circuit + MODELS, f"{step} {end} {max(start - 2 * step, 0)} {step}", signals)
    kept = np.append(start, seconds[seconds > start])
    return [Signal(kept - start, np.interp(kept, seconds, column)) for column in columns]
