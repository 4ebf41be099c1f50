"""Find a BOM's part in the user's libraries, the catalogue or the starter library."""

from collections.abc import Sequence
from functools import cached_property

from ..files.sources import Sources
from ..formats.boms import Entry
from ..formats.part_numbers import plain, without_packing
from ..loading import catalogue
from ..loading.libraries import STARTER, PartLibrary, open_library

Found = tuple[PartLibrary, str]  # and the part's name in it


class _Names:
    def __init__(self, library: PartLibrary) -> None:
        self._library = library
        self._spellings = [
            (spelling, {spelling(name): name for name in reversed(library.parts)})
            for spelling in (plain, without_packing)
        ]

    def find(self, number: str) -> Found | None:
        names = (names.get(spelling(number)) for spelling, names in self._spellings)
        return next(((self._library, name) for name in names if name), None)


class PartIndex:
    def __init__(self, libraries: Sequence[PartLibrary]) -> None:
        self._own = list(map(_Names, libraries))
        self._sources = Sources()

    def find(self, entry: Entry) -> Found | None:
        """By the row's first number only: a second source is another part. A row's value may be a part's name."""
        wanted = entry.numbers[0] if entry.numbers else "" if entry.capacitances else entry.value
        if not plain(wanted):
            return None
        own = next(filter(None, (names.find(wanted) for names in self._own)), None)
        return own or self._in_catalogue(wanted) or self._starter.find(wanted)

    def _in_catalogue(self, number: str) -> Found | None:
        library = catalogue.open_part(number, self._sources)
        return (library, next(iter(library.parts))) if library else None

    @cached_property
    def _starter(self) -> _Names:
        return _Names(open_library(STARTER, self._sources))
