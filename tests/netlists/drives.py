"""Bridges of switches into windings, each an inductance, a resistance and a back-EMF. All give the input's current."""

import cmath
import math
from types import SimpleNamespace

import numpy as np

from .parts import clock, last_period, leg, switch


def _drawn(k, circuit, period, periods, points):
    (current,) = last_period(f"Vin in 0 {k.input_voltage}\n{circuit}", period, periods, points, "i(Vin)")
    return current._replace(values=-current.values)


def pwm_load(keys):
    k = SimpleNamespace(**keys, period=1 / keys["switching_frequency"])
    circuit = clock("g", k.period, k.duty) + switch(1, "in", "x", "g") + f"Rload x 0 {k.load_resistance}"
    return _drawn(k, circuit, k.period, 2, 50)


def motor(keys, coils=1):
    """An H-bridge for each coil. The winding's time constant is 15 periods."""
    k = SimpleNamespace(**keys, period=1 / keys["switching_frequency"])
    ohms, bipolar = k.inductance / (15 * k.period), k.modulation == "bipolar"
    emf = k.input_voltage * (2 * k.duty - 1 if bipolar else k.duty) - ohms * k.current
    circuit = clock("g", k.period, k.duty) + f"Bh h 0 V = {'1 - v(g)' if bipolar else 0}\n"
    for n in range(coils):
        circuit += leg(f"a{n}", "g") + leg(f"b{n}", "h")
        circuit += f"L{n} a{n} r{n} {k.inductance} ic={k.current}\nR{n} r{n} e{n} {ohms}\nVe{n} e{n} b{n} {emf}\n"
    return _drawn(k, circuit, k.period, 90, 20)


def _gate(name, k, reference):
    """High while the reference is above a triangular carrier. Also gives the phasor of its fundamental."""
    period = 1 / k.switching_frequency
    middles = (np.arange(round(2 * k.switching_frequency / k.output_frequency)) + 0.5)[:, None] * period
    edges = middles
    for _ in range(12):
        edges = middles + np.array([-1, 1]) * period / 4 * (1 + reference(2 * math.pi * k.output_frequency * edges))
    rise = period * 1e-4
    corners = (f"+ {on} 0 {on + rise} 1 {off} 1 {off + rise} 0\n" for on, off in edges)
    fundamental = (np.exp(-2j * math.pi * k.output_frequency * edges) @ [1, -1]).sum() / (2j * math.pi)
    return f"V{name} {name} 0 PWL(0 0\n{''.join(corners)}+ )\n", fundamental


def _phase(k, name, end, volts):
    """A winding whose back-EMF gives the stated current, when the bridge applies the phasor `volts`."""
    reactance = 2 * math.pi * k.output_frequency * k.inductance
    amperes = cmath.rect(math.sqrt(2) * k.current, cmath.phase(volts) - math.acos(k.power_factor))
    size, lead = cmath.polar(volts - amperes * complex(reactance / 2, reactance))
    return (
        f"L{name} {name} r{name} {k.inductance} ic={amperes.real}\nR{name} r{name} e{name} {reactance / 2}\n"
        f"Ve{name} e{name} {end} SIN(0 {size} {k.output_frequency} 0 0 {math.degrees(lead) + 90})\n"
    )


def inverter(keys):
    k = SimpleNamespace(**keys)
    index = k.modulation_index
    if k.phases == 1:
        circuit, a = _gate("ga", k, lambda angle: index * np.cos(angle))
        other, b = _gate("gb", k, lambda angle: -index * np.cos(angle))
        circuit += other if k.modulation == "unipolar" else "Bgb gb 0 V = 1 - v(ga)\n"
        circuit += leg("a", "ga") + leg("b", "gb") + _phase(k, "a", "b", (a - b) * k.input_voltage)
    else:
        shifts = {"a": 0, "b": -2 * math.pi / 3, "c": 2 * math.pi / 3}

        def common(angle):
            sines = np.array([np.cos(angle + shift) for shift in shifts.values()])
            return (sines.max(axis=0) + sines.min(axis=0)) / 2 if k.modulation == "space-vector" else 0

        circuit = "Rstar star 0 1meg\n"
        for name, shift in shifts.items():
            gate, share = _gate(f"g{name}", k, lambda angle, by=shift: index * (np.cos(angle + by) - common(angle)))
            circuit += gate + leg(name, f"g{name}") + _phase(k, name, "star", share * k.input_voltage)
    return _drawn(k, circuit, 1 / k.output_frequency, 2, 10 * k.switching_frequency / k.output_frequency)
