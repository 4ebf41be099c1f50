"""Split a column's header into its name and its unit."""

import re
from functools import lru_cache

from ...quantities import kinds
from ...quantities.parse import QuantityError, find_unit
from ...quantities.signs import fold_signs

_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_LAST_WORD = re.compile(
    r"(.*?[^\s_,/:-])(?:\s+in\s+|[\s_,/:-]+|(?=[°%]))((?:deg(?:rees?)?[ _]?|° ?)?[^\s_,/:-]+)", re.I
)
_CALLS = ("i", "v", "ix", "id", "is", "ic", "ie", "ib", "ig")  # I(C1) and V(a) name a signal


@lru_cache(maxsize=4096)
def split_header(text: str) -> tuple[str, str | None]:
    """`ESR [mΩ]` as ("ESR", "mΩ"). The unit is spelt as `find_unit` takes it; other brackets stay in the name."""
    text = " ".join(fold_signs(text[:300]).split())
    for group in _BRACKETED.finditer(text):
        before = text[: group.start()]
        if is_unit(group[1]) and before.lower() not in _CALLS:
            return " ".join(f"{before} {text[group.end() :]}".split()).strip("_:, "), group[1].strip()
    if (match := _LAST_WORD.fullmatch(text)) and is_unit(unit := match[2].replace("_", "")):
        return match[1], unit
    return text, None


def is_unit(spelling: str) -> bool:
    if not spelling.strip(". "):
        return False
    for kind in kinds.KINDS:
        try:
            if find_unit(spelling, kind):
                return True
        except QuantityError:  # a unit, though an ambiguous one: its reader says so
            return True
    return False
