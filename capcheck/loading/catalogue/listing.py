"""A part's main figures as a plain row, so that thousands can be searched and screened without building each."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from typing import Any, NamedTuple

from ...model.curves import at_frequency
from ...model.part import Part
from ...quantities import kinds
from ...quantities.kinds import Kind
from ...quantities.parse import read_quantity
from .series import NOT_GIVEN, Keys, Series

_NEEDS_NO_QUOTES = re.compile(r"(?!null$)[\w±+-](?:[\w.±%°/@+ -]*[\w%])?", re.IGNORECASE)


class Listing(NamedTuple):
    """In F, V, °C, h, A, Hz and m. None is what the data sheet does not give."""

    number: str
    manufacturer: str | None
    series: str | None
    technology: str
    terminals: str | None
    capacitance: float
    rated_voltage: float
    rated_temperature: float
    rated_life: float | None
    life_includes_ripple: bool
    rated_ripple: float | None
    ripple_frequency: float | None
    diameter: float | None
    length: float | None
    source: str | None
    second_hand: bool
    keys: Callable[[], Keys]  # the whole part, as a spec writes it
    discontinued: bool = False

    def part(self) -> Part:
        return Part.model_validate(self.keys())

    def written(self, indent: str = "") -> Iterator[str]:
        """The lines of YAML that a spec's `parts` would hold."""
        keys = self.keys()
        yield f"{indent}{_flow(self.number)}:"
        yield from (f"{indent}  {key}: {_flow(keys[key])}" for key in sorted(keys, key=list(Part.model_fields).index))


def _flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_flow, value)) + "]"
    text = str(value)
    return text if _NEEDS_NO_QUOTES.fullmatch(text) and text[:2] != "- " else json.dumps(text, ensure_ascii=False)


def listings_of(series: Series) -> Iterator[Listing]:
    wanted = ("manufacturer", "technology", "terminals", "source", "rated_temperature", "rated_life", "rated_ripple")
    columns = map(series.column, (*wanted, "life_includes_ripple", "discontinued"))
    for cells, maker, technology, terminals, source, temperature, life, ripple, with_ripple, discontinued in zip(
        series.rows, *columns, strict=True
    ):
        yield Listing(
            cells[0],
            maker,
            series.name,
            technology,
            terminals,
            _farads(cells[1]),
            float(cells[2]),
            _quantity(temperature, kinds.TEMPERATURE),
            life and _quantity(life, kinds.TIME),
            with_ripple == "true" and not series.second_hand,
            *_ripple(ripple),
            _metres(cells[3]),
            _metres(cells[4]),
            source,
            series.second_hand,
            partial(series.keys, cells),
            discontinued == "true",
        )


def listing_of(number: str, part: Part, typed: Mapping[str, Any]) -> Listing:
    """Of a part from a user's own file."""
    current, frequency = part.rated_ripple if isinstance(part.rated_ripple, tuple) else (None, None)
    return Listing(
        number,
        part.manufacturer,
        part.series,
        part.technology,
        part.terminals,
        part.capacitance,
        part.rated_voltage,
        part.rated_temperature,
        part.rated_life.hours if part.rated_life else None,
        part.life_includes_ripple,
        current,
        frequency,
        part.diameter,
        part.length,
        part.source,
        False,
        partial(dict, typed),
    )


@cache
def _quantity(text: str, kind: Kind) -> float:
    return read_quantity(text, kind)[0]


@cache
def _farads(cell: str) -> float:
    return float(f"{cell}e-6")


@cache
def _metres(cell: str) -> float | None:
    return None if cell == NOT_GIVEN else float(f"{cell}e-3")


@cache
def _ripple(text: str | None) -> tuple[float | None, float | None]:
    if text is None or text == "none":
        return None, None
    number, _, rest = text.partition(" ")
    power, frequency = _ripple_unit(rest)
    return float(number + power), frequency


@cache
def _ripple_unit(text: str) -> tuple[str, float | None]:
    """`mA @ 100 kHz` as the exponent to write after a number, and the frequency."""
    amperes, frequency = at_frequency(f"1 {text}", kinds.CURRENT)
    return f"{amperes:.0e}".removeprefix("1"), frequency
