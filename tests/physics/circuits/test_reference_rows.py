"""Each row holds the rms that ngspice 39 gave at switching level, or that a maker printed."""

import math

import pytest
from pytest import approx

from capcheck.physics.circuits import TOPOLOGIES


def converter(topology, vin, vo, io, fs, henries, **more):
    keys = {"input_voltage": vin, "output_voltage": vo, "output_current": io}
    return TOPOLOGIES[topology](**keys, switching_frequency=fs, inductance=henries, **more)


def pfc(vac, line, watts, henries, fs=60e3, **more):
    keys = {"ac_voltage": vac, "line_frequency": line, "output_voltage": 390, "power": watts}
    return TOPOLOGIES["pfc"](**keys, switching_frequency=fs, inductance=henries, **more).output


def inverter(phases, vdc, index, amperes, cos_phi, fs, henries, modulation):
    keys = {"input_voltage": vdc, "phases": phases, "current": amperes, "output_frequency": 50}
    keys |= {"switching_frequency": fs, "modulation_index": index, "power_factor": cos_phi}
    return TOPOLOGIES["inverter"](**keys, inductance=henries, modulation=modulation).input


@pytest.mark.parametrize(
    ("topology", "values", "more", "drawn", "fed"),
    [
        ("buck", (24, 5, 3, 250e3, 10e-6), {}, 1.236, 0.4574),
        ("buck", (24, 5, 0.3, 250e3, 10e-6), {}, 0.1919, 0.3243),
        ("buck", (24, 5, 0.3, 250e3, 10e-6), {"synchronous": True}, 0.2420, 0.4579),
        ("buck", (48, 12, 30, 200e3, 6.8e-6), {"phases": 3}, 4.621, 0.6370),
        ("buck", (48, 12, 30, 200e3, 6.8e-6), {"phases": 4}, 1.911, 0.0004),
        ("boost", (12, 24, 2, 200e3, 15e-6), {}, 0.5780, 2.041),
        ("boost", (12, 24, 0.2, 200e3, 15e-6), {}, 0.4221, 0.3594),
        ("inverting-buck-boost", (12, -15, 1, 200e3, 22e-6), {}, 1.165, 1.156),
        ("inverting-buck-boost", (12, 15, 0.15, 200e3, 22e-6), {}, 0.3025, 0.2807),
        ("flyback", (120, 12, 4, 100e3, 600e-6), {"turns_ratio": 8, "diode_drop": 0.5}, 0.4898, 3.967),
        ("flyback", (325, 12, 2, 100e3, 600e-6), {"turns_ratio": 8, "diode_drop": 0.5}, 0.2026, 2.397),
        ("forward", (48, 5, 10, 200e3, 4.7e-6), {"turns_ratio": 3, "diode_drop": 0.5}, None, 1.109),
        ("full-bridge", (400, 48, 20, 100e3, 15e-6), {"turns_ratio": 6, "diode_drop": 0.8}, None, 1.259),
        ("half-bridge", (320, 24, 10, 50e3, 22e-6), {"turns_ratio": 4.5, "diode_drop": 0.7}, None, 0.9905),
    ],
)
def test_dc_dc_converters(topology, values, more, drawn, fed):
    point = converter(topology, *values, **more)
    assert point.output.rms == approx(fed, rel=0.004, abs=5e-4)
    assert point.output.mean == approx(values[2])
    assert drawn is None or point.input.rms == approx(drawn, rel=0.004)


def test_a_flyback_with_leakage_draws_more_than_the_method_and_says_so():
    point = converter("flyback", 120, 12, 4, 100e3, 600e-6, turns_ratio=8, diode_drop=0.5)
    assert (point.input.rms / 0.5222, point.output.rms / 4.023) == approx((0.937, 0.986), abs=0.002)
    assert any("leakage" in note for note in point.not_modelled)


def test_a_boost_with_its_loss_in_the_winding():
    point = converter("boost", 12, 24, 2, 200e3, 15e-6, efficiency=0.908)
    assert (point.input.rms, point.output.rms) == approx((0.5730, 2.225), rel=0.005)


def test_heater():
    point = TOPOLOGIES["pwm-load"](input_voltage=24, load_resistance=2.4, duty=0.3, switching_frequency=1e3)
    assert (point.input.rms, point.input_power) == approx((4.581, 72), rel=0.001)


