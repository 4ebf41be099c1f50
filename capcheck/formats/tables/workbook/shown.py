"""A cell's number as text that means what its format shows: per cent, a unit, a date or a time. No digit is lost."""

import datetime
import operator
import re
from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

from ..headers import stated_unit

Show = Callable[[float], str]

DAY_ZERO, DAY_ZERO_1904 = datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)
_DAYS_ON_A_CLOCK = 10_000  # a number of days beyond this, shown as a clock, is a date (after 1927)
_DAYS_AS_A_DATE = 1_000  # under it, a date and time is an elapsed time that ran past midnight
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|(?i:general|am/pm|a/p|e[-+]0+|(?<=s)[.,]0+|(?<=s\])[.,]0+)|.', re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?([-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 18), *range(27, 32), *range(34, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((18, 20, 32), "h:mm"),
    **dict.fromkeys((19, 21, 33, 45, 47), "h:mm:ss"),
    22: "yyyy-mm-dd h:mm",
    46: "[h]:mm:ss",
}


def plain(value: float) -> str:
    """With the 15 digits that a spreadsheet keeps."""
    return f"{value:.0f}" if 1e15 <= abs(value) < 1e17 else f"{value + 0.0:.15g}"


def with_unit(value: float, unit: str, factor: float = 1.0) -> str:
    return f"{plain(value * factor)} {unit}".rstrip()


def clock(days: float, *, seconds: bool = True, day_zero: datetime.datetime = DAY_ZERO) -> str:
    """Hours run on past 24, even where the format starts again each day."""
    if days >= _DAYS_ON_A_CLOCK:
        return stamp(days, day_zero=day_zero)
    return elapsed(days, seconds=seconds)


def elapsed(days: float, *, seconds: bool = True) -> str:
    minutes, milliseconds = divmod(round(abs(days) * 86_400_000), 60_000)
    text = f"{'-' * (days < 0)}{minutes // 60}:{minutes % 60:02}"
    return f"{text}:{milliseconds / 1000:06.3f}".removesuffix(".000") if seconds or milliseconds else text


def stamp(days: float, *, timed: bool = False, day_zero: datetime.datetime = DAY_ZERO) -> str:
    if timed and 0 <= days < _DAYS_AS_A_DATE:
        return elapsed(days)
    try:
        moment = day_zero + datetime.timedelta(milliseconds=round(days * 86_400_000))
    except OverflowError:
        return "########"
    return moment.isoformat().removesuffix("T00:00:00")


class _Section(NamedTuple):
    show: Show
    test: Callable[[float], bool] | None
    has_digits: bool


def built_in(number: int) -> str:
    """The code of a format that a workbook names by its number alone, as far as it bears on the meaning."""
    return _BUILT_IN.get(number, "General")


@lru_cache(maxsize=1024)
def shower(code: str, day_zero: datetime.datetime = DAY_ZERO) -> Show:
    """How to write the numbers that have this format code."""
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:500]):
        groups.append([]) if token == ";" else groups[-1].append(token)
    sections = [_section(tokens, day_zero) for tokens in groups[:3] if "@" not in tokens or len(groups) == 1]
    if len(sections) < 2:
        return sections[0].show if sections else plain
    if not any(section.test for section in sections):  # positive, negative, and zero, which may be a dash
        first, second = sections[0].show, sections[1 if sections[1].has_digits else 0].show
        return first if first is second else lambda value: (second if value < 0 else first)(value)
    return lambda value: next((s.show for s in sections if s.test is None or s.test(value)), plain)(value)


def _section(tokens: list[str], day_zero: datetime.datetime) -> _Section:
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    test = (lambda value: _TESTS[condition[1]](value, float(condition[2]))) if condition else None
    digits = [at for at, token in enumerate(tokens) if re.fullmatch(r"(?i)[0#?]|general|e[-+]0+", token)]
    show = _number(tokens, digits[-1]) if digits else _time(tokens, day_zero)
    return _Section(show, test, bool(digits))


def _time(tokens: list[str], day_zero: datetime.datetime) -> Show:
    running = "".join(token for token in tokens if re.fullmatch(r"(?i)\[(h+|m+|s+)\]", token)).lower()
    letters = set("".join(token for token in tokens if len(token) == 1).lower() + running) & set("ymdhs")
    seconds = "s" in letters or "h" not in letters
    if running:
        return partial(elapsed, seconds=seconds)
    if letters & {"y", "d"} or letters == {"m"}:
        return partial(stamp, timed="h" in letters, day_zero=day_zero)
    return partial(clock, seconds=seconds, day_zero=day_zero) if letters else plain


def _number(tokens: list[str], last_digit: int) -> Show:
    if "%" in tokens:
        return partial(with_unit, unit="%", factor=100.0)
    if len(tokens) > 1 and set(tokens) == {"0"}:  # 0805
        return lambda value: plain(value).zfill(len(tokens)) if value.is_integer() else plain(value)
    after = tokens[last_digit + 1 :]
    thousands = len(after) - len("".join(token[0] for token in after).lstrip(",."))
    factor = 1000.0 ** -after[:thousands].count(",")
    words = "".join(token.strip('"').removeprefix("\\") for token in after[thousands:] if token[0] not in "_*[")
    unit = shown_unit(words, scaled=factor != 1)
    if unit or (factor != 1 and not words.strip()):
        return partial(with_unit, unit=unit, factor=factor)
    return plain


def shown_unit(words: str, *, scaled: bool) -> str:
    """The unit among what follows a number's digits. A lone k or M after a scaled number only undoes the scale."""
    words = words.strip(" )\xa0\u202f")
    return "" if scaled and words.lower() in ("k", "m") else stated_unit(words) or ""
