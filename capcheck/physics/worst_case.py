"""Find where a value is highest, when each of its inputs may lie anywhere in a range."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import TypeVar

Axis = TypeVar("Axis", bound=Hashable)

_BETTER = 1e-9
_ROUNDS = 5
_HALVINGS = 4
_ONE_PEAK = 2  # an axis with no more points inside is taken to have one peak, wherever the others are
_SCATTERED, _SCATTERED_STARTS = 8, 2  # points for each axis, and how many of them are followed up


def highest(value: Callable[[dict[Axis, float]], float], inside: Mapping[Axis, int]) -> dict[Axis, float]:
    """Each axis runs from 0 to 1; one that is left out is at 0. `inside` says how many points to try between the ends.

    It moves along one axis at a time, from two opposite corners. Where several axes may peak inside, that can end on a
    lesser peak, so it also starts from the best of a scatter over them. `value` may add axes as it meets them, and
    should remember its answers.
    """
    value({})
    starts = [_over_ends(value, inside, start) for start in ({}, dict.fromkeys(inside, 1.0))]
    if starts[0] == starts[1]:
        starts.pop()
    best = max((_over_ranges(value, inside, start) for start in starts), key=value)
    if not is_peaked(inside):
        return best
    peaked = [axis for axis, points in inside.items() if points > _ONE_PEAK]
    scattered = sorted(_scatter(best, peaked), key=value, reverse=True)[:_SCATTERED_STARTS]
    return max([best, *(_over_ranges(value, inside, start) for start in scattered)], key=value)


def highest_near(
    value: Callable[[dict[Axis, float]], float], inside: Mapping[Axis, int], start: dict[Axis, float]
) -> dict[Axis, float]:
    """Quicker, from where a like value was highest."""
    value(start)
    return _over_ranges(value, inside, start)


def is_peaked(inside: Mapping[Axis, int]) -> bool:
    """Whether several axes may peak inside, which makes the search long."""
    return sum(points > _ONE_PEAK for points in inside.values()) > 1


def _scatter(place: dict[Axis, float], axes: list[Axis]) -> Iterator[dict[Axis, float]]:
    """Evenly, by Roberts' sequence, on a grid of eighths that holds the ends."""
    ratio = 2.0
    for _ in range(20):
        ratio = (1 + ratio) ** (1 / (len(axes) + 1))
    for count in range(_SCATTERED * len(axes)):
        moved = place | {axis: int((0.5 + count / ratio**row) % 1 * 9) / 8 for row, axis in enumerate(axes, 1)}
        yield {axis: at for axis, at in moved.items() if at}


def moved_along(place: dict[Axis, float], axis: Axis, to: float) -> dict[Axis, float]:
    return {key: at for key, at in (place | {axis: to}).items() if at}


def _is_better(new: float, old: float) -> bool:
    return new > old + _BETTER * abs(old)


def _over_ends(
    value: Callable[[dict[Axis, float]], float], inside: Mapping[Axis, int], place: dict[Axis, float]
) -> dict[Axis, float]:
    """Where an axis makes no difference, it goes to 0."""
    for _ in range(_ROUNDS):
        before = place
        for axis in list(inside):
            low, high = moved_along(place, axis, 0.0), moved_along(place, axis, 1.0)
            place = high if _is_better(value(high), value(low)) else low
        if place == before:
            break
    return place


def _over_ranges(
    value: Callable[[dict[Axis, float]], float], inside: Mapping[Axis, int], place: dict[Axis, float]
) -> dict[Axis, float]:
    for _ in range(_ROUNDS):
        before = value(place)
        for axis, points in list(inside.items()):
            found = _along(value, place, axis, points)
            place = found if _is_better(value(found), value(place)) else place
        if value(place) <= before + 1e-4 * abs(before):
            break
    return place


def _along(
    value: Callable[[dict[Axis, float]], float], place: dict[Axis, float], axis: Axis, points: int
) -> dict[Axis, float]:
    """Every peak of the grid is followed up: a sharp one may be higher than its samples show."""

    def at(position: float) -> float:
        return value(moved_along(place, axis, position))

    step = 1 / (points + 1)
    heights = [at(count / (points + 1)) for count in range(points + 2)]
    best = float(_is_better(heights[-1], heights[0]))
    for count, height in enumerate(heights):
        around = heights[max(count - 1, 0) : count + 2]
        if height < max(around) or not _is_better(height, min(around)):
            continue
        peak = count / (points + 1)
        if peak in (0, 1) and not (points and _is_better(at(abs(peak - step / 2**_HALVINGS)), height)):
            continue
        for halving in range(1, _HALVINGS + 1):
            sides = (peak - step / 2**halving, peak + step / 2**halving)
            peak = max((peak, *(side for side in sides if 0 < side < 1)), key=at)
        best = max(best, peak, key=at)
    return moved_along(place, axis, best)
