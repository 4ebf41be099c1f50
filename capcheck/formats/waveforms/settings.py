"""What an instrument writes above or beside its samples: the interval, the length and the units."""

import re
from collections import defaultdict
from typing import NamedTuple

from ...model.waveform_file import find_unit
from ..tables.headers import stated_unit

_INTERVAL_KEYS = (
    *("increment", "sampleinterval", "samplingperiod", "sampleperiod", "tinc", "xincrement", "xinc", "deltax"),
    "hresolution",
)
_LENGTH_KEYS = ("recordlength", "segmentsize", "memorylength", "numberofdatapoints")
_VERTICAL = re.compile(r"(vertical|vert|v|y|yaxis|signal|amplitude|channel)?units?(label)?")
_HORIZONTAL = re.compile(r"(horizontal|horiz|hor|h|x|xaxis|time)units?(label)?")
_SOURCE = re.compile("source")
_BARE_KEYS = ("unit", "units")  # these may also name the unit under test
_NO_UNIT = ("u", "unknown", "none", "?", "-")
_NUMBER_AND_UNIT = re.compile(r"(?:\w+:)?\s*([-+]?[0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]+)?)\s*([^\d\s]*)(?: .*)?")
_MOST_VALUES = 16


class _Setting(NamedTuple):
    place: int  # of its name, in its row
    values: list[str]


class Settings:
    """Channels saved side by side each have their own settings, at the left of their block."""

    def __init__(self, rows: list[list[str]]) -> None:
        self._by_key: dict[str, list[_Setting]] = defaultdict(list)
        for row in rows:
            for place, text in enumerate(row):
                name, *value = re.split(r"\s*[=:]\s*", text[:200], maxsplit=1)
                if key := re.sub(r"\(s\)|[^a-z0-9]", "", name.lower()):
                    after = row[place + 1 : place + 1 + _MOST_VALUES]
                    after = after[: after.index(text)] if text in after else after
                    self._by_key[key].append(_Setting(place, [word for word in (*value, *after) if word]))

    def set(self, key: str, value: str) -> None:
        self._by_key[key] = [_Setting(0, [value])]

    def _values(self, key: str, place: int) -> list[str]:
        """Of the setting nearest to the left of this place."""
        found = self._by_key.get(key, [])
        return max(found, key=lambda one: one.place if one.place <= place else -1).values if found else []

    def _matching(self, keys: re.Pattern[str], place: int) -> list[str]:
        """The longest name says most: `Vertical Units` before `Unit`."""
        named = sorted(filter(keys.fullmatch, self._by_key), key=len, reverse=True)
        for key in named:
            values = self._values(key, place)
            if values and (key not in _BARE_KEYS or names_a_unit(values[0])):
                return values
        return []

    def number(self, place: int, *keys: str) -> float | None:
        """In seconds, if a unit follows it in its cell or in the next."""
        for key in keys:
            values = self._values(key, place)
            if values and (match := _NUMBER_AND_UNIT.fullmatch(values[0])):
                unit = find_unit(match[2] or "".join(values[1:2]))
                if unit or not match[2]:
                    return float(match[1].replace(",", ".")) * (unit.factor if unit else 1.0)
        return None

    def interval(self, place: int) -> float | None:
        return self.number(place, *_INTERVAL_KEYS)

    def points(self, place: int) -> float | None:
        return self.number(place, *_LENGTH_KEYS)

    def source(self, place: int) -> str:
        return "".join(self._matching(_SOURCE, place)[:1])

    def horizontal_unit(self, place: int) -> str | None:
        return next(iter(_units(self._matching(_HORIZONTAL, place))), None)

    def vertical_unit(self, place: int, name: str, signals: list[int]) -> str | None:
        """From `Vertical Units,V,A` or `CH1:V CH2:A`. `signals` are the places of all the signals."""
        values = self._matching(_VERTICAL, place)
        words = " ".join(values).split()
        if by_name := dict(word.split(":", 1) for word in words if ":" in word):
            return next((unit for channel, unit in by_name.items() if channel.lower() == name.lower()), None)
        units = _units(words if all(map(find_unit, words)) else values)
        if len(units) == len(signals) + 1 and (first := find_unit(units[0] or "")) and first.base == "s":
            units = units[1:]
        if len(units) == len(signals):
            return units[signals.index(place)]
        return " or ".join(dict.fromkeys(filter(None, units))) or None


def names_a_unit(text: str) -> bool:
    return bool(find_unit(text) or stated_unit(text))


def _units(values: list[str]) -> list[str | None]:
    """Up to the next setting. The first is kept even if it is not known as a unit, to be refused by name."""
    units: list[str | None] = []
    for value in (value.strip("()[] ")[:40] for value in values):
        if value.lower() in _NO_UNIT:
            units.append(None)
        elif names_a_unit(value) or not units:
            units.append(value)
        else:
            break
    return units
