"""At the edges of what a circuit can do, each topology gives a sound answer or a refusal that names the key."""

import inspect
import math

import numpy as np
import pytest
from pytest import approx

from capcheck.physics.circuits import TOPOLOGIES, Unreachable
from capcheck.physics.circuits.ranges import RANGES
from capcheck.physics.sharing import Branch, ripple_voltage

pytestmark = pytest.mark.filterwarnings("error")

SOUND = {"input_voltage": 48, "output_voltage": 12, "output_current": 3, "switching_frequency": 1e5, "inductance": 2e-5}
SOUND |= {"diode_drop": 0.5, "efficiency": 0.9, "turns_ratio": 1.5, "magnetizing_inductance": 1e-3, "phases": 1}
SOUND |= {"resonant_frequency": 1.1e5, "ac_voltage": 230, "line_frequency": 50, "power": 100, "source_resistance": 1}
SOUND |= {"capacitance": 1e-4, "esr": 0.3, "load_resistance": 1e4, "source_inductance": 1e-4, "current": 5}
SOUND |= {"output_frequency": 50, "modulation_index": 0.8, "power_factor": 0.8, "duty": 0.4}
OWN = {"boost": {"output_voltage": 80}, "pfc": {"output_voltage": 400, "inductance": 1e-3}}


def keys_of(topology):
    taken = inspect.signature(TOPOLOGIES[topology]).parameters
    return {key: value for key, value in SOUND.items() if key in taken} | OWN.get(topology, {})


def solved(topology, **changes):
    return TOPOLOGIES[topology](**keys_of(topology) | changes)


def currents(point):
    return [current for current in (point.input, point.output) if current is not None]


@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_every_key_at_the_ends_of_its_range(topology):
    answers = 0
    for key in keys_of(topology):
        for value in RANGES[key][:2] if key in RANGES else (0, 1):
            try:
                point = solved(topology, **{key: value})
            except Unreachable as refusal:
                assert refusal.key in keys_of(topology) and refusal.remedy
                continue
            answers += 1
            assert 0 <= point.input_power < math.inf
            assert all(isinstance(value, str) or math.isfinite(value) for _, value, _ in point.figures)
            for current in currents(point):
                assert math.isfinite(current.rms) and (np.diff(current.frequencies, prepend=0) > 0).all()
                assert np.isfinite(ripple_voltage(current, [Branch(1e-3, 0.05, 1e-8)])).all()
    assert answers >= len(keys_of(topology)) / 2


@pytest.mark.parametrize("value", [math.nan, -1e7, -math.inf])
@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_a_value_that_is_no_quantity_is_refused_by_its_key(topology, value):
    for key in keys_of(topology):
        with pytest.raises(Unreachable) as refusal:
            solved(topology, **{key: value})
        assert refusal.value.key == key


@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_numpy_numbers_give_the_same_answer(topology):
    point = solved(topology, **{key: np.float64(value) for key, value in keys_of(topology).items()})
    assert [each.rms for each in currents(point)] == [each.rms for each in currents(solved(topology))]


@pytest.mark.parametrize(
    ("topology", "changes", "key", "words"),
    [
        ("buck", {"output_voltage": 44}, "output_voltage", "above 48.89 V"),
        ("buck", {"phases": 1.5}, "phases", "whole number"),
        ("buck", {"efficiency": 85}, "efficiency", "from 0.01 to 1"),
        ("boost", {"output_voltage": 47}, "output_voltage", "cannot make"),
        ("inverting-buck-boost", {"output_voltage": 0}, "output_voltage", "cannot be 0 V"),
        ("forward", {"turns_ratio": 3.5}, "turns_ratio", "below 3.456"),
        ("full-bridge", {"turns_ratio": 3.5}, "turns_ratio", "below 3.456"),
        ("half-bridge", {"turns_ratio": 1.8}, "turns_ratio", "below 1.728"),
        ("llc", {"resonant_inductance": 1e-3 / 3, "switching_frequency": 5e4}, "switching_frequency", "above 5.5e"),
        ("llc", {"bridge": "quarter"}, "bridge", "half or full"),
        ("pfc", {"ac_voltage": 283}, "output_voltage", "crest"),
        ("pfc", {"switching_frequency": 100}, "switching_frequency", "too close"),
        ("pfc", {"mode": "burst"}, "mode", "continuous or critical"),
        ("rectifier", {"ac_voltage": 0.5}, "ac_voltage", "diodes"),
        ("rectifier", {"power": 5e3}, "power", "collapses"),
        ("rectifier", {"power": 0, "capacitance": 1e-9}, "load_resistance", "does not smooth"),
        ("rectifier", {"pulses": 3}, "pulses", "1, 2 or 6"),
        ("rectifier", {"imbalance": 0.02}, "imbalance", "single phase"),
        ("inverter", {"phases": 3, "modulation_index": 1.1}, "modulation_index", "space-vector"),
        ("inverter", {"phases": 2}, "phases", "1 or 3"),
        ("inverter", {"switching_frequency": 400}, "switching_frequency", "too close"),
        ("inverter", {"output_frequency": 0}, "output_frequency", "cannot be 0 Hz"),
        ("h-bridge", {"duty": 1.01}, "duty", "from 0 to 1"),
        ("stepper", {"modulation": "sine"}, "modulation", "unipolar or bipolar"),
    ],
)
def test_an_unreachable_point_names_its_key_and_a_remedy(topology, changes, key, words):
    with pytest.raises(Unreachable, match=words) as refusal:
        solved(topology, **changes)
    assert refusal.value.key == key


@pytest.mark.parametrize("capacitance", [1e-3, 0.04, 10])
def test_an_overload_collapses_however_slowly_the_rail_sinks(capacitance):
    """Through 126 Ω, 139 V can deliver at most V²/4R = 38 W."""
    keys = {"ac_voltage": 139, "source_resistance": 126, "source_inductance": 0.01, "capacitance": capacitance}
    with pytest.raises(Unreachable, match="collapses"):
        solved("rectifier", **keys, power=40, load_resistance=math.inf)
    point = solved("rectifier", **keys, power=25, load_resistance=math.inf)
    assert point.output.mean * point.voltage.mean == approx(25, rel=0.01)


def test_a_vast_capacitor_still_carries_the_pulses():
    assert solved("rectifier", capacitance=1e6).output.rms == approx(
        solved("rectifier", capacitance=1).output.rms, 0.01
    )


@pytest.mark.parametrize(
    ("topology", "changes"),
    [
        *((name, {"output_current": 0}) for name in ("buck", "boost", "flyback", "forward", "half-bridge")),
        ("pfc", {"power": 0}),
        ("pfc", {"power": 0, "mode": "critical"}),
        ("rectifier", {"power": 0, "load_resistance": math.inf}),
        *((name, {"duty": duty}) for name in ("pwm-load", "h-bridge", "stepper") for duty in (0, 1)),
    ],
)
def test_nothing_switched_is_no_ripple(topology, changes):
    assert max(current.rms for current in currents(solved(topology, **changes))) == approx(0, abs=1e-9)


def test_a_synchronous_buck_keeps_its_ripple_with_no_load():
    point = solved("buck", output_current=0, synchronous=True, diode_drop=0, efficiency=1)
    assert point.output.rms == approx(12 * (1 - 12 / 48) / (2e-5 * 1e5) / math.sqrt(12))


def test_loss_never_raises_a_critical_pfc_frequency():
    keys = {"mode": "critical", "ac_voltage": 270}
    lossy, ideal = (solved("pfc", **keys, efficiency=each).output.frequencies[1] for each in (0.9, 1))
    assert lossy < ideal
