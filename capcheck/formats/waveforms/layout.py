"""Where the time and the signals stand in a simulator's or an oscilloscope's table."""

import re
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from ...files.sources import Source
from ...model.waveform_file import find_unit
from ..tables import Sheet
from ..tables.error_marks import is_comment, is_error, refuse_errors_in
from ..tables.headers import split_header
from .settings import Settings, names_a_unit
from .signals import is_count, unit_from_name

NUMBER = re.compile(r"[-+−－]?[.,]?\d[\d.,．'’ \xa0\u202f]*(?:[eE][-+−]?[0-9]+)?")
STEP_MARK = re.compile(r"Step Information:\s*(.*?)\s*(?:\((?:Run|Step): .*)?")
_TIME = re.compile(r"(?i)(time|zeit|temps|tiempo|tempo)\b.*|t|x|x-axis|x\(.*\)|seconds?|in")
_INDEX = re.compile(r"(?i)index|sequence|samples?( ?(no\.?|number|#))?|points?|n|nr\.?|no\.?|#")
_TIME_WORDS = {"ms": "ms", "us": "us", "µs": "us", "μs": "us", "ns": "ns", "millis": "ms", "micros": "us"}
_UNIT_ROW_WORDS = ("sequence", "value")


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
    settings: Settings


def cell(row: list[str], place: int) -> str:
    return row[place] if place < len(row) else ""


def is_filler(row: list[str]) -> bool:
    """A rule, a comment or the mark of a step."""
    return is_comment(row) or row[0].startswith(("---", "===", "Step Information:", "%", "*", "//"))


def _is_sample(text: str) -> bool:
    return bool(NUMBER.fullmatch(text)) or is_error(text)


def _holds_samples(cells: list[str]) -> bool:
    """Even if most cannot be read: were the column passed over, another would be taken for the signal."""
    return 2 * sum(map(bool, cells)) > len(cells) and 10 * sum(map(_is_sample, cells)) > len(cells)


def find_layout(source: Source, sheet: Sheet) -> Layout:
    rows = sheet.rows
    tail = [row for row in rows[len(rows) // 2 :][-40:] if not is_filler(row)]
    places = [p for p in range(max(map(len, tail), default=0)) if _holds_samples([cell(row, p) for row in tail])]
    first = next((i for i in range(len(rows)) if all(_is_data(row, places) for row in rows[i : i + 2])), None)
    if first is None:
        refuse_errors_in(source, sheet, range(len(rows)))
        raise source.at().error(
            "there are no columns of numbers here: give a SPICE raw file, or a table of time and current. "
            "Export an oscilloscope's own format as CSV"
        )
    first = _first_under_header(rows, first, places)
    above = rows[:first]
    refuse_errors_in(source, sheet, range(max(first - 1, 0), first))
    # Some instruments write their settings beside the first samples.
    beside = [
        ["" if p in places else text for p, text in enumerate(row[: places[-1]])] for row in rows[first : first + 40]
    ]
    names, units = _header_rows(above, places)
    settings = Settings(above + beside)
    for name, value in zip(names, units, strict=False):
        if name.lower() in ("start", "increment"):
            settings.set(name.lower(), value)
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
    return bool(name) and _is_sample(cell(row, place))


def _is_data(row: list[str], places: list[int]) -> bool:
    return bool(places and NUMBER.fullmatch(cell(row, places[0])))


def _header_rows(above: list[list[str]], places: list[int]) -> tuple[list[str], list[str]]:
    """The row of names and the row of units. Either may be missing."""
    rows = [[row[0].lstrip("#% "), *row[1:]] for row in above if not row[0].startswith(("---", "===", "Step Inf"))]
    rows = [row[0].split() if len(row) == 1 and len(row[0].split()) == len(places) else row for row in rows[-2:]]
    if not rows:
        return [], []
    last = [cell(rows[-1], place).strip("()[] ") for place in places]
    units = any(last) and all(not word or word.lower() in _UNIT_ROW_WORDS or names_a_unit(word) for word in last)
    if units or last[0].lower() == "sequence":
        named = len(rows) == 2 and all(cell(rows[0], place) for place in places[1:])
        if named or len(last[0]) > 1 or last[0] == "s":
            return rows[0] if named else [], [word.strip("()[] ") for word in rows[-1]]
    if all(word and not NUMBER.fullmatch(word) for word in last[1:] or last):
        return rows[-1], []
    return [], []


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
    unit = unit or unit_from_name(name) or _unit_inside(header)
    known = find_unit(unit or "")
    if below.lower() == "sequence" or (_INDEX.fullmatch(name) and not unit):
        role = "index"
    else:
        role = "time" if (known.base == "s" if known else _TIME.fullmatch(name)) else "signal"
    return Trace(place, header, name, unit, role)


def _unit_inside(header: str) -> str | None:
    """From `I_mA_filtered` or `timeMs`. Counts and multiples are kept too, so that they are not called missing."""
    if counted := next(filter(is_count, re.findall(r"[(\[]([^()\[\]]+)[)\]]", header)), None):
        return str(counted)
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", header))
    if words and (_TIME.fullmatch(words[0]) or words[0].lower() in ("millis", "micros")):
        return next((_TIME_WORDS[word.lower()] for word in words if word.lower() in _TIME_WORDS), None)
    return next((word for word in words if re.fullmatch(r"[kmuµμ][AV]|(?i:m(illi|icro)(amp|volt)\w*)", word)), None)


def _blocks(places: list[int]) -> list[list[int]]:
    """Runs of neighbouring columns."""
    return [[place for _, place in run] for _, run in groupby(enumerate(places), lambda pair: pair[1] - pair[0])]


def _with_stated_units(traces: list[Trace], settings: Settings) -> list[Trace]:
    """Takes units, and a lone channel's name, from the settings."""
    by_place = {trace.place: trace for trace in traces}
    blocks = _blocks(list(by_place))
    for first, *others in blocks:
        if (
            others
            and settings.horizontal_unit(first)
            and not any(by_place[p].header or by_place[p].unit for p in others)
        ):
            by_place[first] = by_place[first]._replace(role="time")
    signals = [place for place, trace in by_place.items() if trace.role == "signal"]
    for place, trace in by_place.items():
        if trace.role == "time":
            by_place[place] = trace._replace(unit=trace.unit or settings.horizontal_unit(place))
        elif trace.role == "signal":
            alone = len(set(signals) & set(next(block for block in blocks if place in block))) == 1
            name = trace.name or (settings.source(place) if alone else "")
            by_place[place] = trace._replace(name=name, unit=trace.unit or settings.vertical_unit(place, name, signals))
    return list(by_place.values())
