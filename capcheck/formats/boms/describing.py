"""Turn a row into an entry: its kind, its part numbers and its ratings."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

from ...quantities import kinds
from ...quantities.show import show
from .. import part_codes, part_numbers
from ..part_codes import Coded
from . import ratings
from .entries import Entry
from .kind import judge
from .rows import Row

_ALTERNATIVE = re.compile(r"\balt|instead|replace", re.I)
_RATINGS_AND_WORDS = re.compile(
    r"(?i)[0-9.]+(?:[unp]F?|V(?:DC)?|C|mm|x[0-9.]+)|(?<![a-z])(?:e?cap|cp|c?pol|el[ck]o|elec|alu?|sm[dt]|tht?|rad)[a-z]*"
    r"|(?:low|esr|generic|any)|[\W_]"
)
_Value = TypeVar("_Value")


def describe(row: Row, place: str, sheet_name: str) -> Entry:
    numbers = _numbers(row)
    capacitances, other_capacitances = _rating(row, "capacitance", ratings.capacitances)
    coded = part_codes.decode(numbers[0]) if numbers else None
    verdict = judge(row, max(capacitances, default=None), numbers)
    words = row.texts("value", "capacitance", "description", "footprint") or row.texts("other")
    words = [text for text in words if not text.isdecimal()] or words
    board = next(iter(row.texts("board")), sheet_name)
    value = next(iter(row.texts("value")), "")
    entry = Entry(place, row.refs, verdict.kind, row.fitted, board, ", ".join(dict.fromkeys(words))[:150], value)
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
    entry = replace(
        entry,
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
    return _with_number(entry, coded) if coded else entry


def _with_number(entry: Entry, coded: Coded) -> Entry:
    """The number fills in only what the row leaves out."""
    taken = []
    if coded.capacitance and not entry.capacitances:
        entry = replace(entry, capacitances=(coded.capacitance,))
        taken.append("capacitance")
    if coded.voltage and not entry.voltages:
        entry = replace(entry, voltages=(coded.voltage,))
        taken.append("rated_voltage")
    if entry.technology == coded.technology and coded.technology in ("hybrid", "polymer"):
        taken.append("technology")
    return replace(entry, coded=coded, from_number=tuple(taken))


def _distinct(find: Callable[[str], list[_Value]], texts: Iterable[str]) -> tuple[_Value, ...]:
    return tuple(dict.fromkeys(value for text in texts for value in find(text)))


def _rating(row: Row, column: str, find: Callable[..., list[float]]) -> tuple[tuple[float, ...], list[float]]:
    """The values that describe the part, and any others that the row's remarks mention."""
    stated = _distinct(lambda text: find(text, is_value=True), row.texts(column, "value"))
    stated = tuple(dict.fromkeys(stated + _distinct(find, row.texts("description"))))
    remarked = _distinct(find, row.texts("other", "capacitance", "voltage"))
    values = stated or remarked or _distinct(find, row.texts("number", "further number", "any number", "footprint"))
    return values, [value for value in remarked if value not in values]


def _numbers(row: Row) -> tuple[str, ...]:
    """From the maker's column first, then any number of a known family, then a column that may hold house numbers."""
    texts = row.texts("any number", "value", "description", "other")
    cells = row.texts("number", "further number")
    stated = [next(filter(part_codes.kind_of, re.split(r",? ", text)[-1:]), text) for text in cells]
    words = [word for text in texts if not _ALTERNATIVE.search(text) for word in re.split(r"[\s,;:()]+", text)]
    numbers = [
        *filter(_is_a_number, map(part_numbers.from_order_code, stated)),
        *filter(part_codes.kind_of, map(part_numbers.from_order_code, words)),
        *filter(part_numbers.looks_like_part_number, map(part_numbers.from_order_code, row.texts("any number"))),
    ]
    return tuple(dict.fromkeys(numbers))


def _is_a_number(text: str) -> bool:
    """Some makers' numbers hold their ratings in full, as XT100UF25V90RV0062 does. `CAP_100uF_25V` is only a name."""
    if part_numbers.is_filled_in(text):
        return True
    rest = _RATINGS_AND_WORDS.sub("", text)
    return len(rest) >= 2 and bool(re.fullmatch(r"[\w./-]{8,40}", text) and re.search("[A-Z]{2}", rest))


def _quantity_remark(row: Row) -> Iterable[str]:
    """A multiple of the designators' count is an order for several boards."""
    quantity = next(iter(row.texts("quantity")), "")
    if re.fullmatch("[0-9]{1,9}", quantity):
        if not row.refs and int(quantity) > 1:
            yield f"the row gives no designators, and a quantity of {quantity}: each place needs a bank"
        elif row.refs and int(quantity) % len(row.refs):
            yield f"the row gives a quantity of {quantity} for {len(row.refs)} designators"
