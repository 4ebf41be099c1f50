"""A bank's worst current and voltage over the loads and lines of its mission."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...model.network import Line, Network
from ...physics import ripple
from ...physics.arrays import Array, Index
from ...physics.curves import NO_CURRENT, Spectrum
from ...physics.worst_case import highest_near, is_peaked
from ...problems import Missing
from ..currents import cycle_rows
from ..esr import State
from ..facts import BankFacts, need, once
from .branches import GRID, RailBranch, bank_branch, other_branches
from .corner import Place, Setting
from .notes import note_assumptions
from .search import Aim, RailSearch, Worst

_SOLVED_LOADS = 11  # a mission with more is solved at about this many, and read between them
_ROUGH_MARGIN = 1.1
_LASTING = 0.1  # of the time
_SEARCHED_LOADS = 3  # at the others, the corners found at these are tried


class ByLoad(NamedTuple):
    """For each of the mission's lines that is on: its loads, and a row of values at each."""

    tables: dict[int, tuple[Array, Array]]
    width: int

    def at(self, lines: Index, loads: Array) -> Array:
        """`lines` goes with the first axis of `loads`."""
        found = np.zeros((*loads.shape, self.width))
        for line, (solved, values) in self.tables.items():
            rows = lines == line
            found[rows] = np.stack([np.interp(loads[rows], solved, column) for column in values.T], axis=-1)
        return found


def place_of(facts: BankFacts) -> tuple[Network, str]:
    return need(facts.case.network, "rail", "bank"), need(facts.case.rail, "rail", "bank")


@once
def bank_facts_of_network(facts: BankFacts) -> list[BankFacts]:
    """The bank's own first, then of those that bear on it."""
    network, rail = place_of(facts)
    others = (other for other in facts.case.others if network.bears_on(other.rail or "", rail))
    return [facts, *(BankFacts(other, facts.pack) for other in others)]


def _heat_weights(facts: BankFacts, own: RailBranch) -> Array:
    if table := facts.part.ripple_multipliers:
        return ripple.multipliers_at(GRID, table, table.x[-1]) ** -2.0
    return own.most_esr / own.most_esr[-1] if own.most_esr[-1] else np.ones(len(GRID))


def search_of(facts: BankFacts, state: State = "warm") -> RailSearch:
    """One is kept for each set of capacitors, as fixes and sizing ask again and again."""

    def build(facts: BankFacts) -> RailSearch:
        network, rail = place_of(facts)
        banks = [(each.case.rail, bank_branch(each, state)) for each in bank_facts_of_network(facts)]
        own = banks[0][1]
        weights = _heat_weights(facts, own)
        key = weights.tobytes(), *(branch.values for _, branch in banks)
        if key not in network.solved:
            branches = {
                name: [branch for on, branch in banks if on == name] + other_branches(each)
                for name, each in network.rails.items()
            }
            network.solved[key] = RailSearch(Setting(network, branches), rail, own, weights)
        search: RailSearch = network.solved[key]
        return search

    return facts.once_as(f"search of the rail, {state}", build)


def _some_of(loads: Array, of_phases: Array, hours: Array) -> Array:
    """Closer together at light load, where conduction turns discontinuous; and those that last a good while."""
    spread = loads[0] + (loads[-1] - loads[0]) * np.linspace(0, 1, _SOLVED_LOADS) ** 2
    distinct, places = np.unique(of_phases, return_inverse=True)
    return np.union1d(np.append(spread[:-1], loads[-1]), distinct[np.bincount(places, hours) > _LASTING * hours.sum()])


@once
def _loads(facts: BankFacts) -> dict[int, Array]:
    phases, found = facts.phases, {}
    for place in np.unique(phases.line).tolist():
        rows = phases.line == place
        steps = [np.outer(phases.load[own[rows[own]]], cycle.loads).ravel() for cycle, own in cycle_rows(facts)]
        loads = np.unique(np.concatenate([phases.load[rows & (phases.cycle < 0)], *steps]))
        if phases.lines[place].on:
            found[place] = (
                loads if len(loads) <= _SOLVED_LOADS else _some_of(loads, phases.load[rows], phases.duration[rows])
            )
    return found


def _corners_as_stated(facts: BankFacts, aim: Aim, state: State) -> list[Worst]:
    """Those of the bank as the spec has it. An altered bank's lie near them."""
    stated = facts.case.as_stated
    kept, key = place_of(facts)[0].solved, (stated.name, aim, state)
    if key not in kept:
        try:
            kept[key] = [each for row in profile(BankFacts(stated, facts.pack), aim, state).values() for each in row]
        except Missing:
            kept[key] = []
    found: list[Worst] = kept[key]
    return found


def _is_rough(facts: BankFacts, aim: Aim, state: State) -> bool:
    """For an altered bank, a long search for a voltage starts from the stated bank's corner, and gets a margin."""
    if facts.case.origin is None or aim in ("heat", "rms"):
        return False
    return any(is_peaked(each.ranges.inside) for each in _corners_as_stated(facts, aim, state))


