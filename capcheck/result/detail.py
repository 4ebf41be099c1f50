"""What a report shows beyond the verdict: the working, and the data of its tables and charts."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..judging.findings import Finding
from ..physics.arrays import Array
from ..quantities.kinds import Kind


class Step(NamedTuple):
    """One line of working. Any of the texts but the label may be empty.

    `formula` and `values` are typeset: `T_h` has a subscript, `2^(a)` a power, `a ÷ b` is a fraction, `√(a)` a root,
    and `[100 Hz]` a small note on the term before it. Operators have a space on each side.
    """

    label: str
    formula: str
    values: str  # the formula with the numbers put in
    result: str
    source: str = ""


class Section(NamedTuple):
    title: str
    steps: tuple[Step, ...]
    remark: str = ""  # such as the phase that the numbers are for
    own_symbols: tuple[str, ...] = ()  # those that its own steps define, whatever they mean elsewhere
    aside: bool = False  # the HTML folds it, and a PDF leaves it out


class RatingUse(NamedTuple):
    """A stress against its rating, in the worst phase. None is not known."""

    actual: float | None
    rating: float | None
    kind: Kind
    stress: str  # what the actual value is, as in "hot spot"
    findings: tuple[Finding, ...]  # of the rules that bear on this rating


class Disagreement(NamedTuple):
    """Between the models in range that give the shortest and the longest life."""

    shortest: str
    longest: str
    causes: dict[str, float]  # factors whose product is the ratio of the two lives; empty if they cannot be told apart


class PhaseRow(NamedTuple):
    """A phase, or a band of a long mission's ambient. None is not known. Lives are the governing model's."""

    name: str
    hours: float
    time_share: float
    ambient: float | None  # with local heating; in a band, the highest, as are the next four
    voltage: float | None
    ripple: float | None
    self_heating: float | None
    hot_spot: float | None
    life: float | None  # by the vendor's formula
    wear_life: float | None  # with the pack's floor
    damage_share: float | None  # of `wear_life`'s damage
    consumed: float | None  # of the life, by this phase, within the required life


class RouteRow(NamedTuple):
    """A route to the self-heating that has its inputs."""

    title: str
    used: bool
    rise: float | None  # K, in the worst phase, as if always on
    reason: str  # why it gave no number, or a caveat on its number


class LifeCurve(NamedTuple):
    wear_life: Array  # h, for each of the ambients; NaN where the model gave no number
    in_range: NDArray[np.bool_]


class LifeAgainstAmbient(NamedTuple):
    """The whole mission made warmer and cooler. The ambients are those of its hottest phase, with local heating."""

    ambients: Array
    design_ambient: float
    curves: dict[str, LifeCurve]  # by model


class CycleTrace(NamedTuple):
    """One cycle in periodic steady state, in the hottest phase that runs it."""

    phase: str
    seconds: Array
    hot_spot: Array
    case: Array
    ambient: float


class EsrOverLife(NamedTuple):
    """The bank's ESR on Venet's curve, drawn to reach its end-of-life value at the governing model's wear life."""

    hours: Array
    ohms: Array
    frequency: float
    temperature: float | None  # at which the values hold; None: ESR does not follow temperature
    limit: float | None  # `max_esr`
    cold_ohms: float | None  # aged and cold, where that is what `max_esr` is judged on


class Headroom(NamedTuple):
    """How far the stress may go with every error rule that heat bears on still holding. None: no value passes."""

    ambient: float  # the design's, in its hottest phase, with local heating
    max_ambient: float | None
    ambient_rule: str | None  # the rule that fails first
    ripple: float | None  # the design's, A rms, in its heaviest phase; None if there is none or it is not known
    max_ripple: float | None
    ripple_rule: str | None
    max_hot_spot: float | None  # the highest that still gives the life
    region: tuple[tuple[float, float], ...]  # the safe region's edge: (ripple, highest ambient), by rising ripple


class LifeDistribution(NamedTuple):
    """From the Monte Carlo run: the life by which each share has worn out."""

    shares: Array
    capacitor_hours: Array
    bank_hours: Array
    draws: int
    seed: int
    spreads: dict[str, str]  # each input's stated spread, in words


@dataclass(frozen=True)
class BankDetail:
    inputs: tuple[Section, ...]  # the part, the stress and the requirements as read: label and result only
    phases: tuple[PhaseRow, ...]
    phases_are_bands: bool  # a long mission, as a histogram of its ambient
    other_histograms: dict[str, tuple[tuple[str, float], ...]]  # of a long mission: quantity -> (band, share of time)
    routes: tuple[RouteRow, ...]
    life_against_ambient: LifeAgainstAmbient | None
    cycles: tuple[CycleTrace, ...]
    esr_over_life: EsrOverLife | None
    headroom: Headroom | None
    distribution: LifeDistribution | None
    working: tuple[Section, ...]  # the physics
    model_working: dict[str, Section]  # by model, for those that gave a number
    rule_working: dict[str, Step]  # by rule, for those that were judged
    ratings: dict[str, RatingUse]  # voltage, ripple, temperature and life
    disagreement: Disagreement | None
