"""Operating points against ngspice, which starts near the answer and does the least work that reaches 2 %."""

import math
import sys
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path

from measuring import Ratio, best_of

from capcheck.physics.circuits import TOPOLOGIES

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from netlists import converters, mains

CALLS = 50  # of capcheck's in one timing, as one is too quick to time
FLYBACK = {"input_voltage": 150, "output_voltage": 19, "output_current": 3.4, "switching_frequency": 65e3}
FLYBACK |= {"inductance": 900e-6, "turns_ratio": 5.5, "diode_drop": 0.6}
BRIDGE = {"ac_voltage": 100, "line_frequency": 60, "source_resistance": 2.5, "capacitance": 150e-6, "power": 75}
BRIDGE |= {"esr": 0.6, "diode_drop": 0.9}


def _side_by_side(
    ours: Callable[[], list[float]], ngspice: Callable[[int, int], list[float]], settings: Iterator[tuple[int, int]]
) -> tuple[float, float]:
    """Seconds for each. A setting is ngspice's number of periods, and its least number of steps in one."""
    exact = ours()
    for setting in sorted(settings, key=math.prod):
        if all(math.isclose(*pair, rel_tol=0.02) for pair in zip(ngspice(*setting), exact, strict=True)):
            many, theirs = best_of(30, lambda: [ours() for _ in range(CALLS)], lambda: ngspice(*setting))  # noqa: B023
            return many / CALLS, theirs
    raise AssertionError("ngspice never came within 2 %")


def converter(_: Path) -> Iterator[Ratio]:
    """capcheck's side also finds the duty, which ngspice is given, and both rails' spectra."""
    duty = next(value for name, value, _ in TOPOLOGIES["flyback"](**FLYBACK).figures if name == "duty")

    def ours() -> list[float]:
        point = TOPOLOGIES["flyback"](**FLYBACK)
        return [point.input.rms, point.output.rms]

    def ngspice(periods: int, points: int) -> list[float]:
        run = converters.converter("flyback", FLYBACK, duty, periods=periods, points=points)
        return [run.input.rms, run.output.rms]

    times = _side_by_side(ours, ngspice, product((2, 4, 8, 16, 32, 64, 128), (5, 10, 20)))
    yield Ratio("a converter's operating point ÷ ngspice", *times, 1 / 100)


def rectifier(_: Path) -> Iterator[Ratio]:
    def ours() -> list[float]:
        point = TOPOLOGIES["rectifier"](**BRIDGE)
        return [point.output.rms, point.voltage.lowest]

    def ngspice(cycles: int, points: int) -> list[float]:
        current, voltage = mains.rectifier(BRIDGE, cycles, points)
        return [current.rms, voltage.values.min()]

    times = _side_by_side(ours, ngspice, product((2, 3, 5), (50, 100, 200, 400, 800)))
    yield Ratio("a rectifier's steady state ÷ ngspice", *times, 1 / 10)
