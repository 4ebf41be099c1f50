"""The facts, parameters and rule ids of release 1.0.0. A user's pack may hold any later name in a sense of its own."""

from functools import cache
from pathlib import Path


@cache
def _first_names() -> frozenset[str]:
    return frozenset(Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").split())


def came_later(name: str) -> bool:
    return name.lower() not in _first_names()
