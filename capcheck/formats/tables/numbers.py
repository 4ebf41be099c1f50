"""Read a column of numbers, with its decimal mark decided from the whole column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...quantities.signs import fold_signs
from .marks import AmbiguousNumbers, decimal_mark, plain_number

__all__ = ["AmbiguousNumbers", "Numbers", "read_numbers"]

_PADDED_SIGN = re.compile(r"^([-+]) +(?=[0-9])")
_NOT_PLAIN = re.compile(r"[^-+0-9.eE\n]")


class Numbers(NamedTuple):
    values: NDArray[np.float64]  # NaN where a cell is blank or is not a number
    not_numbers: list[int]  # indices of the cells that are neither blank nor a finite number


def read_numbers(cells: Sequence[str], separator: str) -> Numbers:
    """Raises AmbiguousNumbers, whose `index` is the cell at fault, if the decimal mark cannot be told."""
    joined = "\n".join(cells)
    if not joined.isascii():
        cells = list(map(fold_signs, cells))
    if "+ " in joined or "- " in joined:  # some loggers pad a number after its sign
        cells = [_PADDED_SIGN.sub(r"\1", cell) for cell in cells]
    mark = decimal_mark(cells, separator)
    if mark == "." and not _NOT_PLAIN.search(joined):
        try:
            values = np.array([float(cell or "nan") for cell in cells], dtype=np.float64)
            if not np.isinf(values).any():
                return Numbers(values, [])
        except ValueError:
            pass
    values = np.array([float(plain_number(cell, mark) or "nan") for cell in cells], dtype=np.float64)
    values[np.isinf(values)] = np.nan
    return Numbers(values, [index for index in np.flatnonzero(np.isnan(values)).tolist() if cells[index]])
