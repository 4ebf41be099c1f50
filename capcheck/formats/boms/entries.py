"""Read a BOM into entries: one for each row, with what it says about its part."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple, TypeVar

from ...files.sources import MEGABYTE, Source
from ...quantities import kinds
from ...quantities.show import show
from .. import part_numbers
from ..tables import Sheet, read_sheets
from . import ratings
from .columns import tables_of
from .designators import MAX_DESIGNATORS
from .kind import judge
from .rows import Row, rows_of

MAX_BOM_BYTES = 20 * MEGABYTE
_ALTERNATIVE = re.compile(r"\balt|instead|replace", re.I)
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Entry:
    """A rating holds every value that the row gives for it: none, one, or several that disagree."""

    place: str  # "line 12", or "sheet 'Power', row 12"
    refs: tuple[str, ...]
    kind: str  # electrolytic, doubtful, other capacitor, not a capacitor
    fitted: bool
    board: str = ""
    text: str = ""  # the row's own words for the part
    value: str = ""
    doubts: tuple[str, ...] = ()  # other than about the kind
    kind_doubt: str | None = None
    remarks: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()  # the maker's part number, then any alternatives
    manufacturer: str | None = None
    technology: str | None = None
    capacitances: tuple[float, ...] = ()
    voltages: tuple[float, ...] = ()
    temperatures: tuple[float, ...] = ()
    lives: tuple[float, ...] = ()
    ripples: tuple[tuple[float, float | None], ...] = ()
    tolerances: tuple[str, ...] = ()
    cans: tuple[tuple[float, float], ...] = ()

    @property
    def may_be_electrolytic(self) -> bool:
        return self.kind in ("electrolytic", "doubtful")

    @property
    def all_doubts(self) -> tuple[str, ...]:
        return (self.kind_doubt, *self.doubts) if self.kind_doubt else self.doubts

    @property
    def label(self) -> str:
        listed = ", ".join(self.refs[:8]) + (f" and {len(self.refs) - 8} more" if len(self.refs) > 8 else "")
        return listed or next(iter(self.numbers), self.text or "a capacitor")


class Bom(NamedTuple):
    entries: tuple[Entry, ...]
    notes: tuple[str, ...]


def only(values: tuple[_Value, ...]) -> _Value | None:
    return values[0] if len(values) == 1 else None


@lru_cache(maxsize=16)
def read_bom(source: Source) -> Bom:
    sheets = read_sheets(source)
    entries: list[Entry] = []
    notes: list[str] = []
    seen: dict[frozenset[object], str] = {}
    recognised = False
    for sheet in sheets:
        found, is_bom = _read_sheet(source, sheet, notes, named=len(sheets) > 1)
        recognised |= is_bom
        content = frozenset((ref, e.fitted, e.capacitances, e.voltages, e.numbers) for e in found for ref in e.refs)
        if content and content in seen:
            notes.append(f"the sheet '{sheet.name}' repeats the sheet '{seen[content]}', and was not read again")
        elif is_bom:
            seen[content] = sheet.name
            entries += found
            notes += sheet.notes
        else:
            notes.append(f"the sheet '{sheet.name}' was not read: it has no list of parts")
    if not recognised:
        raise source.at(sheets[0].lines[0]).error(
            "no list of parts was found: add a header row that names the columns, such as Designator and Value"
        )
    return Bom(_without_order_lines(entries), tuple(notes))


def _without_order_lines(entries: list[Entry]) -> tuple[Entry, ...]:
    """A sheet of stock codes may repeat designators that another row describes, and say nothing more of them."""

    def is_bare(entry: Entry) -> bool:
        return entry.kind == "doubtful" and not (entry.capacitances or entry.numbers or entry.value)

    described = {ref for entry in entries if not is_bare(entry) for ref in entry.refs}
    return tuple(entry for entry in entries if not (is_bare(entry) and entry.refs and described.issuperset(entry.refs)))


def _read_sheet(source: Source, sheet: Sheet, notes: list[str], *, named: bool) -> tuple[list[Entry], bool]:
    entries: list[Entry] = []
    is_bom, count = False, 0
    listed: set[object] = set()
    for table in tables_of(sheet):
        for row in rows_of(table, sheet):
            place = f"sheet '{sheet.name}', row {row.line}" if named else f"line {row.line}"
            entry = _entry(row, place, sheet.name if named else "")
            is_bom |= table.has_header or "refs" in table.roles or entry.kind == "electrolytic"
            if entry.may_be_electrolytic and "refs" in table.roles and _is_subtotal(row, entries):
                notes.append(f"{place} was taken as the order line of the row above it: it has no designator or value")
                continue
            # Some exports list every part twice: singly, and again in groups.
            keys = {
                ref: (ref, entry.board, entry.kind, entry.fitted, entry.capacitances, entry.voltages, entry.numbers)
                for ref in entry.refs
            }
            fresh = tuple(ref for ref, key in keys.items() if key not in listed)
            listed.update(keys.values())
            count += len(entry.refs)
            if count > MAX_DESIGNATORS:
                raise source.at(row.line).error(f"this BOM has over {MAX_DESIGNATORS:,} designators: split it by board")
            if fresh or not (entry.refs or entry.kind == "not a capacitor"):
                entries.append(replace(entry, refs=fresh))
    return entries, is_bom


def _is_subtotal(row: Row, above: list[Entry]) -> bool:
    described = row.texts("refs", "value", "capacitance", "description", "number")
    return not described and bool(above) and bool(above[-1].refs) and above[-1].may_be_electrolytic


def _entry(row: Row, place: str, sheet_name: str) -> Entry:
    numbers = _numbers(row)
    capacitances, other_capacitances = _rating(row, "capacitance", ratings.capacitances)
    verdict = judge(row, max(capacitances, default=None), numbers)
    words = row.texts("value", "capacitance", "description", "footprint") or row.texts("other")
    words = [text for text in words if not text.isdecimal()] or words
    board = next(iter(row.texts("board")), sheet_name)
    entry = Entry(place, row.refs, verdict.kind, row.fitted, board, ", ".join(dict.fromkeys(words))[:150])
    if not entry.may_be_electrolytic:
        return entry

    voltages, other_voltages = _rating(row, "voltage", ratings.voltages)
    doubts = [row.fitted_doubt] if row.fitted_doubt else []
    remarks = list(_quantity_remark(row))
    for values, others, kind in (
        (capacitances, other_capacitances, kinds.CAPACITANCE),
        (voltages, other_voltages, kinds.VOLTAGE),
    ):
        if len(values) > 1:
            doubts.append(f"the row reads as {' or '.join(show(value, kind, 6) for value in values)}")
        remarks += [f"the row also mentions {show(value, kind, 6)}" for value in others]
    texts = row.texts("value", "capacitance", "voltage", "description", "other")
    maker = next(iter(row.texts("maker")), "")
    return replace(
        entry,
        value=next(iter(row.texts("value")), ""),
        doubts=tuple(doubts),
        kind_doubt=verdict.doubt,
        remarks=tuple(remarks),
        numbers=numbers,
        manufacturer=None if re.fullmatch(r"(?i)\W*(any|generic|various|n/?a|tbd|todo|none|)\W*", maker) else maker,
        technology=verdict.technology,
        capacitances=capacitances,
        voltages=voltages,
        temperatures=_distinct(ratings.temperatures, texts),
        lives=_distinct(ratings.lives, texts),
        ripples=_distinct(ratings.ripples, texts),
        tolerances=_distinct(ratings.tolerances, texts),
        cans=_distinct(ratings.cans, texts),
    )


def _distinct(find: Callable[[str], list[_Value]], texts: Iterable[str]) -> tuple[_Value, ...]:
    return tuple(dict.fromkeys(value for text in texts for value in find(text)))


def _rating(row: Row, column: str, find: Callable[..., list[float]]) -> tuple[tuple[float, ...], list[float]]:
    """The values that describe the part, and any others that the row's remarks mention."""
    stated = _distinct(lambda text: find(text, is_value=True), row.texts(column, "value"))
    stated = tuple(dict.fromkeys(stated + _distinct(find, row.texts("description"))))
    remarked = _distinct(find, row.texts("other", "capacitance", "voltage"))
    values = stated or remarked or _distinct(find, row.texts("number", "any number", "footprint"))
    return values, [value for value in remarked if value not in values]


