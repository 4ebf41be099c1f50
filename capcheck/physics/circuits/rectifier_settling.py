"""Finding a rectifier's steady state: the start of a window that its end repeats."""

import math
from collections import deque
from itertools import pairwise

import numpy as np

from ..arrays import Array
from .rectifier_march import Circuit, Collapse, Point, State, march

_BALANCE = 3e-4  # the capacitor's net charge in a window, as a share of the load's
_MOST_SHOTS = 60
_MOST_NEWTON_STEPS = 12
_MOST_CYCLES = 150
_MOST_STEPS = 500_000
_KEPT_CYCLES = 4
_BRISK = 0.02  # a droop in one window, as a share of the crest, at which a rail settles within `_MOST_CYCLES`


class Unsettled(Exception):
    """The circuit rings too quickly, and for too long, to follow."""


def settle(circuit: Circuit) -> list[list[Point]]:
    """The windows that repeat: one, unless the circuit swings more slowly than the mains drive it."""
    top = max(height for height, _ in circuit.lobes) - circuit.drops
    droop = circuit.load(top) * circuit.window / circuit.susceptance
    tolerance = _BALANCE * min(droop, top)
    try:
        state, points, stable = _shoot(circuit, top, droop, tolerance)
    except Collapse:
        if not circuit.reactance:
            raise
        state, stable = (top, 0.0, 0.0), False  # current that runs on from the window before may yet hold it up
    else:
        if stable and not any(state[1:]):
            return [points]
    if (found := _newton(circuit, state, tolerance, circuit.load(top))) is not None:
        return [found]
    if droop < _BRISK * top:  # a rail this slow would take too long to find its level, or to collapse
        brisk = circuit._replace(susceptance=circuit.susceptance * droop / (_BRISK * top))
        state, _ = _run_on(brisk, state, _BALANCE * _BRISK * top)
        if (found := _newton(circuit, state, tolerance, circuit.load(top))) is not None:
            return [found]
    return _run_on(circuit, state, tolerance)[1]


def _shoot(circuit: Circuit, top: float, droop: float, tolerance: float) -> tuple[State, list[Point], bool]:
    """The secant method on the starting voltage, with no current at the start. Also says whether the root attracts.

    A constant-power load has a second, unstable root lower down, so steps down are short until the root is bracketed.
    """
    volts, slope = _first_guess(circuit, top, droop)
    low, high, collapsed = -math.inf, math.inf, 0.0
    before: tuple[float, float] | None = None
    for _ in range(_MOST_SHOTS):
        try:
            state, points = march(circuit, (volts, 0.0, 0.0))
        except Collapse:
            if volts >= top or high - volts < 1e-3 * top:
                raise
            collapsed, volts = volts, min((volts + high) / 2, top)
            continue
        gain = state[0] - volts
        if before is not None and volts != before[0]:
            slope = (gain - before[1]) / (volts - before[0])
        if gain > 0:
            low = volts
        else:
            high = volts
        if abs(gain) <= tolerance or high - low < 1e-3 * tolerance:
            return state, points, slope > -2
        before, reach = (volts, gain), max(abs(gain), min(abs(top - volts), top / 20))
        step = -gain / slope if slope < 0 else math.copysign(reach, gain)
        volts += min(max(step, -reach), reach)
        if not max(low, collapsed) < volts < high:
            volts = (max(low, collapsed) + high) / 2
    if low == -math.inf and circuit.power:
        raise Collapse
    return state, points, False


def _first_guess(circuit: Circuit, top: float, droop: float) -> tuple[float, float]:
    """The starting voltage, and how the gain in a window varies with it, from pulses under a parabolic crest."""
    lines = 2 if circuit.pulses == 6 else 1
    charge = circuit.load(top) * 2 * math.pi / circuit.pulses
    resistive = (0.75 * charge * (lines * circuit.resistance + circuit.esr) * math.sqrt(top / 2)) ** (2 / 3)
    inductive = math.sqrt(charge * top * lines * circuit.reactance / 4.5)
    gap = min(math.hypot(resistive, inductive, charge / circuit.susceptance / 2), top / (20 if lines == 2 else 4))
    return top - gap, -min(1.5 * droop / gap, 1.0)


def _newton(circuit: Circuit, start: State, tolerance: float, amperes: float) -> list[Point] | None:
    """Where current runs on into the next window, it is an unknown too. None if no stable state is found."""
    size = 3 if circuit.pulses == 6 else 2
    scales = np.array([tolerance, _BALANCE * amperes, _BALANCE * amperes])[:size]

    def missed(scaled: Array) -> tuple[Array, list[Point]]:
        own, a, b = [*(scaled * scales).tolist(), 0.0][:3]
        end, points = march(circuit, (own, a, b))
        return np.array(end[:size]) / scales - scaled, points

    try:
        scaled = np.array(start[:size]) / scales
        miss, points = missed(scaled)
        for _ in range(_MOST_NEWTON_STEPS):
            jacobian = np.array([missed(scaled + 10 * unit)[0] - miss for unit in np.eye(size)]).T / 10
            for _ in range(4):  # Broyden's updates, for as long as they gain
                step = -np.linalg.solve(jacobian, miss)
                new_miss, points = missed(scaled + step)
                if abs(new_miss).max() <= 1:
                    return points if abs(np.linalg.eigvals(jacobian + np.eye(size))).max() < 1 else None
                gained = abs(new_miss).max() < abs(miss).max() / 2
                scaled, miss = scaled + step, new_miss
                if not gained:
                    break
                jacobian += np.outer(new_miss, step) / (step @ step)
    except (Collapse, np.linalg.LinAlgError):
        pass
    return None


def _run_on(circuit: Circuit, state: State, tolerance: float) -> tuple[State, list[list[Point]]]:
    """Let the circuit run. If no single window repeats, its last few cycles stand for it."""
    per_cycle = round(2 * math.pi / circuit.window)
    kept = _KEPT_CYCLES * per_cycle
    windows: deque[list[Point]] = deque(maxlen=kept)
    volts, steps = [state[0]], 0

    def repeats_after(period: int, for_windows: int) -> bool:
        recent = range(len(volts) - for_windows, len(volts))
        return recent[0] >= period and all(abs(volts[now] - volts[now - period]) <= tolerance for now in recent)

    for _ in range(_MOST_CYCLES * per_cycle):
        state, points = march(circuit, state)
        windows.append(points)
        volts.append(state[0])
        if repeats_after(1, per_cycle + 1):
            return state, [points]
        if repeats_after(kept, kept):
            return state, list(windows)
        if (steps := steps + len(points)) > _MOST_STEPS:
            raise Unsettled
    if circuit.power and all(after < before for before, after in pairwise(volts[-kept:])):
        raise Collapse  # only just overloaded, and still sinking
    return state, list(windows)
