"""A current in time, with exact means over straight lines between its points."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array

_EVEN = 0.1  # steps that differ by less than this share differ only by the rounding of printed times
_BLOCK = 1 << 18


@dataclass(frozen=True, eq=False)
class Record:
    seconds: Array  # never falling; a repeated time is a jump
    amperes: Array
    interval: float | None = None  # set when the points are even samples of a smooth signal, not a line's corners

    @classmethod
    def of(cls, seconds: Array, amperes: Array) -> "Record":
        steps = np.diff(seconds)
        mean = float(steps.mean())
        if np.ptp(steps) > _EVEN * mean:
            return cls(seconds, amperes)
        slopes = np.diff(amperes)
        all_corners = bool((slopes[1:] * slopes[:-1] < 0).all())
        return cls(seconds, amperes, None if all_corners else mean)

    @property
    def span(self) -> float:
        return float(self.seconds[-1] - self.seconds[0])

    @cached_property
    def mean(self) -> float:
        return float(np.diff(self.seconds) @ (self.amperes[1:] + self.amperes[:-1])) / (2 * self.span)

    @cached_property
    def variance(self) -> float:
        """The mean square without DC. Straight lines would cut the peaks off even samples, so those are squared."""
        ripple, steps = self.amperes - self.mean, np.diff(self.seconds)
        squares = float(steps @ ripple[1:] ** 2 + steps @ ripple[:-1] ** 2)
        if self.interval:
            return squares / (2 * self.span)
        return (squares + float(steps @ (ripple[1:] * ripple[:-1]))) / (3 * self.span)

    def between(self, start: float, end: float) -> "Record":
        seconds, amperes = self.seconds, self.amperes
        start, end = max(start, seconds[0]), min(end, seconds[-1])
        first, last = int(np.searchsorted(seconds, start, "right")), int(np.searchsorted(seconds, end, "left"))
        at_start = np.interp(start, seconds[first - 1 : first + 1], amperes[first - 1 : first + 1])
        at_end = np.interp(end, seconds[last - 1 : last + 1], amperes[last - 1 : last + 1])
        return Record(
            np.concatenate([[start], seconds[first:last], [end]]),
            np.concatenate([[at_start], amperes[first:last], [at_end]]),
            self.interval,
        )

    def share(self, start: float, end: float) -> "Record":
        """The part between two fractions of the span."""
        return self.between(self.seconds[0] + start * self.span, self.seconds[0] + end * self.span)

    def averaged(self, cells: int) -> Array:
        """The mean of the ripple over each of so many equal cells, so that no narrow pulse falls between them."""
        seconds, amperes, width = self.seconds, self.amperes - self.mean, self.span / cells
        charge = np.concatenate([[0.0], np.cumsum(np.diff(seconds) * (amperes[1:] + amperes[:-1]) / 2)])
        means = np.empty(cells)
        for first in range(0, cells, _BLOCK):
            edges = seconds[0] + width * np.arange(first, min(first + _BLOCK, cells) + 1)
            left = np.searchsorted(seconds, edges, "right").clip(1, len(seconds) - 1) - 1
            into, step = edges - seconds[left], seconds[left + 1] - seconds[left]
            rise = (amperes[left + 1] - amperes[left]) * into / np.where(step > 0, step, np.inf)
            means[first : first + _BLOCK] = np.diff(charge[left] + into * (amperes[left] + rise / 2)) / width
        return means

    def thinned(self, slots: int) -> tuple[Array, Array]:
        """The lowest and the highest point of each slot of time."""
        if len(self.seconds) <= 2 * slots:
            return self.seconds.copy(), self.amperes.copy()
        edges = np.searchsorted(self.seconds, np.linspace(self.seconds[0], self.seconds[-1], slots + 1)[:-1])
        edges = np.unique([*edges, len(self.seconds)])
        kept = {0, len(self.seconds) - 1}
        for start, end in zip(edges[:-1].tolist(), edges[1:].tolist(), strict=True):
            slot = self.amperes[start:end]
            kept |= {start + int(slot.argmin()), start + int(slot.argmax())}
        order = sorted(kept)
        return self.seconds[order], self.amperes[order]
