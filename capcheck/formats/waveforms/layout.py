"""Where the time and the signals stand in a simulator's or an oscilloscope's table."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from ...files.sources import Source
from ...model.waveform_file import find_unit
from ..tables import Sheet
from ..tables.headers import is_unit, split_header
from .signals import unit_from_name

NUMBER = re.compile(r"[-+−－]?[.,]?\d[\d.,．'’ \xa0\u202f]*(?:[eE][-+−]?[0-9]+)?")
STEP_MARK = re.compile(r"Step Information:\s*(.*?)\s*(?:\((?:Run|Step): .*)?")
_TIME = re.compile(r"(?i)(time|zeit|temps|tiempo|tempo)\b.*|t|x|x-axis|x\(.*\)|seconds?|in")
_INDEX = re.compile(r"(?i)index|sequence|samples?( ?(no\.?|number|#))?|points?|n|nr\.?|no\.?|#")
_UNIT_ROW_WORDS = ("sequence", "value")
_INTERVAL_KEYS = ("increment", "sampleinterval", "samplingperiod", "sampleperiod", "tinc", "xincrement", "deltax")
_LENGTH_KEYS = ("recordlength", "segmentsize", "memorylength", "numberofdatapoints")


class Trace(NamedTuple):
    place: int  # the cell's index in a row
    header: str
    name: str
    unit: str | None
    role: str  # time, index or signal


@dataclass(frozen=True)
class Layout:
    first: int  # the first row of numbers
    traces: list[Trace]
    above: list[list[str]]  # the rows above the numbers
    settings: dict[str, list[str]]  # the instrument's, by their name in lower-case letters

    def setting(self, *keys: str) -> float | None:
        for key in keys:
            for cell in self.settings.get(key, [])[:1]:
                match = re.fullmatch(
                    r"(?:\w+:)?\s*([-+]?[0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]+)?)\s*([^\d\s]*)(?: .*)?", cell
                )
                if match and (not match[2] or find_unit(match[2])):
                    unit = find_unit(match[2])
                    return float(match[1].replace(",", ".")) * (unit.factor if unit else 1.0)
        return None

    @property
    def interval(self) -> float | None:
        return self.setting(*_INTERVAL_KEYS)

    @property
    def stated_points(self) -> float | None:
        return self.setting(*_LENGTH_KEYS)


def cell(row: list[str], place: int) -> str:
    return row[place] if place < len(row) else ""


def is_filler(row: list[str]) -> bool:
    """A rule, a comment or the mark of a step."""
    return row[0].startswith(("---", "===", "Step Information:", "#", "%", "*", "//"))


def find_layout(source: Source, sheet: Sheet) -> Layout:
    rows = sheet.rows
    tail = [row for row in rows[len(rows) // 2 :][-40:] if not is_filler(row)]
    places = [
        place
        for place in range(max(map(len, tail), default=0))
        if 2 * sum(bool(NUMBER.fullmatch(cell(row, place))) for row in tail) > len(tail)
    ]
    first = next((i for i in range(len(rows)) if all(_is_data(row, places) for row in rows[i : i + 2])), None)
    if first is None:
        raise source.at().error(
            "there are no columns of numbers here: give a SPICE raw file, or a table of time and current. "
            "Export an oscilloscope's own format as CSV"
        )
    first = _first_under_header(rows, first, places)
    above = rows[:first]
    # Some instruments write their settings beside the first samples.
    settings = _settings(above + [row[: places[0]] for row in rows[first : first + 40]])
    names, units = _header_rows(above, places)
    for name, value in zip(names, units, strict=False):
        if name.lower() in ("start", "increment"):
            settings[name.lower()] = [value]
    places = sorted({*places, *(p for p in range(places[0], len(names)) if _names_a_trace(names[p], rows[first], p))})
    traces = [_trace(place, cell(names, place), cell(units, place)) for place in places]
    return Layout(first, _with_stated_units(traces, settings), above, settings)


def _first_under_header(rows: list[list[str]], first: int, places: list[int]) -> int:
    """A damaged sample just under the header is a sample, to be refused. As a setting, it would hide the header."""
    start = first
    while start and any(NUMBER.fullmatch(cell(rows[start - 1], place)) for place in places):
        start -= 1
    words = [cell(rows[start - 1], place) for place in places] if start else [""]
    named = all(word and not word[0].isdigit() for word in words)
    return start if named and _trace(places[0], words[0], "").role != "signal" else first


def _names_a_trace(name: str, row: list[str], place: int) -> bool:
    return bool(name and NUMBER.fullmatch(cell(row, place)))


def _is_data(row: list[str], places: list[int]) -> bool:
    return bool(places and NUMBER.fullmatch(cell(row, places[0])))


def _header_rows(above: list[list[str]], places: list[int]) -> tuple[list[str], list[str]]:
    """The row of names and the row of units. Either may be missing."""
    rows = [[row[0].lstrip("#% "), *row[1:]] for row in above if not row[0].startswith(("---", "===", "Step Inf"))]
    rows = [row[0].split() if len(row) == 1 and len(row[0].split()) == len(places) else row for row in rows[-2:]]
    if not rows:
        return [], []
    last = [cell(rows[-1], place).strip("()[] ") for place in places]
    units = any(last) and all(not word or word.lower() in _UNIT_ROW_WORDS or _is_unit(word) for word in last)
    if units or last[0].lower() == "sequence":
        named = len(rows) == 2 and all(cell(rows[0], place) for place in places[1:])
        if named or len(last[0]) > 1 or last[0] == "s":
            return rows[0] if named else [], [word.strip("()[] ") for word in rows[-1]]
    if all(word and not NUMBER.fullmatch(word) for word in last[1:] or last):
        return rows[-1], []
    return [], []


def _is_unit(word: str) -> bool:
    return find_unit(word) is not None or is_unit(word)


def _trace(place: int, header: str, below: str) -> Trace:
    name, unit = header, unit_from_name(header)
    if unit is None:
        match = re.fullmatch(r"(.*?)\s*(?:[(\[]([^()\[\]]+)[)\]]|[/_ ] ?([pnuµμm]s))", header)
        match = match or re.fullmatch(r"(?i)(CH\d)()([VA])", header)
        if match and find_unit(match[2] or match[3]):
            name, unit = match[1], match[2] or match[3]
        elif match and match[2] and match[2].lower().startswith("db"):
            name, unit = match[1], match[2]
        elif not re.fullmatch(r"(?i)(channel|chan|ch)[ _]\w", header):  # the A of "Channel A" is no unit
            name, unit = split_header(header)
    if below and below.lower() not in _UNIT_ROW_WORDS:
        unit = below
    unit = unit or unit_from_name(name)
    known = find_unit(unit or "")
    if below.lower() == "sequence" or (_INDEX.fullmatch(name) and not unit):
        role = "index"
    else:
        role = "time" if (known.base == "s" if known else _TIME.fullmatch(name)) else "signal"
    return Trace(place, header, name, unit, role)


def _settings(rows: list[list[str]]) -> dict[str, list[str]]:
    settings: dict[str, list[str]] = {}
    for row in rows:
        for place, text in enumerate(row):
            key, *value = re.split(r"\s*[=:]\s*", text, maxsplit=1)
            key = re.sub(r"\(s\)|[^a-z0-9]", "", key.lower())
            if key:
                settings.setdefault(key, [word for word in (*value, *row[place + 1 : place + 10]) if word])
    return settings


def _with_stated_units(traces: list[Trace], settings: dict[str, list[str]]) -> list[Trace]:
    """Takes units, and a lone channel's name, from the settings: `Vertical Units,V,A` or `CH1:V CH2:A`."""
    stated = " ".join(settings.get("verticalunits", settings.get("verticalunit", []))).split()
    by_name = dict(word.lower().split(":", 1) for word in stated if ":" in word)
    in_order = [word for word in stated if find_unit(word)]
    time_unit = next((word for word in settings.get("horizontalunits", [])[:1] if find_unit(word)), None)
    if len(traces) > 1 and not any(trace.header or trace.unit for trace in traces) and time_unit:
        traces = [traces[0]._replace(role="time"), *traces[1:]]
    signals = [trace.place for trace in traces if trace.role == "signal"]
    result = []
    for trace in traces:
        unit, name = trace.unit, trace.name
        if trace.role == "signal":
            if len(signals) == 1 and not name:
                name = next(iter(settings.get("source", [])), "")
            unit = unit or by_name.get(name.lower())
            if not unit and len(in_order) == len(signals):
                unit = in_order[signals.index(trace.place)]
        elif trace.role == "time":
            unit = unit or time_unit
        result.append(trace._replace(name=name, unit=unit))
    return result
