"""What a table logs beside its readings: the test's conditions, and the units' impedance.

Nothing here refuses a file. A cell that cannot be read is kept with its cause, and the rule that needs it cannot pass.
"""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...problems import InputError
from ...quantities import kinds
from ...quantities.parse import QuantityError, read_quantity
from ..tables.columns import Column, starts_with_number
from ..tables.headers import split_header
from . import words

WARMEST_ROOM = 40.0  # °C
_KINDS = {
    "temperature": kinds.TEMPERATURE,
    "voltage": kinds.VOLTAGE,
    "ripple": kinds.CURRENT,
    "ripple_frequency": kinds.FREQUENCY,
    "impedance": kinds.RESISTANCE,
}
_WORDS = {
    "frequency": r"freq\w*|f",
    "impedance": r"imped[ae]n\w*|z|zmax|scheinwiderstand",
    "temperature": r"\w*temp\w*|oven|ofen|chamber|ambient|ta|tamb",
    "voltage": r"\w*volt\w*|\w*spannung|bias|[uv] ?(?:dc|test|applied|bias)",
    "ripple": r"\w*ripple\w*|i ?(?:rms|ac)|(?:load|applied|test|ac|rms) current|wechselstrom",
}
_NOT_OF_THE_TEST = re.compile(
    r"\b(?:rated|rating|nominal|nenn\w*|limits?|spec\w*|surge|category|forming|withstand\w*|rise|heating|delta|δ\w*"
    r"|tolerance|deviation|leak\w*|dcl|lc|esr|lcr|bridge|signal|level|measur(?:ing|ement)|mess\w*|bench|room|lab\w*)\b"
)
_OF_THE_TEST = re.compile(
    r"\b(?:oven|ofen\w*|chamber|test\w*|prüf\w*|applied|bias|age?ing|stress|endurance|life|load"
    r"|set ?point|conditions?)\b"
)
_OF_THE_CAN = re.compile(r"\b(?:case|can|core|surface|body|hot ?spot)\b")
_OFF = re.compile(r"(?i)off|none|no|nil|without|unbiased|unpowered|no (?:bias|load|ripple|voltage)")
_ROOM = re.compile(r"(?i)r\.?t\.?|room(?: temp\w*\.?)?|ambient")
_SPREAD = re.compile(r"\s*(?:±|\+/-)\s*[0-9.,]+(?:\s*%)?")
_HERTZ = r"[0-9][0-9.,]* ?k?hz\b"
_OF_THE_PART = re.compile(r"\b(?:part|type|series|capacitor)\b")
_IN_A_TITLE = re.compile(
    r"[0-9][0-9.,]* ?(?:(?P<temperature>(?:[°º]|deg) ?[CF]\b|℃)|(?P<voltage>k?V(?i: ?dc)?\b)"
    r"|(?P<ripple>m?A(?i: ?rms)?\b))"
)


class Logged(NamedTuple):
    """One cell."""

    condition: str  # temperature, can_temperature, voltage, ripple, ripple_frequency or impedance
    value: float  # NaN if it cannot be read
    hours: float | None  # None: it is stated for the whole test
    unit: str  # the tested unit; empty for all
    series: str  # its column, as in 'Bias (V)' of lot.csv
    line: int
    doubt: str = ""  # why it cannot be read
    bare: bool = False  # the file states no unit
    frequency: float | None = None  # of an impedance


@lru_cache(maxsize=256)
def frequency_in(text: str) -> float | None:
    """As in `ESR (mΩ) @ 100 kHz`."""
    match = re.search(_HERTZ, text[:300], re.I)
    try:
        return read_quantity(match[0], kinds.FREQUENCY).value or None if match else None
    except QuantityError:
        return None


def named_condition(header: str) -> str | None:
    """By its words alone. A plain `frequency` is that of the measurement."""
    plain = words.plain_words(header).replace("|", " ")
    named = [name for name, pattern in _WORDS.items() if re.search(rf"\b(?:{pattern})\b", plain)]
    if named and named[0] == "frequency" and "temperature" not in named:
        return "ripple_frequency" if "ripple" in named else "frequency"
    named = [name for name in named if name != "frequency"]
    if not named or _NOT_OF_THE_TEST.search(plain):
        return None
    return None if named == ["voltage", "ripple"] else named[0]  # a ripple voltage is only part of the voltage


def condition_of(column: Column) -> str | None:
    if named := named_condition(column.header):
        return named
    plain = words.plain_words(column.header)
    if _NOT_OF_THE_TEST.search(plain) or "ripple" in plain:
        return None
    by_unit = {"V": "voltage", "VDC": "voltage", "°C": "temperature", "°F": "temperature", "A": "ripple"}
    typed = re.sub(r"^[-+−0-9.,\s]*", "", next(filter(starts_with_number, column.cells), ""))
    return by_unit.get((column.unit or typed).upper().replace(" ", "").removesuffix("RMS"))


