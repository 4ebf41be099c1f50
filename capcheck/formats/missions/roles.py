"""Which column of a log holds what. A column is taken only where its header leaves no doubt."""

import re
from dataclasses import replace
from typing import NamedTuple

from ...model.mission_file import ByColumn, MissionFile
from ...problems import InputError, Location, Problem
from ...quantities import kinds
from ...quantities.parse import QuantityError, find_unit
from ..tables.columns import Column, listed
from .gaps import QUANTITIES


class _Words(NamedTuple):
    sure: str  # one of these names the quantity...
    beside: str = ""  # ...if the header's other words are among these
    doubtful: str = ""  # these suggest it


_ROLES = {
    "duration": _Words("duration dwell hours hrs minutes days dt", "time phase step operating of", "length period"),
    "time": _Words(
        "time timestamp datetime elapsed hour minute seconds unix epoch zeit stamp",
        "date and local utc gmt of day test log run t",
    ),
    "date": _Words("date datum"),
    "ambient": _Words("ambient amb temperature temp tamb ta bulb", "air t local dry", "temperatur"),
    "load": _Words("load", "factor level relative output percent pct fraction", "loading"),
    "ripple": _Words("ripple irms iripple", "current rms i capacitor cap bank", "current"),
    "voltage": _Words("voltage vdc vbus vcap udc volts", "dc bus link capacitor cap bank applied operating v u"),
    "airflow": _Words("airflow airspeed air", "flow speed velocity"),
    "name": _Words("name phase mode state label segment", "operating mission"),
    "frequency": _Words("frequency freq", "ripple"),
}
_ANY_TEMPERATURE = frozenset({"temperature", "temp", "t"})  # the ambient, only if the log has no other
_FORMAT_WORDS = frozenset({"yyyy", "yy", "mm", "dd", "hh", "ss", "m", "d", "h"})
_OTHER_QUANTITIES = frozenset({"humidity", "rh", "hum", "soc", "efficiency", "wind", "dew", "cloud", "battery"})
_UNIT_IN_NAME = {"hours": "h", "hrs": "h", "hour": "h", "minutes": "min", "minute": "min", "seconds": "s"}
_UNIT_IN_NAME |= {"days": "d", "percent": "%", "pct": "%", "fraction": "fraction", "volts": "V"}


def names_a_role(column_words: frozenset[str]) -> bool:
    return any(column_words & set(words.sure.split()) for words in _ROLES.values())


def assign_roles(columns: list[Column], options: MissionFile, header: Location, at: Location) -> dict[str, Column]:
    """By the keys of `columns`, and `date` and `frequency`."""
    named = (options.columns or ByColumn()).model_dump(exclude_none=True)
    roles = {role: _named(columns, wanted, at) for role, wanted in named.items() if wanted.lower() != "none"}
    if len({column.number for column in roles.values()}) < len(roles):
        raise at.error("`columns` names one column for two quantities: give each its own")
    free = [column for column in columns if all(column is not taken for taken in roles.values())]
    timed = roles.keys() & {"time", "duration"}
    wanted = [role for role in _ROLES if role not in named and not (timed and role in ("time", "duration"))]
    sure = {role: [column for column in free if _sure_role(column) == role] for role in wanted}
    unclaimed = [column for column in free if _sure_role(column) is None]
    problems = []
    for role, found in sure.items():
        doubtful = found or [column for column in unclaimed if _suggests(column, role)]
        if role == "ambient" and len(found) == 1 and found[0].words <= _ANY_TEMPERATURE:
            found = doubtful = found + [column for column in unclaimed if _suggests(column, role)]
        if len(found) == 1:
            roles[role] = found[0]
        elif doubtful and (role in QUANTITIES or (found and role in ("time", "duration"))):
            problems.append(Problem(header._replace(column=doubtful[0].number), _unclear(role, doubtful)))
    if problems:
        raise InputError(problems)
    if not roles.keys() & {"time", "date", "duration"} and (stamps := list(filter(_holds_stamps, unclaimed))):
        roles["time"] = stamps[0]
    units = (options.units or ByColumn()).model_dump(exclude_none=True)
    if unused := sorted(units.keys() - roles.keys()):
        raise at.error(f"`units` gives {unused[0]}, but no column is read as that: name one under `columns`")
    return {role: _with_unit(role, column, units.get(role), at) for role, column in roles.items()}


def _named(columns: list[Column], wanted: str, at: Location) -> Column:
    def fold(text: str) -> str:
        return "".join(text.casefold().split())

    found = [column for column in columns if fold(column.header) == fold(wanted)]
    found = found or [column for column in columns if fold(column.name) == fold(wanted)]
    found = found or [column for column in columns if str(column.number) == wanted]
    if len(found) > 1:
        raise at.error(f"the columns {listed([str(c.number) for c in found])} are all '{wanted}': give one's number")
    if not found:
        raise at.error(f"there is no column '{wanted}': choose from {listed([column.label for column in columns])}")
    return found[0]


def _sure_role(column: Column) -> str | None:
    words = column.words
    if words == {"t"}:
        return "ambient" if column.has_unit_of(kinds.TEMPERATURE) else "time"
    for role, (sure, beside, _) in _ROLES.items():
        rest = words - set(sure.split()) - set(beside.split())
        if role in ("time", "date", "duration"):
            rest = frozenset(word for word in rest - _FORMAT_WORDS if not word.isdigit())
        if words & set(sure.split()) and not rest:
            return role
    return None


def _suggests(column: Column, role: str) -> bool:
    if role not in QUANTITIES or column.words & _OTHER_QUANTITIES:
        return False
    hints = set(f"{_ROLES[role].sure} {_ROLES[role].doubtful}".split()) - {"air"}
    return bool(column.words & hints) or column.has_unit_of(QUANTITIES[role])


def _holds_stamps(column: Column) -> bool:
    return re.match(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4}", column.cells[0]) is not None


def _unclear(role: str, columns: list[Column]) -> str:
    labels = " or ".join(column.label for column in columns[:10])
    return (
        f"it is unclear whether {labels} is the {role}: add `columns: {{{role}: {columns[0].number}}}` to the "
        f"mission, with the column's number or header, or `{{{role}: none}}` if the file does not give it"
    )


def _with_unit(role: str, column: Column, stated: str | None, at: Location) -> Column:
    kind = QUANTITIES.get(role, kinds.TIME)
    if stated is None:
        implied = next((_UNIT_IN_NAME[word] for word in sorted(column.words) if word in _UNIT_IN_NAME), None)
        bracketed = re.search(r"(?i)[(\[](p\.?u\.?|fraction|0 ?(-|to|\.\.) ?1)[)\]]", column.header)
        return replace(column, unit=column.unit or ("fraction" if bracketed else implied))
    try:
        unit = find_unit(stated, kind)
        if unit is None and (role, stated.lower()) != ("load", "fraction"):
            example = "% or fraction" if role == "load" else kind.symbol
            raise at.error(f"units: '{stated}' is not a unit of {kind.name}: write it as in {example}")
        if column.unit and find_unit(column.unit, kind) != unit:
            raise at.error(f"units: {column.label} says it is in {column.unit}, not {stated}: correct one of them")
    except QuantityError as error:
        raise at.error(f"units: {error}") from None
    return replace(column, unit=stated)
