"""A signal as a file holds it: choosing it, its run and its unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...model.waveform_file import Scale, find_unit
from ...physics.arrays import Array
from ...problems import Location
from ..tables.columns import listed

MAX_POINTS = 20_000_000
TOO_MANY_POINTS = f"this waveform has over {MAX_POINTS:,} points: export a shorter stretch of it"
_CURRENT = r"(?:i[a-z]?\([^()]+\)|@?[\w.:]+\[i[a-z]?\]|[\w.:]+#branch)"
_CURRENT_NAME = re.compile(rf"[-+]?{_CURRENT}(?:[-+]{_CURRENT})*", re.I)
_VOLTAGE_NAME = re.compile(r"[-+]?v\([^()]+\)(?:[-+]v\([^()]+\))*", re.I)
_NOT_SURELY_CURRENT = re.compile(
    r"(?i)^(ch(an(nel)?)?[ _]?\w?|c?\d|math\s?\d?|ampl\w*|value)$|volt|spannung|tensi[oó]n|power|/ ?v\b|v\(|^[uv]"
)
_COUNT = re.compile(
    r"(?i)counts|lsb|div|ticks|p\.? ?u\.?|deg(rees)?|rad|[x×*]? ?(1e[-+]?[0-9]+|10\^?[-+]?[0-9]*|0[.,]0*1) ?[mun]?[sav]"
)


class Run(NamedTuple):
    seconds: Array
    values: Array
    label: str = ""


@dataclass(frozen=True)
class Signal:
    name: str
    unit: str | None  # as the file spells it
    runs: list[Run]
    notes: list[str] = field(default_factory=list)


def unit_from_name(name: str) -> str | None:
    """SPICE names say what they are: I(C1), @c1[i], v1#branch, V(out)."""
    bare = name.replace(" ", "")
    return "A" if _CURRENT_NAME.fullmatch(bare) else "V" if _VOLTAGE_NAME.fullmatch(bare) else None


def is_count(unit: str) -> bool:
    """A unit whose size only the spec can give: counts, ticks, per unit, or a multiple such as `x10 A`."""
    return _COUNT.fullmatch(unit) is not None


def choose_signal(names: dict[int, Sequence[str]], wanted: str | None, at: Location) -> int:
    """The key of the wanted signal. `names` gives each one's spellings by column number, the one to show first."""
    present = listed([spellings[0] for spellings in names.values()])
    if not names:
        raise at.error("this file holds no signal: export the capacitor's current too")
    if wanted is None:
        if len(names) > 1:
            raise at.error(f"this file holds several signals: add `signal`, one of {present}")
        return next(iter(names))
    found = [number for number, spellings in names.items() if _fold(wanted) in map(_fold, spellings)]
    if len(found) > 1:
        raise at.error(f"the columns {listed([str(n) for n in found])} are all named '{wanted}': give one's number")
    if found:
        return found[0]
    if (match := re.fullmatch(r"(?:column|col)?([0-9]{1,6})", _fold(wanted))) and int(match[1]) in names:
        return int(match[1])
    raise at.error(f"there is no signal '{wanted}' in this file: choose from {present}")


def _fold(name: str) -> str:
    """ngspice calls i(v1) v1#branch too."""
    return re.sub(r"^(.+)#branch$", r"i(\1)", "".join(name.casefold().split()))


def split_runs(seconds: Array, values: Array) -> list[Run]:
    """A new run starts wherever time falls back."""
    starts = np.flatnonzero(seconds[1:] < seconds[:-1]) + 1
    return [Run(*pair) for pair in zip(np.split(seconds, starts), np.split(values, starts), strict=True)]


def choose_run(runs: list[Run], step: int | None, at: Location) -> Run:
    if (step or 1) <= len(runs) and (step or len(runs) == 1):
        return runs[(step or 1) - 1]
    if len(runs) == 1:
        raise at.error(f"there is no step {step}: this file holds one run, so remove `step`")
    choices = listed(
        [f"{number} ({run.label or f'{len(run.seconds):,} points'})" for number, run in enumerate(runs, 1)]
    )
    cause = f"there is no step {step}" if step else f"this file holds {len(runs)} runs"
    raise at.error(f"{cause}: set `step` to one of {choices}")


def amperes_per_value(signal: Signal, scale: Scale | None, at: Location, notes: list[str]) -> float:
    unit = find_unit(signal.unit) if signal.unit else None
    if signal.unit and is_count(signal.unit):
        if scale is None or scale.per:
            raise at.error(f"{signal.name} is in '{signal.unit}': set `scale` to the current that 1 stands for")
    elif signal.unit and (unit is None or unit.base == "s"):
        raise at.error(f"{signal.name} is in '{signal.unit}': choose a signal in amperes, or in volts with a `scale`")
    if scale is None:
        if unit and unit.base == "V":
            raise at.error(f"{signal.name} is in volts: choose a current, or add the probe's `scale`, as in 10 A/V")
        if unit is None and _NOT_SURELY_CURRENT.search(signal.name):
            raise at.error(
                f"{signal.name} states no unit: add `scale`, as in 10 A/V for a probe's volts, or 1 A for amperes"
            )
        if unit is None:
            notes.append("the file states no unit for the signal: it was read as amperes (set `scale` if it is not)")
        return unit.factor if unit else 1.0
    if unit and unit.base != scale.per:
        remedy = "remove `scale`" if unit.base == "A" else "write `scale` as in 10 A/V"
        raise at.error(f"{signal.name} is in {signal.unit}, which the scale {scale.text} does not fit: {remedy}")
    notes.append(f"scaled by {scale.text}")
    return scale.amperes * (unit.factor if unit else 1.0)