def cell_values(column: Column, condition: str) -> list[tuple[float, str]]:
    """Each value in the internal unit, or NaN with any reason why it cannot be read."""
    kind = _KINDS.get(condition, kinds.FREQUENCY)
    if re.search(r"(?i)(?:\b|(?<=a))(?:p-?p|pk|peak)\b", column.header) and condition == "ripple":
        return [(math.nan, "is a peak current, whose rms depends on the waveform" if c else "") for c in column.cells]
    unit = _stated_unit(column) or kind.symbol
    texts = [_SPREAD.sub("", cell) for cell in column.cells]
    if kind is not kinds.FREQUENCY:
        texts = [re.sub(rf"(?i)\s*(?:@|at|,|/)?\s*(?<![0-9.,]){_HERTZ}", "", text) for text in texts]
    texts = [text if re.search("[0-9]", text) else "" for text in texts]
    try:
        return [(float(value), "") for value in replace(column, cells=texts, unit=unit).values(kind, "correct it", [])]
    except InputError as error:
        return [
            (math.nan, "cannot be read: " + error.problems[0].message.partition(": ")[2] if t else "") for t in texts
        ]


def _stated_unit(column: Column) -> str | None:
    """The kHz of `Z (mΩ, 100 kHz)` is not its unit."""
    if frequency_in(column.header) is None:
        return column.unit
    bare = re.sub(rf"(?i)[\s,;@]*(?:at )?{_HERTZ}", "", column.header)
    return split_header(bare)[1] or (None if "hz" in (column.unit or "").lower() else column.unit)


def logged_in(
    column: Column, condition: str, hours: Sequence[float | None], units: Sequence[str], frequencies: Sequence[float]
) -> Iterator[Logged]:
    """`hours` is NaN for a row that does not count. `frequencies` are those that another column gives."""
    values, plain = cell_values(column, condition), words.plain_words(column.header)
    if condition == "temperature":
        if not _OF_THE_TEST.search(plain) and not any(value > WARMEST_ROOM or doubt for value, doubt in values):
            return  # of the measuring bench
        condition = "can_temperature" if _OF_THE_CAN.search(plain) else condition
    if condition == "impedance" and re.search(r"[-−] ?[0-9]+ ?(?:[°º]|℃)", column.header):
        return  # in the cold, where the part's limit does not hold
    series, unitless = f"{column.label} of {column.source.key}", not _stated_unit(column)
    of_header = frequency_in(column.header)
    for row, ((value, doubt), cell) in enumerate(zip(values, column.cells, strict=True)):
        if condition in ("voltage", "ripple") and _OFF.fullmatch(cell):
            value, doubt = 0.0, ""
        elif condition == "temperature" and _ROOM.fullmatch(cell):
            value, doubt = WARMEST_ROOM, ""
        if (math.isnan(value) and not doubt) or math.isnan(hours[row] or 0.0):
            continue
        bare = unitless and value != 0 and re.fullmatch(r"[-+−0-9.,\s]+", _SPREAD.sub("", cell)) is not None
        hertz = frequency_in(cell) or of_header or (None if math.isnan(frequencies[row]) else frequencies[row])
        value = abs(value) if condition == "voltage" else value
        entry = Logged(condition, value, hours[row], units[row], series, column.lines[row], doubt, bare, hertz)
        yield entry
        if condition == "ripple" and hertz:
            yield entry._replace(condition="ripple_frequency", value=hertz, doubt="", bare=False)


def logged_in_titles(rows: Sequence[Sequence[str]], lines: Sequence[int], file: str) -> Iterator[Logged]:
    """Lines above the header, such as `Test voltage, 200 V` and `Conditions: 85 °C, 200 V`."""
    for row, line in zip(rows, lines, strict=True):
        text = _SPREAD.sub("", " ".join(row)[:1000])
        text = re.sub(r"[(\[](\S{1,4})[)\]][ :=]*([0-9][0-9.,]*)", r"\2 \1", text)  # `Test voltage (V), 200`
        of_the_test, end = False, 0
        for match in _IN_A_TITLE.finditer(text):
            label, end = words.plain_words(text[end : match.start()]), match.end()
            names_one = bool(named_condition(label)) or "condition" in label
            of_the_test = of_the_test or bool(names_one and _OF_THE_TEST.search(label))
            of_the_test = of_the_test and not _NOT_OF_THE_TEST.search(label) and not _OF_THE_PART.search(label)
            condition = match.lastgroup or ""
            if of_the_test and not (condition == "voltage" and "ripple" in label):
                with suppress(QuantityError):
                    value = read_quantity(match[0], _KINDS[condition]).value
                    yield Logged(condition, value, None, "", f"the title of {file}", line)
