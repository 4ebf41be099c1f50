"""`capcheck parts`."""

from collections.abc import Sequence

import click

from ..files.sources import Sources
from ..formats import part_numbers
from ..loading import catalogue
from ..loading.catalogue.listing import Listing, listing_of
from ..loading.catalogue.search import is_figure, is_kind_or_name, matching, words_of
from ..loading.libraries import open_library
from ..loading.part_lookup import part_hint
from ..quantities.parse import QuantityError
from ..render.parts import parts_in_full, parts_json, parts_table
from . import options
from .terminal import EXIT_FAIL, plain, say, screen

MAX_IN_FULL = 5


class _Shelf:
    """The user's files, each before the next, and behind them the catalogue."""

    def __init__(self, paths: Sequence[str]) -> None:
        sources = Sources()
        self.own: dict[str, Listing] = {}
        for library in (open_library(path, sources) for path in paths):
            for name, part in library.parts.items():
                self.own.setdefault(name.casefold(), listing_of(name, part, library.typed[name]))
            for note in library.notes:
                say(note)
        self._by_spelling = [
            (spelling, {spelling(each.number): each for each in reversed(self.own.values())})
            for spelling in (str.casefold, part_numbers.plain, part_numbers.without_packing)
        ]

    def find(self, number: str) -> Listing | None:
        own = (names.get(key) for spelling, names in self._by_spelling if (key := spelling(number)))
        return next(filter(None, own), None) or catalogue.find(number)

    def every_part(self) -> list[Listing]:
        hidden = {listed.number for each in self.own.values() if (listed := catalogue.find(each.number))}
        shipped = catalogue.listings(discontinued=True)
        return [*self.own.values(), *(each for each in shipped if each.number not in hidden)]

    def named(self, numbers: Sequence[str]) -> list[Listing]:
        found = {}
        for number in numbers:
            if (listing := self.find(number)) is None:
                hint = part_hint(number, {each.number: each for each in self.own.values()})
                say(f"There is no part '{number}'{hint}")
                continue
            if part_numbers.plain(listing.number) != part_numbers.plain(number):
                say(f"{number} is {listing.number}, in other packing")
            found[listing.number] = listing
        return list(found.values())


def _numbers_and_words(asked: Sequence[str], shelf: _Shelf) -> tuple[list[str], list[str]]:
    """Beside a part number, a word with no meaning is one more number: a slip in one must not hide the others."""
    whole = [text for text in asked if shelf.find(text)]  # a name may hold spaces
    pieces = words_of(text for text in asked if text not in whole)
    names = [piece for piece in pieces if not is_figure(piece)]
    if not whole and not any(shelf.find(name) or part_numbers.looks_like_part_number(name.upper()) for name in names):
        return [], pieces
    every_part = shelf.every_part() if names else []
    words = [piece for piece in pieces if piece not in names or is_kind_or_name(piece, every_part)]
    return [*whole, *(piece for piece in pieces if piece not in words)], words


@click.command(short_help="Look up parts by number, or search them by words.")
@click.argument("asked", nargs=-1, metavar="[NUMBER_OR_WORDS]...")
@click.option("--parts", "libraries", multiple=True, metavar="FILE", help="Your own parts, before the catalogue's.")
@options.text_or_json
def command(asked: tuple[str, ...], libraries: tuple[str, ...], printed: str) -> None:
    """Show the parts with these numbers, or those that fit all these words, or every part.

    \b
    A word may be                       as in
      a rating                          470uF  35V  105C
      the least life or ripple rating   5000h  1.5A
      a diameter, or a can              10mm  10x20
      a kind                            smd  radial  snap-in  polymer  hybrid
      a maker or a series               nichicon  FR
      a piece of a number               EEUFR1V

    Exit status 1 means that no part was found.
    """
    shelf = _Shelf(libraries)
    numbers, words = _numbers_and_words(asked, shelf)
    try:
        listings = matching(words, shelf.named(numbers) if numbers else shelf.every_part())
    except QuantityError as error:
        raise click.UsageError(plain(str(error))) from None
    if words and not listings:
        say(f"No part fits {' '.join(words)}: `capcheck parts --help` lists the words")
    if printed == "json":
        click.echo(parts_json(listings))
    elif listings:
        in_full = numbers and len(listings) <= MAX_IN_FULL
        click.echo("\n".join(parts_in_full(listings) if in_full else parts_table(listings, screen())))
    if not listings:
        raise click.exceptions.Exit(EXIT_FAIL)
