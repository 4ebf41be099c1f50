"""The damage by phase; for a long mission, by band of ambient."""

import numpy as np

from ..analysis import BankFacts
from ..analysis.life_facts import governing_life
from ..physics.arrays import Array, Index
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show, show_number
from ..result.detail import PhaseRow

MAX_ROWS = 24
_MAX_BANDS = 14


def is_long(facts: BankFacts) -> bool:
    return len(facts.phases) > MAX_ROWS


def _bands(values: Array) -> list[tuple[float, float, Index]]:
    """(from, to, rows) in round steps, without the empty ones."""
    span = float(values.max() - values.min())
    if span < 1e-9:
        return [(float(values[0]), float(values[0]), np.arange(len(values)))]
    decade = 10 ** np.floor(np.log10(span / _MAX_BANDS))
    width = next(step * decade for step in (1, 2, 5, 10, 20) if span / (step * decade) < _MAX_BANDS)
    band = np.floor(values / width + 1e-9)
    return [(float(n * width), float((n + 1) * width), np.flatnonzero(band == n)) for n in np.unique(band)]


def _band_name(low: float, high: float, kind: k.Kind) -> str:
    if low == high:
        return show(low, kind)
    return f"{show_number(low, 4) if kind is k.TEMPERATURE else show(low, kind)} to {show(high, kind)}"


def _groups(facts: BankFacts) -> list[tuple[str, Index]]:
    if not is_long(facts):
        return [(facts.phases.name(row), np.array([row])) for row in range(len(facts.phases))]
    ambient = facts.if_known("ambient")
    if ambient is None:
        return [("all phases", np.arange(len(facts.phases)))]
    return [(_band_name(low, high, k.TEMPERATURE), rows) for low, high, rows in _bands(ambient)]


def rows(facts: BankFacts) -> tuple[PhaseRow, ...]:
    hours, required = facts.phases.duration, facts.if_known("required_life")
    try:
        lives = governing_life(facts).phase_lives, governing_life(facts).floored_phase_lives
    except Missing:
        lives = None, None
    columns = [facts.if_known(name) for name in ("ambient", "voltage", "ripple_current", "self_heating", "hot_spot")]
    table = []
    for name, group in _groups(facts):
        time = float(hours[group].sum())
        share = time / float(hours.sum())
        ambient, voltage, ripple, rise, hot_spot = (
            None if column is None else float(column[group].max()) for column in columns
        )
        life, wear = (None if each is None else time / float((hours[group] / each[group]).sum()) for each in lives)
        served = float((facts.phases.served[group] / lives[1][group]).sum()) if lives[1] is not None else 0.0
        damage = served * facts["wear_life"] if wear else None
        consumed = served * required if wear and required else None
        table.append(
            PhaseRow(name, time, share, ambient, voltage, ripple, rise, hot_spot, life, wear, damage, consumed)
        )
    return tuple(table)


def other_histograms(facts: BankFacts) -> dict[str, tuple[tuple[str, float], ...]]:
    hours, found = facts.phases.duration, {}
    for title, name, kind in (("Ripple current", "ripple_current", k.CURRENT), ("Voltage", "voltage", k.VOLTAGE)):
        values = facts.if_known(name)
        if is_long(facts) and values is not None and len(bands := _bands(values)) > 1:
            found[title] = tuple(
                (_band_name(low, high, kind), float(hours[at].sum() / hours.sum())) for low, high, at in bands
            )
    return found
