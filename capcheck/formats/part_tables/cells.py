"""Turn a part table's cells into values as a spec would write them, with a decimal point and a unit."""

import re
from typing import NamedTuple

from ...files.sources import Source
from ...quantities.signs import tidy_cell
from ..tables import Sheet
from ..tables.error_marks import is_not_available
from ..tables.marks import AmbiguousNumbers, decimal_mark, plain_number
from .columns import Column, conditions

NUMERIC = frozenset(
    (
        *("capacitance", "rated_voltage", "surge_voltage", "life", "ripple", "esr", "esl", "tan_delta", "leakage"),
        *("diameter", "length", "height", "weight", "price", "impedance"),
    )
)
_BLANK = re.compile(r"(?i)[-—―*.\s]*|n/?a|null|nan")
_LEADING_NUMBER = re.compile(
    r"[$€£¥≤≦<]? ?([-+]?[0-9]*[.,]?[0-9]+(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))*(?:[eE][-+]?[0-9]+)?)(.*)"
)
_METRIC = re.compile(r"\(([0-9.,]+ ?mm)\)$")  # 0.157" Dia (4.00mm)


class Figure(NamedTuple):
    text: str  # the number and its unit
    frequency: str | None = None
    temperature: float | None = None
    unitless: bool = False


def texts_of(rows: list[list[str]], column: Column) -> list[str]:
    cells = [row[column.position] if column.position < len(row) else "" for row in rows]
    clean = {
        cell: "" if _BLANK.fullmatch(cell) or is_not_available(cell) else tidy_cell(cell[:500]) for cell in set(cells)
    }
    return [clean[cell] for cell in cells]


def figures_of(
    source: Source, sheet: Sheet, lines: list[int], texts: dict[Column, list[str]]
) -> dict[Column, dict[str, Figure]]:
    """For each numeric column, the figure that each of its texts holds."""
    split = {
        column: {text: _split(text) for text in dict.fromkeys(cells) if text}
        for column, cells in texts.items()
        if column.role in NUMERIC
    }
    everywhere = [number for pieces in split.values() for number, _ in pieces.values()]
    table_mark = _proven_mark(everywhere) if sheet.separator else None
    figures = {}
    for column, pieces in split.items():
        try:
            mark = decimal_mark(
                [number for number, _ in pieces.values()], ";" if table_mark == "," else sheet.separator
            )
        except AmbiguousNumbers as error:
            if table_mark is None:
                line = lines[texts[column].index(list(pieces)[error.index])]
                raise source.at(line).error(f"under '{column.header}', {error}") from None
            mark = table_mark
        figures[column] = {text: _figure(text, *piece, mark, column) for text, piece in pieces.items()}
    return figures


def _split(text: str) -> tuple[str, str]:
    metric = _METRIC.search(text)
    match = _LEADING_NUMBER.fullmatch(metric[1] if metric else text)
    return (match[1], match[2]) if match else ("", text)


def _proven_mark(numbers: list[str]) -> str | None:
    """The decimal mark, if some number can be read with it alone and none needs the other."""
    marks = {
        mark for mark, other in (".,", ",.") for n in numbers if plain_number(n, mark) and not plain_number(n, other)
    }
    return marks.pop() if len(marks) == 1 else None


def _figure(text: str, number: str, rest: str, mark: str, column: Column) -> Figure:
    unit, *condition = re.split(r"@|\bat\b|\(|/", rest, maxsplit=1)
    frequency, temperature = conditions("".join(condition))
    plain = plain_number(number, mark)
    if plain is None or (condition and frequency is None and temperature is None):
        return Figure(text)
    unit = re.sub(r"(?i)[ ,]*max\.?$", "", unit).strip()
    if re.match("[A-Za-z][0-9]", unit):  # 4u7
        plain, unit = plain + unit, " "
    return Figure(
        f"{plain} {unit or column.unit or ''}".strip(),
        frequency or column.frequency,
        column.temperature if temperature is None else temperature,
        not (unit or column.unit),
    )