@pytest.mark.parametrize(
    ("amperes", "fs", "simulated"),
    [
        (20, 100e3, 10.48),
        (20, 85e3, 13.55),
        (20, 70e3, 17.28),
        (20, 125e3, 8.863),
        (5, 100e3, 3.907),
        (2, 100e3, 1.984),
    ],
)
def test_llc_output_is_close_up_to_resonance_and_high_above_it(amperes, fs, simulated):
    tank = {"resonant_frequency": 1 / (2 * math.pi * math.sqrt(60e-6 * 42.2e-9)), "magnetizing_inductance": 300e-6}
    tank["resonant_inductance"] = 60e-6
    point = TOPOLOGIES["llc"](output_voltage=12, output_current=amperes, switching_frequency=fs, turns_ratio=16, **tank)
    assert 0.98 < point.output.rms / simulated < (1.01 if fs <= 100e3 else 1.2)
    assert point.output.frequencies[0] == 2 * fs


@pytest.mark.parametrize(
    ("values", "more", "simulated"),
    [
        ((115, 60, 350, 1e-3), {}, 1.591),
        ((230, 50, 100, 1e-3), {}, 0.3533),
        ((115, 60, 150, 400e-6), {"mode": "critical"}, 0.8092),
    ],
)
def test_pfc(values, more, simulated):
    current = pfc(*values, **more)
    assert current.rms == approx(simulated, rel=0.004)
    assert (current.frequencies[0], abs(current.phasors[0])) == approx((2 * values[1], values[2] / 390 / math.sqrt(2)))


def test_critical_mode_is_weighted_at_its_lowest_frequency():
    lowest = 115**2 * (1 - 115 * math.sqrt(2) / 390) / (2 * 400e-6 * 150)
    assert pfc(115, 60, 150, 400e-6, fs=200e3, mode="critical").frequencies[1] == approx(lowest)
    assert pfc(115, 60, 150, 400e-6, fs=40e3, mode="critical").frequencies[1] == 40e3


@pytest.mark.parametrize(
    ("values", "simulated", "without_ripple"),
    [
        ((1, 400, 0.8, 10, 1, 10e3, 3e-3, "unipolar"), 5.994, 5.992),
        ((1, 400, 0.8, 10, 0.8, 10e3, 3e-3, "bipolar"), 9.021, 8.917),
        ((3, 600, 0.9, 30, 0.85, 8e3, 2e-3, "sine"), 16.62, 16.61),
        ((3, 600, 1.1, 30, 0.85, 8e3, 2e-3, "space-vector"), 13.28, 13.28),
        ((3, 600, 0.6, 30, 0.2, 8e3, 2e-3, "sine"), 12.57, 12.57),
        ((3, 600, 0.9, 5, 0.85, 8e3, 0.5e-3, "sine"), 4.202, 2.769),
    ],
)
def test_inverters(values, simulated, without_ripple):
    assert inverter(*values).rms == approx(simulated, rel=0.01)
    assert inverter(*values[:6], math.inf, values[7]).rms == approx(without_ripple, rel=0.001)


@pytest.mark.parametrize(("modulation", "cos_phi", "first"), [("unipolar", 1, 20e3), ("bipolar", 0.8, 10e3)])
def test_one_phase_swings_at_twice_its_output_whatever_the_power_factor(modulation, cos_phi, first):
    current = inverter(1, 400, 0.8, 10, cos_phi, 10e3, 3e-3, modulation)
    assert (*current.frequencies[:2], abs(current.phasors[0])) == approx((100, first, 4))


@pytest.mark.parametrize(
    ("index", "cos_phi", "groups"), [(0.9, 0.85, (0.26, 0.35, 0.07)), (0.6, 0.2, (0.11, 0.07, 0.39))]
)
def test_three_phase_energy_by_carrier_group(index, cos_phi, groups):
    current = inverter(3, 600, index, 30, cos_phi, 8e3, 2e-3, "sine")
    assert abs(current.phasors[:3] / current.rms) ** 2 == approx(groups, abs=0.007)
    assert current.frequencies[0] == 8e3