def _numbers(row: Row) -> tuple[str, ...]:
    """From the maker's column first, then any number of a known family, then a column that may hold house numbers."""
    texts = row.texts("any number", "value", "description", "other")
    stated = [next(filter(part_numbers.family, re.split(r",? ", text)[-1:]), text) for text in row.texts("number")]
    words = [word for text in texts if not _ALTERNATIVE.search(text) for word in re.split(r"[\s,;:()]+", text)]
    numbers = [
        *filter(part_numbers.is_filled_in, map(part_numbers.from_order_code, stated)),
        *filter(part_numbers.family, map(part_numbers.from_order_code, words)),
        *filter(part_numbers.looks_like_part_number, map(part_numbers.from_order_code, row.texts("any number"))),
    ]
    return tuple(dict.fromkeys(numbers))


def _quantity_remark(row: Row) -> Iterable[str]:
    """A multiple of the designators' count is an order for several boards."""
    quantity = next(iter(row.texts("quantity")), "")
    if re.fullmatch("[0-9]{1,9}", quantity):
        if not row.refs and int(quantity) > 1:
            yield f"the row gives no designators, and a quantity of {quantity}: each place needs a bank"
        elif row.refs and int(quantity) % len(row.refs):
            yield f"the row gives a quantity of {quantity} for {len(row.refs)} designators"
