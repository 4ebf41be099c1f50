"""Hours on test, in words."""

from ..quantities import kinds as k
from ..quantities.show import show, show_number, show_pair


def hours(value: float) -> str:
    return show(value, k.TIME, 4 if value < 1e4 else 6) if value >= 1 else f"{show_number(value)} h"


def hours_beside(value: float, life: float | None) -> str:
    """With enough figures to tell it from the rated life."""
    return show_pair(value, life, k.TIME)[0] if life and hours(value) == hours(life) else hours(value)