@pytest.mark.parametrize(
    ("topology", "amperes", "fs", "henries", "duty", "modulation", "simulated"),
    [
        ("h-bridge", 5, 20e3, 500e-6, 0.6, "unipolar", 2.453),
        ("h-bridge", 5, 20e3, 500e-6, 0.6, "bipolar", 4.906),
        ("stepper", 1.4, 30e3, 3e-3, 1.4 * 1.5 / 24, "unipolar", 0.7911),
        ("stepper", 1.4, 30e3, 3e-3, (1 + 1.4 * 1.5 / 24) / 2, "bipolar", 2.788),
    ],
)
def test_motor_drives(topology, amperes, fs, henries, duty, modulation, simulated):
    keys = {"current": amperes, "switching_frequency": fs, "inductance": henries, "duty": duty}
    assert TOPOLOGIES[topology](input_voltage=24, modulation=modulation, **keys).input.rms == approx(simulated, 0.002)


@pytest.mark.parametrize(
    ("values", "more", "simulated", "volts"),
    [
        ((1, 12, 0.5, 2200e-6), {"load_resistance": 50}, 0.7814, (13.19, 15.43)),
        ((2, 230, 1, 100e-6), {"power": 90}, 0.8108, (298.3, 323.2)),
        ((2, 230, 1, 1500e-6), {"power": 90}, 0.9243, (318.6, 320.3)),
        ((2, 230, 0.01, 100e-6), {"power": 90}, 0.8592, (298.5, 323.7)),
        ((2, 230, 1, 100e-6), {"power": 90, "source_inductance": 0.8e-3}, 0.8668, (305.4, 330.3)),
        ((2, 230, 0.4, 47e-6), {"power": 40}, 0.3835, (299.8, 323.6)),
        ((2, 230, 0.4, 47e-6), {"power": 40, "source_inductance": 0.2e-3}, 0.4690, (300.8, 325.0)),
        ((2, 18, 0.4, 4700e-6), {"load_resistance": 12, "esr": 0.03}, 2.728, (19.11, 21.61)),
        ((6, 400, 0.05, 1e-3), {"power": 5e3}, 14.90, (542.3, 562.9)),
        ((6, 400, 0.05, 1e-3), {"power": 5e3, "source_inductance": 2e-3}, 4.212, (528.5, 534.8)),
        ((6, 400, 0.05, 1e-3), {"power": 5e3, "source_inductance": 2e-3, "imbalance": 0.02}, 7.073, (509.5, 536.5)),
    ],
)
def test_rectifiers(values, more, simulated, volts):
    keys = dict(zip(("pulses", "ac_voltage", "source_resistance", "capacitance"), values, strict=True))
    point = TOPOLOGIES["rectifier"](line_frequency=50, diode_drop=0.8, **keys, **more)
    assert point.output.rms == approx(simulated, rel=0.01)
    assert (point.voltage.lowest, point.voltage.highest) == approx(volts, rel=0.001)
    if "imbalance" in more:
        assert (point.output.frequencies[0], abs(point.output.phasors[0])) == approx((100, 5.67), rel=0.01)


def test_ti_tps54061_buck_in_discontinuous_conduction():
    point = converter("buck", 24, 5, 0.075, 50e3, 220e-6)
    figures = {name: value for name, value, _ in point.figures}
    assert (point.output.rms, figures["duty"]) == approx((0.0774, 0.1345), rel=0.001)
    assert figures["conduction"] == "discontinuous"


@pytest.mark.parametrize(
    ("topology", "values", "more", "printed"),
    [
        pytest.param("buck", (8.5, 5, 3.5, 600e3, 8.2e-6), {}, 1.72, id="TPS54360"),
        pytest.param("buck", (8, 1.8, 10, 1.2e6, 400e-9), {}, 4.17, id="TPS40303"),
        pytest.param("boost", (5, 24, 0.8, 600e3, 10e-6), {"diode_drop": 0.5}, 0.191, id="TPS55340"),
    ],
)
def test_ti_input_capacitor_examples(topology, values, more, printed):
    assert converter(topology, *values, **more).input.rms == approx(printed, rel=0.007)


def test_ti_ucc28180_pfc():
    current = pfc(120 / math.sqrt(2), 47, 360, 1e-3)
    assert (abs(current.phasors[0]), current.rms) == approx((0.653, 1.96), rel=0.004)
