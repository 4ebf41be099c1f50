"""Rubycon's lists of standard sizes: `python -m tools.catalogue.rubycon FOLDER [SERIES]...`

The folder holds `rubycon/ZLH.pdf` and so on. The lists print no part numbers, so these are built by the sheet's scheme.
Voltages and some capacitances stand in merged cells, whose extent is taken from the ruled lines.
"""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from .pictures import Box, Page, middle, pages
from .sheets import ESR, FAST, SLOW, Cell, Table, Z, find, main

_FAST_A, _SLOW_A = "rated_ripple[A@100kHz]", "rated_ripple[A@120Hz]"


class Layout(NamedTuple):
    """The option code in the number, and the columns after the can size, for parts of this voltage and more.

    None is a figure in the cold, a ripple that the multipliers give, or one that is not the rating.
    """

    option: str
    columns: tuple[str | None, ...]
    from_voltage: float = 0


_LAYOUTS = {
    "AX": [Layout("EFC", (FAST, Z)), Layout("EFC", (SLOW,), 400)],
    "BHW": [Layout("SPA", (_SLOW_A,))],
    "BXG": [Layout("EFC", (FAST,))],
    "BXW LXW": [Layout("EFR", (_SLOW_A, None))],
    "CXW HXW QXW": [Layout("EFR", (_SLOW_A,))],
    "EXW": [Layout("EFR", (_SLOW_A, None)), Layout("EFC", (_SLOW_A, None), 500)],
    "HBX HCX": [Layout("SPA", (FAST, None, None))],
    "HGX": [Layout("SPA", (FAST, None, ESR, None, None, None))],
    "JXF YXS ZLH ZLQ ZLS": [Layout("EFC", (FAST, Z, None))],
    "LEX": [Layout("EFC", (SLOW, None))],
    "LLE": [Layout("EFC", (SLOW, None)), Layout("EFC", (None, FAST), 450)],
    "RX30": [Layout("", (FAST, Z)), Layout("", (FAST,), 200)],
    "RXA RXF RXL": [Layout("EFC", (FAST, ESR, None))],
    "RXG": [Layout("", (FAST, ESR, None))],
    "SBW": [Layout("EFC", (_SLOW_A,))],
    "TXW": [Layout("EFC", (None, _FAST_A)), Layout("EFR", (_SLOW_A, None), 160)],
    "YXJ ZLJ": [Layout("", (FAST, Z, None))],
    "YXM": [Layout("EFR", (FAST,))],
}
_CAN = re.compile(r"([\d.]+)×([\d.]+)")
_FIGURE = re.compile(r"\d+(\.\d+)?")
_LOW_IMPEDANCE = "●"  # beside the capacitance, in ZLJ: the option code is EFU
_PAST_THE_RULE = 4  # points


def _is_obsolete(colour: tuple[int, ...]) -> bool:
    """Obsolete rows are yellow; the others are white or lilac."""
    red, _, blue = colour
    return blue < red


def _beside(page: Page, cell: Box, y: float, count: int) -> list[str]:
    """The next cells of the row: to the right, or to the left for a negative count."""
    texts = []
    for _ in range(abs(count)):
        cell = page.cell(cell.right + _PAST_THE_RULE if count > 0 else cell.left - _PAST_THE_RULE, y)
        texts.append(page.text(cell))
    return texts


def _rows(series: str, layouts: list[Layout], columns: list[str], page: Page) -> Iterator[list[Cell]]:
    title = min((word.top for word in page.words if "STANDARD" in word.text), default=None)
    for word in page.words:
        if title is None or word.top < title or not re.search(r"\d×|×\d", word.text):
            continue
        x, y = middle(word)
        cell = page.cell(x, y)
        can = _CAN.fullmatch(page.text(cell))
        marked, volts = _beside(page, cell, y, -2)
        farads = marked.replace(_LOW_IMPEDANCE, "")
        if not (can and _FIGURE.fullmatch(farads) and _FIGURE.fullmatch(volts)):
            raise ValueError(f"{series}, page {page.number}: cannot read the row {volts} {marked} {word.text}")
        layout = [layout for layout in layouts if layout.from_voltage <= float(volts)][-1]
        figures = _beside(page, cell, y, len(layout.columns))
        if not all(map(_FIGURE.fullmatch, figures)):
            raise ValueError(f"{series}, page {page.number}: cannot read the row {volts} {farads} {can[0]} {figures}")
        option = layout.option if farads == marked else "EFU"
        number = f"{volts}{series}{farads.replace('.', 'R')}M{option}{can[1]}X{can[2]}"
        by_column = dict(zip(layout.columns, figures, strict=True))
        obsolete = "true" if _is_obsolete(page.background(word)) else None
        yield [number, *map(float, (farads, volts, *can.groups())), *map(by_column.get, columns), obsolete]


def _read(series: str, layouts: list[Layout], folder: Path) -> Table:
    columns = list(dict.fromkeys(column for layout in layouts for column in layout.columns if column))
    sheet = pages(find(folder, f"rubycon/{series}.pdf"))
    rows = [row for page in sheet for row in _rows(series, layouts, columns, page)]
    return [*columns, "discontinued"], sorted(rows, key=lambda row: (row[2], row[1], *row[3:5], row[0]))


if __name__ == "__main__":
    every = {series: layouts for names, layouts in _LAYOUTS.items() for series in names.split()}
    main({f"rubycon-{series.lower()}": partial(_read, series, every[series]) for series in sorted(every)})
