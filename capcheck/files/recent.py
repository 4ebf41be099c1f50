"""The last few results of reading a file, so that banks and trials that share it parse it once."""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from .sources import Source

Result = TypeVar("Result")


class Recent(Generic[Result]):
    """Keyed by the file's hash, so it never holds the file's bytes."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._results: dict[Hashable, Result] = {}

    def get(self, source: Source, options: Hashable, read: Callable[[], Result]) -> Result:
        key = source.sha256, source.key, options
        result = self._results.get(key)
        if result is None:
            result = read()
            self._results = dict([*self._results.items(), (key, result)][-self._size :])
        return result
