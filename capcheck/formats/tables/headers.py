"""Split a column's header into its name and its unit."""

import re
from functools import lru_cache

from ...quantities import kinds
from ...quantities.parse import QuantityError, find_unit
from ...quantities.signs import tidy_cell

_BRACKETED = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
_LAST_WORD = re.compile(
    r"(.*?[^\s_,/:-])(?:\s+in\s+|[\s_,/:-]+|(?=[°%]))((?:deg(?:rees?)?\.?[ _]?|° ?)?[^\s_,/:-]+)", re.I
)
# `Temp, °F (S/N: 1)`. With no comma before it, only a word such as mA is surely a unit.
_BEFORE_A_REMARK = re.compile(r"([^(\[]+?)(?:, ?([^\s(\[]+)|[ _]([mkun][AVF]|[mun]s|%)) ?([(\[].*[)\]])")
_CALLS = ("i", "v", "ix", "id", "is", "ic", "ie", "ib", "ig")  # I(C1) and V(a) name a signal
# A degree sign as loggers spell it, or as a wrong code page leaves it.
_DEGREES = re.compile(r"(?:[*?\ufffdoø¡'`]|°|(?i:deg(?:rees?)?\.?[ _]?|grad )) ?(?i:(c)(?:elsius)?|(f)(?:ahrenheit)?)")
_LOST_SIGNS = {"m?": "mΩ", "?F": "uF"}  # a code page that lacks a sign leaves a question mark
_DEGREES_INSIDE = re.compile(r"(?<![0-9] )(?<![0-9])(?:° ?|\bdeg(?:rees?)?\.? ?)(?:C|F|Celsius|Fahrenheit)\b", re.I)
# Units that no quantity here is read in. A column in one of them is refused by name, never taken to have none.
_FOREIGN = re.compile(
    r"(?i)db(?:[mvauc]|uv|ua|mv|fs)?|[mku]?[av] ?_?(?:p-?p|pk-?pk|pk|peak)|[mk]?v ?(?:rms|ac)|k?va|k?wh|m?ah|rpm|cfm"
    r"|mph|kn|kts?|knots?|m3/h|l/(?:min|s)|n ?m|[hk]?pa|m?bar|psi|lsb|counts|div|°r|m°c"
    r"|(?:0[.,]0*1|1/10+|[x×*] ?10+|tenths? of) ?(?:°[cf]|[cfkav%]|degrees? c)|(?:°[cf]|[cfkav%]) ?[x×*/] ?10+"
)


@lru_cache(maxsize=4096)
def split_header(text: str) -> tuple[str, str | None]:
    """`ESR [mΩ]` as ("ESR", "mΩ"). The unit is spelt as `find_unit` takes it; other brackets stay in the name."""
    text = tidy_cell(text[:300])
    groups = [group for group in _BRACKETED.finditer(text) if text[: group.start()].lower() not in _CALLS]
    for group in sorted(groups, key=lambda group: not _DEGREES.fullmatch(group[1])):  # (K) may be a thermocouple
        if unit := stated_unit(group[1]):
            return _without(text, group), unit
    if (match := _LAST_WORD.fullmatch(text)) and (unit := stated_unit(match[2].replace("_", ""), foreign=False)):
        return match[1], unit
    if (match := _BEFORE_A_REMARK.fullmatch(text)) and (unit := stated_unit(match[2] or match[3], foreign=False)):
        return f"{match[1]} {match[4]}", unit
    if len(found := list(_DEGREES_INSIDE.finditer(text))) == 1 and not re.search(r"[x×*/] ?10", text):
        return _without(text, found[0]), stated_unit(found[0][0])
    return text, None


def _without(text: str, part: re.Match[str]) -> str:
    return " ".join(f"{text[: part.start()]} {text[part.end() :]}".split()).strip("_:, ")


@lru_cache(maxsize=4096)
def stated_unit(text: str, *, foreign: bool = True) -> str | None:
    """The unit that this text is, if it is one. A `foreign` unit is one that no quantity is read in."""
    text = tidy_cell(text[:40])
    if is_unit(text):
        return text
    if text in _LOST_SIGNS:
        return _LOST_SIGNS[text]
    if degrees := _DEGREES.fullmatch(text):
        return "°C" if degrees[1] else "°F"
    return text if foreign and _FOREIGN.fullmatch(text) else None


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
