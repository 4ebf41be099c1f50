"""What only a page's picture shows: the shading of a row, and the ruled lines that bound a merged cell.

Needs `pdftoppm`, from poppler.
"""

import io
import subprocess
from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from .sheets import Word, words

_SCALE = 3  # pixels to a point
_DARK = 150  # of 255
_SHORTEST_RULE = 16  # points; longer than any stroke of a letter


class Box(NamedTuple):
    """In points, from the top left corner."""

    left: float
    top: float
    right: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.left < x < self.right and self.top < y < self.bottom


def middle(word: Word) -> tuple[float, float]:
    return (word.left + word.right) / 2, (word.top + word.bottom) / 2


def _long_runs(dark: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The pixels in the middle of a long dark run along a row."""
    length = _SHORTEST_RULE * _SCALE
    counts = np.pad(dark, ((0, 0), (length // 2, length // 2))).cumsum(axis=1, dtype=np.int16)
    return np.asarray(counts[:, length:] - counts[:, :-length] == length)


def _between(rules: NDArray[np.bool_], place: int) -> tuple[float, float]:
    before, after = np.flatnonzero(rules[:place]), np.flatnonzero(rules[place:])
    return (before[-1] if len(before) else 0) / _SCALE, (place + after[0] if len(after) else len(rules)) / _SCALE


class Page:
    def __init__(self, pdf: Path, number: int, on_page: Iterable[Word]) -> None:
        self.pdf, self.number, self.words = pdf, number, list(on_page)

    @cached_property
    def _pixels(self) -> NDArray[np.uint8]:
        command = ["pdftoppm", "-r", str(72 * _SCALE), "-f", str(self.number), "-l", str(self.number), str(self.pdf)]
        return np.array(Image.open(io.BytesIO(subprocess.run(command, capture_output=True, check=True).stdout)))

    @cached_property
    def _rules(self) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
        dark = self._pixels.max(axis=2) < _DARK
        return _long_runs(dark), _long_runs(dark.T)

    def background(self, word: Word) -> tuple[int, ...]:
        """The commonest colour behind the word, as red, green and blue."""
        left, top, right, bottom = (round(side * _SCALE) for side in word[1:5])
        colours = self._pixels[top:bottom, left:right].reshape(-1, 3).tolist()
        return Counter(map(tuple, colours)).most_common(1)[0][0]

    def cell(self, x: float, y: float) -> Box:
        """The ruled cell around a point, however many rows it spans."""
        across, down = self._rules
        column, row = round(x * _SCALE), round(y * _SCALE)
        reach = _SHORTEST_RULE * _SCALE // 2  # a rule is not seen this near its end
        left, right = _between(down[:, row - reach : row + reach].max(axis=1), column)
        top, bottom = _between(across[:, round((left + right) / 2 * _SCALE)], row)
        return Box(left, top, right, bottom)

    def text(self, box: Box) -> str:
        """What stands in the box, without spaces."""
        return "".join(word.text for word in sorted(self.words, key=middle) if box.holds(*middle(word)))


def pages(pdf: Path) -> list[Page]:
    found = words(pdf)
    return [Page(pdf, number, (w for w in found if w.page == number)) for number in sorted({w.page for w in found})]
