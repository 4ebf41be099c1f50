"""Rectifiers and boost power-factor correction."""

import math
from functools import partial
from types import SimpleNamespace

from .parts import diode, last_period, switch

DEFAULTS = {"esr": 0, "power": 0, "load_resistance": 1e9, "pulses": 2, "source_inductance": 0, "diode_drop": 0}
_diode = partial(diode, blocking="100meg")  # at mains voltage, more leakage would add to a light load


def _line(k, name, crest, degrees, neutral):
    """A source behind its impedance. The resistor across the inductance holds the node while no diode conducts."""
    source = f"V{name} e{name} {neutral} SIN(0 {crest} {k.line_frequency} 0 0 {degrees})\n"
    if not k.source_inductance:
        return source + f"R{name} e{name} {name} {k.source_resistance}\n"
    across = 2e4 * 2 * math.pi * k.line_frequency * k.source_inductance
    return source + (
        f"R{name} e{name} l{name} {k.source_resistance}\n"
        f"L{name} l{name} {name} {k.source_inductance}\nRl{name} l{name} {name} {across}\n"
    )


def rectifier(keys, cycles=12, points=1000):
    """The capacitor's current and the rail's voltage, from a start at the crest."""
    k = SimpleNamespace(**DEFAULTS | {"imbalance": 0} | keys)
    crest, drops = math.sqrt(2) * k.ac_voltage, k.diode_drop * min(k.pulses, 2)
    if k.pulses == 1:
        circuit = _line(k, "a", crest, 0, 0) + _diode("a", "a", "top")
    else:
        if k.pulses == 2:
            circuit, ends = _line(k, "a", crest, 0, "n"), "an"
        else:
            phases = ("a", 1 - 3 * k.imbalance, 0), ("b", 1, -120), ("c", 1, 120)
            circuit = "".join(_line(k, name, size * crest / math.sqrt(3), lag, "n") for name, size, lag in phases)
            ends = "abc"
        circuit += "".join(_diode(f"{end}up", end, "top") + _diode(f"{end}down", 0, end) for end in ends)
        circuit += "Rfloat n 0 10meg\n"
    circuit += f"""Vdrops top out {drops}
Vcap out meter 0
Resr meter core {k.esr or 1e-4}
Cbank core 0 {k.capacitance} ic={crest - drops}
Rload out 0 {k.load_resistance}
Bload out 0 I = {k.power} / max(v(out), {crest / 20})"""
    return last_period(circuit, 1 / k.line_frequency, cycles, points, "i(Vcap) v(out)")


def pfc(keys, points=40):
    """The diode's current and the inductor's, over half a mains cycle, into a stiff output."""
    k = SimpleNamespace(**{"mode": "continuous"} | keys)
    crest, henries, volts = math.sqrt(2) * k.ac_voltage, k.inductance, k.output_voltage
    conductance = k.power / k.ac_voltage**2
    circuit = f"""Vmains in 0 SIN(0 {crest} {k.line_frequency})
Vl in l 0
L1 l x {henries}
Vout fed 0 {volts}
{diode("boost", "x", "fed")}"""
    if k.mode == "critical":  # on when the current reaches zero, and off at twice the wanted mean
        period = 2 * henries * conductance
        circuit += f"""Bgate gate 0 V = 10 * (1 - i(Vl) / ({conductance} * (abs(v(in)) + {crest / 500})))
S1 x 0 gate 0 latch
.model latch sw(vt=0 vh=9.97 ron=1m roff=10meg)"""
    else:  # average-current control: a proportional and integral loop around a fed-forward duty
        period = 1 / k.switching_frequency
        ccm, gain = f"(1 - v(in) / {volts})", henries / volts / period
        slope = 0.9999 * period / 2
        circuit += f"""Vcarrier carrier 0 PULSE(0 1 0 {slope} {slope} {period * 1e-4} {period})
Berror 0 charge I = {conductance} * v(in) - i(Vl)
Ccharge charge 0 {period} ic=0
Bfeed feed 0 V = min({ccm}, sqrt({2 * henries * conductance / period} * {ccm}))
Bloop loop 0 V = {gain} * (0.5 * ({conductance} * v(in) - i(Vl)) + 0.25 * v(charge))
Bgate gate 0 V = 0.5 + 5 * (v(feed) + v(loop) - v(carrier))
{switch(1, "x", 0, "gate")}"""
    half_cycle = 1 / (2 * k.line_frequency)
    return last_period(circuit, half_cycle, 1, points * half_cycle / period, "i(Vout) i(Vl)")
