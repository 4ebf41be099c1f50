"""A two-parameter Weibull distribution, fitted by maximum likelihood to lives that may be censored."""

import math
from collections.abc import Callable, Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ..physics.arrays import Array
from .statistics import CONFIDENCE, boundary

MIN_FAILURES = 3  # one more than the parameters
MAX_SHAPE = 200.0  # beyond it the lives are too alike to have a spread
_Z = NormalDist().inv_cdf((1 + CONFIDENCE) / 2)
_STEP = 1e-4


class Life(NamedTuple):
    """A unit failed between these hours. They are equal for a known hour, and `by` is infinite for a survivor."""

    after: float
    by: float


class Estimate(NamedTuple):
    value: float
    lower: float  # the two-sided bounds at CONFIDENCE, from the observed Fisher information
    upper: float


class Weibull(NamedTuple):
    shape: float  # β
    scale: float  # η, in hours
    covariance: tuple[float, float, float]  # of ln η with itself, of ln η with ln β, and of ln β with itself
    failures: int
    survivors: int

    def life_at(self, failed: float) -> Estimate:
        """The hour by which this share has failed."""
        offset = math.log(-math.log1p(-failed)) / self.shape
        of_scale, shared, of_shape = self.covariance
        return _estimate(math.log(self.scale) + offset, of_scale - 2 * offset * shared + offset**2 * of_shape)

    @property
    def b10(self) -> Estimate:
        return self.life_at(0.1)


def _estimate(logarithm: float, variance: float) -> Estimate:
    reach = _Z * math.sqrt(variance)
    return Estimate(*(math.exp(min(logarithm + step, 700)) for step in (0, -reach, reach)))


def fit_weibull(lives: Sequence[Life]) -> Weibull | None:
    """None where the likelihood has no clear peak. Every life must end after 0 h."""
    after, by = np.array(lives, dtype=float).T
    failed = np.isfinite(by)
    with np.errstate(all="ignore"):
        point = _fit_to_hours(np.where(failed, (after + by) / 2, after), failed)
        likelihood = _log_likelihood(after, by)
        for _ in range(100):  # Newton's method; the start is the peak already, unless some lives are intervals
            if not abs(point[1]) < math.log(MAX_SHAPE) or not abs(point[0]) < 100:
                return None
            slope, curvature = _derivatives(likelihood, point)
            if not np.isfinite(curvature).all():
                return None
            peaked = np.linalg.eigvalsh(curvature).max() < -1e-3
            step = -np.linalg.solve(curvature, slope) if peaked else slope / (1 + np.linalg.norm(slope))
            if peaked and np.abs(step).max() < 1e-6:
                (a, b), (_, d) = np.linalg.inv(-curvature).tolist()
                return Weibull(
                    math.exp(point[1]), math.exp(point[0]), (a, b, d), int(failed.sum()), int((~failed).sum())
                )
            while not likelihood(point + step) >= likelihood(point) and np.abs(step).max() > 1e-12:
                step /= 2
            point = point + step
    return None


def _fit_to_hours(hours: Array, failed: np.typing.NDArray[np.bool_]) -> Array:
    """(ln η, ln β) for exact failures and survivors, where η drops out of the equation for β."""
    logs = np.log(hours / hours.max())

    def too_low(log_shape: float) -> bool:
        weights = np.exp(math.exp(log_shape) * logs)
        return bool(weights @ logs / weights.sum() - logs[failed].mean() < math.exp(-log_shape))

    shape = math.exp(boundary(too_low, -7.0, 7.0))
    return np.array(
        [math.log(hours.max()) + np.log(np.exp(shape * logs).sum() / failed.sum()) / shape, math.log(shape)]
    )


def _log_likelihood(after: Array, by: Array) -> Callable[[Array], float]:
    exact = after == by
    hours, early, late = np.log(by[exact]), np.log(after[~exact]), np.log(by[~exact])

    def at(point: Array) -> float:
        shape = np.exp(point[1])
        reduced = shape * (hours - point[0])
        start, end = np.exp(shape * (early - point[0])), np.exp(shape * (late - point[0]))
        return float((point[1] + reduced - np.exp(reduced)).sum() + (np.log(-np.expm1(start - end)) - start).sum())

    return at


def _derivatives(function: Callable[[Array], float], point: Array) -> tuple[Array, Array]:
    """By central differences. A steep distribution needs a finer step in ln η."""
    sizes = np.array([_STEP / math.exp(point[1]), _STEP])
    steps = np.diag(sizes)
    slope = np.array([function(point + step) - function(point - step) for step in steps]) / (2 * sizes)
    corners = [
        [
            function(point + a + b) - function(point + a - b) - function(point - a + b) + function(point - a - b)
            for b in steps
        ]
        for a in steps
    ]
    return slope, np.array(corners) / (4 * np.outer(sizes, sizes))


def plotting_positions(lives: Sequence[Life]) -> list[tuple[float, float]]:
    """Each failure's hour and median rank: Johnson's adjusted ranks, in Bernard's approximation.

    A failure between two readings stands midway.
    """
    ordered = sorted((after, True) if math.isinf(by) else ((after + by) / 2, False) for after, by in lives)
    count, rank, points = len(ordered), 0.0, []
    for place, (hours, survived) in enumerate(ordered):
        if not survived:
            rank += (count + 1 - rank) / (count + 1 - place)
            points.append((hours, (rank - 0.3) / (count + 0.4)))
    return points
