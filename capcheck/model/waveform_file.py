"""How a spec names a waveform."""

import re
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, model_validator

from ..files.validation import At, Block
from ..quantities import kinds
from ..quantities.parse import normalise, read_quantity
from ..quantities.signs import fold_signs
from . import fields as f

_PREFIXES = {"p": 1e-12, "n": 1e-9, "u": 1e-6, "m": 1e-3, "": 1.0, "k": 1e3}
_PREFIX_WORDS = {"pico": "p", "nano": "n", "micro": "u", "milli": "m", "kilo": "k"}
_UNIT_WORDS = {"s": "s sec secs second seconds", "A": "a amp amps ampere amperes", "V": "v volt volts"}
_NUMBER_AND_UNIT = re.compile(r"(.*[0-9.])\s*([^0-9]*)", re.S)


class Unit(NamedTuple):
    base: str  # s, A or V
    factor: float


class Scale(NamedTuple):
    """What turns a file's values into amperes."""

    amperes: float  # for each volt, for each ampere, or for each of the file's numbers
    per: str | None  # V, A, or None for the file's bare numbers
    text: str


def find_unit(spelling: str) -> Unit | None:
    """Seconds, amperes or volts with a prefix. A capital M could be milli or mega, so it is not read."""
    word = fold_signs(spelling).strip()
    for name, letter in _PREFIX_WORDS.items():
        if word.lower().startswith(name):
            word = letter + word[len(name) :]
    for prefix, factor in _PREFIXES.items():
        if word[: len(prefix)].replace("K", "k") == prefix:
            for base, words in _UNIT_WORDS.items():
                if word[len(prefix) :].lower() in words.split():
                    return Unit(base, factor)
    return None


def _number_and_unit(text: str) -> tuple[float, Unit | None]:
    match = _NUMBER_AND_UNIT.fullmatch(normalise(text))
    if match is None:
        return 1.0, find_unit(text)
    unit = find_unit(match[2])
    return (read_quantity(match[1], kinds.COUNT).value if unit else 1.0), unit


def _seconds(value: Any) -> float:
    text = f.scalar(value, "20 ms")
    if text.strip() == "0":
        return 0.0
    number, unit = _number_and_unit(text)
    if unit and unit.base == "s":
        return number * unit.factor
    return f.quantity(text, kinds.TIME, "any") * kinds.SECONDS_PER_HOUR


def _interval(value: Any) -> float:
    if (seconds := _seconds(value)) <= 0:
        raise ValueError(f"'{value}' must be more than zero, as in 2 ns")
    return seconds


def _scale(value: Any) -> Scale:
    text = str(f.scalar(value, "10 A/V"))
    above, slash, below = text.partition("/")
    (top, top_unit), (bottom, bottom_unit) = _number_and_unit(above), _number_and_unit(below)
    if top_unit and top and bottom and (bottom_unit or not slash):
        ratio = abs(top * top_unit.factor / (bottom * (bottom_unit.factor if bottom_unit else 1)))
        bases = top_unit.base, bottom_unit.base if bottom_unit else None
        if bases in (("A", "V"), ("A", "A"), ("A", None)):
            return Scale(ratio, bases[1], text)
        if bases == ("V", "A"):
            return Scale(1 / ratio, "V", text)
    if not slash and re.search(r"(?i)(ω|ohms?)$", normalise(text)):
        return Scale(1 / f.quantity(text, kinds.RESISTANCE), "V", text)
    raise ValueError(f"'{text}' is not a probe scale: write 10 A/V, 100 mV/A, or a shunt's resistance, as in 10 mΩ")


_Seconds = Annotated[float, *f.reads(_seconds, {"type": ["string", "number"], "examples": ["20 ms"]})]
_Interval = Annotated[float, *f.reads(_interval, {"type": "string", "examples": ["2 ns"]})]
_Scale = Annotated[Scale, *f.reads(_scale, {"type": "string", "examples": ["10 A/V", "100 mV/A", "10 mΩ"]})]


class WaveformFile(Block):
    """Ripple from a simulated or measured waveform, or from a table of frequencies and currents."""

    file: f.Name
    signal: f.Name | None = Field(None, description="A trace's name, or a column's number from 1")
    start: _Seconds | None = Field(None, alias="from", description="The window's start, on the file's time axis")
    end: _Seconds | None = Field(None, alias="to", description="The window's end")
    step: f.Count | None = Field(None, description="The run of a stepped simulation, from 1")
    scale: _Scale | None = Field(None, description="The probe's scale, or a shunt's resistance")
    time_unit: _Interval | None = Field(None, description="Of a time column that states none, such as ms")
    sample_interval: _Interval | None = Field(None, description="For a file without a time column")
    sheet: f.Name | None = Field(None, description="Of a workbook with several")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.start is not None and self.end is not None and self.end <= self.start:
            raise At("to", "the window must end after it starts: swap `from` and `to`")
        if self.time_unit and self.sample_interval:
            raise At("sample_interval", "give either this or `time_unit`, not both")
        return self
