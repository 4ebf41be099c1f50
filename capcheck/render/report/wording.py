"""Numbers and messages as a report prints them."""

import math
import re
from collections import Counter
from collections.abc import Sequence

from markupsafe import Markup, escape

from ...judging.findings import Finding, Quantity
from ...quantities import kinds as k
from ...quantities.sense import senseless, senseless_life, senseless_margin
from ...quantities.show import show, show_number, show_pair
from ..charts.svg import printable

UNKNOWN = "–"
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:h|°C|K|%|×|mm|years?|[mµk]?[VAWΩF]|k?Hz)(?!\w))")
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def shown(value: float | None, kind: k.Kind, *limits: float | None) -> str:
    """Three figures, or as many as it takes to tell the value from each limit."""
    if value is None:
        return UNKNOWN
    if words := senseless(value, kind):
        return words
    apart = [show_pair(value, limit, kind)[0] for limit in limits if limit is not None]
    return max([show(value, kind), *apart], key=len)


def life(hours: float | None, *limits: float | None) -> str:
    return UNKNOWN if hours is None else senseless_life(hours) or shown(hours, k.TIME, *limits)


def quantity(found: Quantity | None) -> str:
    return shown(*found) if found else UNKNOWN


def times(margin: float | None, *limits: float | None) -> str:
    return UNKNOWN if margin is None else f"{senseless_margin(margin) or shown(margin, k.RATIO, 1.0, *limits)} ×"


def years(hours: float | None, *limits: float | None) -> str:
    if hours is None:
        return UNKNOWN
    if words := senseless_life(hours):
        return words
    count = shown(hours / k.HOURS_PER_YEAR, k.RATIO, *(limit / k.HOURS_PER_YEAR for limit in limits if limit))
    return f"{count} year" if count == "1" else f"{count} years"


def percent(share: float | None) -> str:
    if share is not None and 0 < share < 1e-4:
        return "< 0.01 %"
    if share is not None and share > 100:
        return "> 10,000 %"
    return shown(share, k.FRACTION, 1.0)


def signed(value: float, kind: k.Kind) -> str:
    """A difference. One that is not zero never prints as zero."""
    if senseless(value, kind) and abs(value) > 1:
        return UNKNOWN
    words = f"{show_number(value)} K" if kind is k.RISE else show(value, kind)
    return f"+{words}" if value > 0 else words


def against_limit(finding: Finding) -> tuple[str, str, str]:
    """The actual value, the limit with its sign, and the margin."""
    actual, limit, margin = finding.actual, finding.limit, finding.margin
    if not actual or not limit or actual.value is None or limit.value is None:
        return quantity(actual), quantity(limit), UNKNOWN
    if actual.kind is k.COUNT and actual.value == limit.value == 0:
        return "none", "", ""
    words, bound = show_pair(actual.value, limit.value, actual.kind)
    room = UNKNOWN
    if beyond := senseless(actual.value, actual.kind):
        words = beyond
    elif margin and margin.value is not None:
        room = signed(0.0 if math.isclose(actual.value, limit.value, rel_tol=1e-9) else margin.value, margin.kind)
    return words, f"{_SIGNS.get(finding.sign or '', finding.sign or '')} {bound}".strip(), room


def listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def clipped(words: str, length: int) -> str:
    """Cut in the middle, as names tend to differ at their ends."""
    return words if len(words) <= length else f"{words[: length * 2 // 3]}…{words[1 - length // 3 :]}"


def short_names(names: Sequence[str]) -> dict[str, str]:
    """For narrow columns. Names that would become alike stay whole."""
    short = {name: clipped(name, 42) for name in names}
    counts = Counter(short.values())
    return {name: words if counts[words] == 1 else name for name, words in short.items()}


def prose(words: str) -> Markup:
    """A message, with its `keys` set as code, and each unit kept on the line of its number."""
    words = _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", words)
    return Markup(re.sub(r"`([\w.:@ -]+)`", r"<code>\1</code>", str(escape(printable(words)))))


def sentence(words: str) -> Markup:
    """A message with a capital and a full stop. A leading name or symbol keeps its case."""
    words = words.strip()
    if re.match(r"(a|[a-z]{2,})[ ,]", words):
        words = words[0].upper() + words[1:]
    return prose(words if not words or words[-1] in ".!?…。" else words + ".")
