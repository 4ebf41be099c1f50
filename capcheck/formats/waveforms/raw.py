"""SPICE raw files, binary and ASCII, as LTspice and ngspice write them."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...files.sources import Source
from ...physics.arrays import Array
from ...problems import InputError, Location
from ..tables.columns import listed
from .signals import MAX_POINTS, TOO_MANY_POINTS, Run, Signal, choose_signal, split_runs, unit_from_name

MAX_RUNS = 10_000
_MAX_HEADER_BYTES = 20_000_000
_BLOCK_BYTES = 4_000_000
_START = re.compile(r"\s*(Title|Plotname):", re.I)
_NEXT_PLOT = re.compile(rb"\n(?=Title:|Plotname:)")
_HEADER_END = r"\n(Binary|Values):[ \t]*\r?\n"
_SPACE = re.compile(rb"\s")
_TEXT = re.compile(rb"\S")
_RUN_AGAIN = "let the simulation finish, and copy the file again"


@dataclass(frozen=True)
class _Plot:
    fields: dict[str, str]
    names: list[str]
    types: list[str]
    points: int
    body: memoryview
    value_bytes: int  # 4 or 8 in a binary plot, 0 in an ASCII one
    line: int  # of the body

    @property
    def transient(self) -> bool:
        return self.names[0].lower() == "time" and "complex" not in self.fields.get("flags", "").lower()


def _encoding(data: bytes) -> str:
    if data.startswith(codecs.BOM_UTF16_BE) or data[:1] == b"\0":
        return "utf-16-be"
    return "utf-16-le" if data.startswith(codecs.BOM_UTF16_LE) or data[1:2] == b"\0" else "utf-8"


def is_raw(data: bytes) -> bool:
    head = data[:20_000].decode(_encoding(data), "ignore").lstrip("\ufeff")
    return _START.match(head) is not None and re.search(r"(?i)(^|[\r\n])(Plotname|No\. Variables):", head) is not None


def read_raw(source: Source, wanted: str | None, at: Location) -> Signal:
    plots = list(_plots(source))
    transients = [plot for plot in plots if plot.transient]
    if not transients:
        held = listed([plot.fields.get("plotname", "an unnamed plot") for plot in plots])
        raise source.at().error(f"this file holds no transient analysis, only {held}: simulate with .tran")
    types = {name: kind for plot in transients for name, kind in zip(plot.names[1:], plot.types[1:], strict=True)}
    names = dict(enumerate(types, 2))
    name = names[choose_signal({number: [name] for number, name in names.items()}, wanted, at)]
    runs: list[Run] = []
    notes = []
    for plot in transients:
        if name not in plot.names:
            raise at.error(f"{name} is missing from one of this file's transient plots: write each to its own file")
        seconds, values = (_binary if plot.value_bytes else _ascii)(source, plot, plot.names.index(name))
        if "offset" in plot.fields:  # LTspice, which uses the sign of the time as a flag
            offset = _offset(source, plot)
            seconds = np.abs(seconds) + offset
            if offset:
                notes.append(f"the data start {offset:g} s into the simulation: `from` and `to` count from its start")
        falls = np.count_nonzero(seconds[1:] < seconds[:-1])
        if not (np.isfinite(seconds).all() and np.isfinite(values).all()) or falls > MAX_RUNS:
            raise source.at().error(f"the data of {name} are damaged, or the simulation diverged: run it again")
        runs += split_runs(seconds, values)
    kind = types[name].lower()
    unit = "A" if "current" in kind else unit_from_name(name) or ("V" if "voltage" in kind else None)
    return Signal(name, unit, runs, notes)


def _offset(source: Source, plot: _Plot) -> float:
    try:
        return float(plot.fields["offset"])
    except ValueError:
        raise source.at().error(f"the header's Offset is not a number: {_RUN_AGAIN}") from None


def _plots(source: Source) -> Iterator[_Plot]:
    data, encoding, start = source.data, _encoding(source.data), 0
    while _TEXT.search(data, start):
        header, binary, start = _header(source, data, start, encoding)
        if not binary and encoding != "utf-8":
            data, encoding, start = data[start:].decode(encoding, "replace").encode(), "utf-8", 0
        fields, names, types, points = _fields(source, header)
        if binary:
            value_bytes, size = _binary_size(fields, len(names), points, len(data) - start)
            end = start + size
            if end > len(data):
                raise _cut_short(source, (len(data) - start) * points // size, points)
            if _TEXT.search(data, end) and not _START.match(data[end : end + 100].decode(encoding, "ignore")):
                raise source.at().error(f"this file holds more data than its header states: {_RUN_AGAIN}")
        else:
            value_bytes, end = 0, found.end() if (found := _NEXT_PLOT.search(data, start - 1)) else len(data)
        yield _Plot(fields, names, types, points, memoryview(data)[start:end], value_bytes, header.count("\n") + 1)
        start = end


def _header(source: Source, data: bytes, start: int, encoding: str) -> tuple[str, bool, int]:
    """The header's text, whether binary data follow, and where they start."""
    wide = encoding != "utf-8"
    size = 4096
    while True:
        chunk = data[start : start + size]
        text = chunk[: len(chunk) // 2 * 2].decode(encoding, "replace") if wide else chunk.decode("latin-1")
        if found := re.search(_HEADER_END, text):
            header = text[: found.end()]
            length = len(header.encode(encoding)) if wide else len(header)
            return header if wide else chunk[:length].decode("utf-8", "replace"), found[1] == "Binary", start + length
        if start + size >= len(data) or size > _MAX_HEADER_BYTES:
            raise source.at().error(f"this raw file is cut short or damaged inside its header: {_RUN_AGAIN}")
        size *= 4


def _fields(source: Source, header: str) -> tuple[dict[str, str], list[str], list[str], int]:
    above, *below = re.split(r"(?m)^Variables:", header, maxsplit=1)
    fields = {key.strip().lower(): value.strip() for key, value in re.findall(r"(?m)^([^:\n]+):(.*)", above)}
    variables = re.findall(r"(?m)^[ \t]*[0-9]+[ \t]+(\S+)[ \t]+(\S+)", "".join(below))
    points = fields.get("no. points", "")
    if not variables or fields.get("no. variables") != str(len(variables)) or not re.fullmatch(r"[0-9]{1,15}", points):
        raise source.at().error(f"this raw file's header does not list its variables and points: {_RUN_AGAIN}")
    if int(points) > MAX_POINTS:
        raise source.at().error(TOO_MANY_POINTS)
    return fields, [name for name, _ in variables], [kind for _, kind in variables], int(points)


def _binary_size(fields: dict[str, str], variables: int, points: int, available: int) -> tuple[int, int]:
    """The bytes of one value, and of the whole plot. Only LTspice writes single precision, and never for the time."""
    flags, command = fields.get("flags", "").lower().split(), fields.get("command", "").lower()
    if "complex" in flags:
        return 8, 16 * variables * points
    ltspice = "ltspice" in command or "forward" in flags
    if not ltspice or "double" in flags or available == 8 * variables * points:
        return 8, 8 * variables * points
    return 4, (4 + 4 * variables) * points


def _cut_short(source: Source, held: int, points: int) -> InputError:
    return source.at().error(f"this raw file is cut short, at {held:,} of its {points:,} points: {_RUN_AGAIN}")


def _binary(_: Source, plot: _Plot, index: int) -> tuple[Array, Array]:
    size, points = plot.value_bytes, plot.points
    if not points:
        return np.empty(0), np.empty(0)
    offset = 8 + (index - 1) * size
    if "fastaccess" in plot.fields.get("flags", "").lower():
        seconds = np.frombuffer(plot.body, "<f8", points)
        values = np.frombuffer(plot.body, f"<f{size}", points, offset * points)
    else:
        stride = (len(plot.body) // points,)
        seconds = np.ndarray((points,), "<f8", plot.body, 0, stride)
        values = np.ndarray((points,), f"<f{size}", plot.body, offset, stride)
    with np.errstate(invalid="ignore"):
        return seconds.astype(np.float64), values.astype(np.float64)


def _ascii(source: Source, plot: _Plot, index: int) -> tuple[Array, Array]:
    """Each point is its number, then a value for each variable."""
    width, start, blocks = len(plot.names) + 1, 0, [np.empty((3, 0))]
    words: list[bytes] = []
    damaged = source.at(plot.line).error(f"the values from here on do not match the header: {_RUN_AGAIN}")
    while start < len(plot.body):
        end = found.end() if (found := _SPACE.search(plot.body, start + _BLOCK_BYTES)) else len(plot.body)
        words += bytes(plot.body[start:end]).split()
        whole = len(words) // width * width
        try:
            blocks.append(np.array([list(map(float, words[place:whole:width])) for place in (0, 1, index + 1)]))
        except ValueError:
            raise damaged from None
        words, start = words[whole:], end
    numbers, seconds, values = np.concatenate(blocks, axis=1)
    ends_whole = re.search(rb"(\s|[eE][-+][0-9]{2,3})\Z", bytes(plot.body[-8:])) is not None
    if len(numbers) < plot.points or not ends_whole:
        raise _cut_short(source, min(len(numbers), max(plot.points - 1, 0)), plot.points)
    if words or len(numbers) > plot.points or not ((np.diff(numbers) == 1) | (numbers[1:] == 0)).all():
        raise damaged
    return seconds, values