def _places(facts: BankFacts, aim: Aim, state: State, line: Line, loads: list[float]) -> list[Place]:
    search, running = search_of(facts, state), [load for load in loads if load] or loads
    if facts.case.screened:
        return [each.place for each in _corners_as_stated(facts, aim, state)] or [{}]
    if _is_rough(facts, aim, state):
        start = search.at(
            aim, line, running[-1], max(_corners_as_stated(facts, aim, state), key=lambda each: each.value).place
        )
        own = {axis: points for axis, points in start.ranges.inside.items() if axis[0] == search.own.name}
        return [highest_near(start.value_at, own, start.place)]
    grows_with_load = aim not in ("heat", "rms") and not search.setting.network.rectifier_of(search.rail)
    spread = np.linspace(len(running) - 1, 0, 1 if grows_with_load else _SEARCHED_LOADS)
    return [search.worst(aim, line, load).place for load in dict.fromkeys(running[round(at)] for at in spread)]


def _over_loads(facts: BankFacts, aim: Aim, state: State, line: Line, loads: list[float]) -> list[Worst]:
    search, places = search_of(facts, state), _places(facts, aim, state, line, loads)
    places = [place for row, place in enumerate(places) if place not in places[:row]]
    return [max((search.at(aim, line, load, place) for place in places), key=lambda each: each.value) for load in loads]


def profile(facts: BankFacts, aim: Aim, state: State = "warm") -> dict[int, list[Worst]]:
    """By line, and in the order of the loads."""

    def build(facts: BankFacts) -> dict[int, list[Worst]]:
        search, lines = search_of(facts, state), facts.phases.lines
        found = {
            place: _over_loads(facts, aim, state, lines[place], each.tolist()) for place, each in _loads(facts).items()
        }
        if found and (aim, state) == ("heat", "warm"):
            note_assumptions(facts, search, _highest(found))
        return found

    return facts.once_as(f"profile of {aim}, {state}", build)


def _highest(found: dict[int, list[Worst]]) -> Worst:
    return max((worst for row in found.values() for worst in reversed(row)), key=lambda each: each.value)


def worst_of(facts: BankFacts, aim: Aim, row: int | None = None, state: State = "warm") -> Worst | None:
    """Over the mission, or near one of its phases. None while the network is off."""
    found = profile(facts, aim, state)
    if row is None or facts.phases.cycles:
        return _highest(found) if found else None
    near = found.get(int(facts.phases.line[row]), [])
    return min(near, key=lambda worst: abs(worst.load - facts.phases.load[row]), default=None)


def spectrum_at(facts: BankFacts, worst: Worst) -> Spectrum:
    search = search_of(facts)
    return search.flow(search.corner(worst)).spectrum


def heaviest_spectrum(facts: BankFacts) -> Spectrum:
    """The bank's share of its rail's ripple, where that heats it most."""
    worst = worst_of(facts, "heat")
    return spectrum_at(facts, worst) if worst else NO_CURRENT


def spectrum_in_phase(facts: BankFacts, row: int, step_load: float = 1.0) -> Spectrum:
    """Likewise in one phase, solved at its very load."""
    line = facts.phases.lines[facts.phases.line[row]]
    load = float(facts.phases.load[row] * step_load)
    return spectrum_at(facts, search_of(facts).worst("heat", line, load)) if line.on else NO_CURRENT


@once
def _spectra(facts: BankFacts) -> dict[int, list[list[Spectrum]]]:
    """By line and load: where the heat is greatest, and where the rms is."""
    heat, rms = profile(facts, "heat"), profile(facts, "rms")
    return {
        place: [
            [spectrum_at(facts, each) for each in pair[: 1 if pair[0].place == pair[1].place else 2]]
            for pair in zip(heat[place], rms[place], strict=True)
        ]
        for place in heat
    }


def measured_by(facts: BankFacts, measure: Callable[[Spectrum], Array | float], width: int) -> ByLoad:
    def greatest(spectra: list[Spectrum]) -> Array:
        values = [np.broadcast_to(measure(each), width) for each in spectra if each.currents.size]
        found: Array = np.max([np.zeros(width), *values], axis=0)
        return found

    spectra = _spectra(facts)
    return ByLoad(
        {place: (loads, np.array(list(map(greatest, spectra[place])))) for place, loads in _loads(facts).items()}, width
    )


def rail_swing(facts: BankFacts, aim: Aim, state: State) -> Array:
    """For each phase: how far the voltage goes above or below the rail's DC range, or from peak to peak."""
    (network, rail), phases = place_of(facts), facts.phases
    tables = {}
    for place, found in profile(facts, aim, state).items():
        low, high = network.voltage_range(rail, phases.lines[place]) or (0.0, 0.0)
        offset = {"peak": -high, "dip": low}.get(aim, 0.0)
        tables[place] = _loads(facts)[place], np.array([[max(worst.value + offset, 0.0)] for worst in found])
    table = ByLoad(tables, 1)
    volts = table.at(phases.line, phases.load)[:, 0]
    for cycle, rows in cycle_rows(facts):
        volts[rows] = table.at(phases.line[rows], np.outer(phases.load[rows], cycle.loads))[..., 0].max(axis=1)
    volts *= _ROUGH_MARGIN if _is_rough(facts, aim, state) and not facts.case.screened else 1.0
    return volts if network.rectifier_of(rail) else volts * phases.ripple_gain
