"""Resolve a bank's mission, ripple and cycles into `Phases`, reading the files that they name."""

from dataclasses import replace
from functools import partial
from math import inf, nan
from typing import Any, NamedTuple

import numpy as np

from ..files.sources import Sources
from ..files.yaml_tree import Document, Path
from ..model.bank import Bank
from ..model.design import Restated
from ..model.duty import Climate, CycleStep, Intermittent, OnOff, Phase, Steps
from ..model.mission_file import MissionFile
from ..model.mission_log import MissionLog
from ..model.phases import BANK_RIPPLE, NO_CYCLE, PHASE_RIPPLE, Cycle, Phases, Waveform
from ..model.ripple import Ripple, RippleShape
from ..model.spans import Span
from ..model.spec import Spec
from ..model.waveform_file import WaveformFile
from ..physics.arrays import Array
from ..physics.curves import NO_CURRENT, AtFrequency, Spectrum
from ..physics.service import shares_served
from ..problems import InputError, Problem
from . import mission_checks
from .climate import climate_log
from .restatements import Statements, with_harsher_statements

_RESTATABLE = ("ambient", "voltage", "airflow", "ripple", "intermittent")
_ONE_POINT = (Phase.model_construct(name="operating point", duration=1.0),)


def _first(*values: float | None) -> float:
    return next((value for value in values if value is not None), nan)


class BuiltMission(NamedTuple):
    phases: Phases
    as_listed: Phases | None  # where harsher statements have changed them
    restated: list[Restated]
    notes: list[str]  # what was assumed in reading them


class MissionBuilder:
    """One for each design: a file that several banks name is read once."""

    def __init__(self, spec: Spec, document: Document, sources: Sources) -> None:
        self.spec, self.document, self.sources = spec, document, sources
        self.ambient_is_unread = spec.ambient is not None and not any(map(self._takes_ambient, spec.banks.values()))
        self._logs: dict[Path, MissionLog] = {}
        self._waveforms: dict[WaveformFile, Waveform] = {}

    def _takes_ambient(self, bank: Bank) -> bool:
        """As a phase's default, or beside the design's mission."""
        mission = bank.mission
        by_default = not isinstance(mission, Climate | MissionFile) and any(
            each.ambient is None for each in mission or ()
        )
        return bank.ambient is None and (mission is None or by_default)

    def build(self, name: str, bank: Bank, life: float | None) -> BuiltMission:
        return _BankMission(self, name, bank).build(life)

    def log(self, mission: Climate | MissionFile, path: Path) -> MissionLog:
        if path not in self._logs:
            if isinstance(mission, Climate):
                self._logs[path] = climate_log(mission, self.sources, self.document.locate(*path, "climate"))
            else:
                from ..formats.missions.reader import read_mission

                at = self.document.locate(*path, "file")
                self._logs[path] = read_mission(mission, self.sources, self.document.source, at)
        return self._logs[path]

    def spectrum(self, ripple: Ripple, path: Path) -> tuple[Spectrum, list[Waveform], list[str]]:
        """With the waveforms in it, and what was assumed."""
        lines = [item for item in ripple if isinstance(item, AtFrequency) and item.value]
        frequencies = np.array([line.frequency for line in lines], dtype=float)
        currents = np.array([line.value for line in lines], dtype=float)
        waveforms, notes = [], []
        if len({line.frequency for line in lines}) < len(lines):
            notes.append("Ripple currents at one frequency are added as uncorrelated, by their squares")
        for position, item in enumerate(ripple):
            if not isinstance(item, AtFrequency):
                waveforms.append(waveform := self.waveform(item, (*path, position)))
                notes += waveform.notes
                frequencies = np.append(frequencies, waveform.frequencies[waveform.currents > 0])
                currents = np.append(currents, waveform.currents[waveform.currents > 0])
        return Spectrum(frequencies, currents, len(lines), _swing(waveforms)), waveforms, notes

    def waveform(self, item: RippleShape | WaveformFile, path: Path) -> Waveform:
        if isinstance(item, RippleShape):
            from .ripple_shapes import shape_waveform

            try:
                return shape_waveform(item.shape, item.peak_to_peak, item.frequency, item.duty)
            except ValueError as error:
                raise self.document.locate(*path, "duty").error(str(error)) from None
        if item not in self._waveforms:
            from ..formats.waveforms.reader import read_waveform

            at = self.document.locate(*path, "file")
            self._waveforms[item] = read_waveform(item, self.sources, self.document.source, at)
        return self._waveforms[item]


class _BankMission:
    def __init__(self, design: MissionBuilder, name: str, bank: Bank) -> None:
        self.design, self.bank, self.path = design, bank, ("banks", name)
        self.notes: list[str] = []
        self.waveforms: list[Waveform] = []
        self.cycles: list[Cycle] = []
        self.spectra: list[Spectrum | None] = []
        self.known: dict[Any, int] = {}  # ripples and cycles already resolved
        if bank.ripple is not None:
            self.spectrum(bank.ripple, (*self.path, "ripple"))
        else:
            self.spectra.append(NO_CURRENT if bank.rectifier else None)
        self.ambient = _first(bank.ambient, design.spec.ambient)
        self.voltage = bank.voltage or Span(*[bank.rectifier.max_voltage if bank.rectifier else nan] * 2)
        self.airflow = _first(bank.airflow)

    def build(self, life: float | None) -> BuiltMission:
        mission = self.bank.mission or self.design.spec.mission
        path = (*self.path, "mission") if self.bank.mission else ("mission",)
        locate = self.design.document.locate
        problems: list[Problem] = []
        if isinstance(mission, Climate | MissionFile):
            log = self.design.log(mission, path)
            phases = self.logged("climate" if isinstance(mission, Climate) else "file", log)
            own = {key: np.full(len(phases), getattr(log, key, None) is not None) for key in _RESTATABLE}
        else:
            listed = mission or _ONE_POINT
            phases = self.listed("phases" if mission else "point", listed, path)
            problems += mission_checks.faults_of_cycles(listed, phases, partial(locate, *path))
            own = {key: np.array([getattr(phase, key) is not None for phase in listed]) for key in _RESTATABLE}
        problems += mission_checks.faults_of_voltages(self.bank, phases, partial(locate, *self.path))
        if problems:
            raise InputError(problems)
        spec, shared = self.design.spec, self.bank.mission is None
        own_ambient = -inf if self.bank.ambient is None else self.bank.ambient
        unread = self.design.ambient_is_unread and (spec.ambient or 0.0) > own_ambient
        if phases.origin == "point" and not (phases.cycles or unread):
            return BuiltMission(phases, None, [], self.notes)
        phases = self.served(phases, life)

        def line_of(key: str) -> tuple[int, int]:
            of_bank = getattr(self.bank, key) is not None and not (unread and key == "ambient")
            setting = locate(*self.path, "intermittent" if of_bank else key)
            setting = locate(*path, int(own[key].argmax()), key) if mission and own[key].any() else setting
            return (locate(*self.path, key) if of_bank else locate(key)).line, setting.line

        ambient = spec.ambient if unread or (shared and self.bank.ambient is None) else self.bank.ambient
        stated = Statements(self.bank, ambient, unread, own, shared, line_of)
        harsher, restated = with_harsher_statements(phases, stated)
        return BuiltMission(harsher, phases if restated else None, restated, self.notes)

    def served(self, phases: Phases, life: float | None) -> Phases:
        """A climate's days are in no order, so a life that ends within them takes the hottest."""
        if life is None or (phases.origin == "climate" and life >= phases.duration.sum()):
            return phases
        order = None
        if phases.origin == "climate":
            order = (-phases.ambient).argsort()
            self.notes.append("The required life is shorter than the climate: it is taken to fall in the hottest hours")
        return replace(phases, served=shares_served(phases.duration, life, order))

    def listed(self, origin: Any, phases: tuple[Phase, ...], path: Path) -> Phases:
        numbers, indices = [], []
        for row, phase in enumerate(phases):
            ambient, airflow = _first(phase.ambient, self.ambient), _first(phase.airflow, self.airflow)
            least, most = phase.voltage or self.voltage
            numbers.append((phase.duration, ambient, phase.load, most, least, airflow, 1.0))
            ripple = BANK_RIPPLE if phase.ripple is None else self.spectrum(phase.ripple, (*path, row, "ripple"))
            owner = (*path, row) if phase.intermittent else self.path
            indices.append((ripple, self.cycle(phase.intermittent or self.bank.intermittent, (*owner, "intermittent"))))
        duration, *stress, scale = np.array(numbers).T.copy()
        spectrum, cycle = np.array(indices).T
        names = tuple(phase.name or f"phase {row}" for row, phase in enumerate(phases, 1))
        ambients, load, voltages, least_voltages, airflows = stress
        columns = (duration, duration / duration.sum(), ambients, load, voltages, least_voltages, airflows)
        resolved = tuple(self.spectra), tuple(self.cycles), tuple(self.waveforms)
        return Phases(origin, "", names, *columns, spectrum, scale, cycle, *resolved, scale.copy(), 0 * cycle)

    def logged(self, origin: Any, log: MissionLog) -> Phases:
        def column(values: Array | None, default: float) -> Array:
            return np.full(len(log.duration), default) if values is None else values

        self.notes += log.notes
        ripple, scale = self.logged_ripple(log)
        cycle = self.cycle(self.bank.intermittent, (*self.path, "intermittent"))
        return Phases(
            origin=origin,
            title=log.title,
            names=log.names,
            duration=log.duration,
            served=log.duration / log.duration.sum(),
            ambient=column(log.ambient, self.ambient),
            load=column(log.load, 1.0),
            voltage=column(log.voltage, self.voltage.high),
            least_voltage=column(log.voltage, self.voltage.low),
            airflow=column(log.airflow, self.airflow),
            spectrum=np.full(len(log.duration), ripple),
            ripple_scale=column(scale, 1.0),
            cycle=np.full(len(log.duration), cycle),
            spectra=tuple(self.spectra),
            cycles=tuple(self.cycles),
            waveforms=tuple(self.waveforms),
            ripple_gain=np.ones(len(log.duration)),
            line=np.zeros(len(log.duration), dtype=np.intp),
        )

    def logged_ripple(self, log: MissionLog) -> tuple[int, Array | None]:
        if log.ripple is None:
            return BANK_RIPPLE, None
        if log.ripple_frequency is not None:
            return self.spectrum((AtFrequency(1.0, log.ripple_frequency),), self.path), log.ripple
        own = self.spectra[BANK_RIPPLE]
        if own is None or not own.rms:
            at = self.design.document.locate(*self.path)
            raise at.error("the mission file's ripple column has no frequency: add `ripple_frequency` to the mission")
        self.notes.append("The mission file's ripple is given the spectrum of the bank's `ripple`")
        return BANK_RIPPLE, log.ripple / own.rms

    def spectrum(self, ripple: Ripple, path: Path) -> int:
        if ("ripple", ripple) not in self.known:
            spectrum, waveforms, notes = self.design.spectrum(ripple, path)
            self.waveforms += waveforms
            self.notes += notes
            self.known["ripple", ripple] = len(self.spectra)
            self.spectra.append(spectrum)
        return self.known["ripple", ripple]

    def cycle(self, cycle: Intermittent | None, path: Path) -> int:
        if cycle is None or isinstance(cycle, str) or (isinstance(cycle, OnOff) and not cycle.off):
            return NO_CYCLE
        if ("cycle", cycle) not in self.known:
            steps = _steps(cycle)
            spectra = [
                PHASE_RIPPLE if step.ripple is None else self.spectrum(step.ripple, (*path, "steps", row, "ripple"))
                for row, step in enumerate(steps)
            ]
            hours, loads = np.array([(step.duration, step.load) for step in steps]).T
            self.known["cycle", cycle] = len(self.cycles)
            self.cycles.append(Cycle(hours, loads, np.array(spectra)))
        return self.known["cycle", cycle]


def _steps(cycle: OnOff | Steps | tuple[CycleStep, ...]) -> tuple[CycleStep, ...]:
    if isinstance(cycle, OnOff):
        return CycleStep.model_construct(duration=cycle.on), CycleStep.model_construct(duration=cycle.off, load=0.0)
    return cycle.steps if isinstance(cycle, Steps) else cycle


def _swing(waveforms: list[Waveform]) -> tuple[float, float] | None:
    """A table of frequencies has no trace."""
    traces = [waveform.trace_amperes for waveform in waveforms]
    if not traces or not all(trace.size for trace in traces):
        return None
    return sum(float(trace.max()) for trace in traces), -sum(float(trace.min()) for trace in traces)
