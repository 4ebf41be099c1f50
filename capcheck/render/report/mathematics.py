"""Typeset the notation of `Step` with plain HTML and CSS. What is no formula comes out as it went in."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from ..charts.svg import printable

_LONGEST_STACKED = 52  # characters above or below a fraction's line, which cannot wrap
_LONGEST_LINE = 140  # characters of a formula and its numbers that share a line
_UNIT = r"(?:°[CF]|%|/h|[kMGmµnpc]?(?:Hz|m/s|[VAWΩFHKJsmgh]))(?:/[A-Za-z]+)?(?![\w'])"
_TOKEN = re.compile(
    r"(?P<code>`[^`]*`)|(?P<note> ?\[[^\]]*\])|(?P<plain>“[^”]*”)"
    r"|(?P<joint> [-+−=≤≥<>≠≈∥] | and | or |[,;:] +)|(?P<times> [×·] |·)|(?P<over> ÷ )"
    rf"|(?P<number>(?:\d{{1,3}}(?:,\d{{3}})+|\d+)(?:\.\d*)?(?:e−?\d+)?(?: {_UNIT})?|\.\d+(?: {_UNIT})?)"
    r"|(?P<raised>[²³])|(?P<sum>Σ)|(?P<word>[^\W\d²³](?:[^\W²³]|['\xa0])*)|(?P<sign>.)",
    re.S,
)
# T_h, ΔT_0, x; and Th, Umax or R1, where a capital stands before a subscript.
_SYMBOL = re.compile(
    r"(?P<before>[Δd](?=[A-Z]))?(?P<letter>[^\W\d_])(?:_(?P<sub>\w+)|(?<=[A-Z])(?P<run>[a-z]{1,3}|\d))?"
)
_NO_SYMBOLS = frozenset({"a", "Hz", "Rifa", "The", "π", "Ω"})


class _Token(NamedTuple):
    sort: str
    text: str
    inner: tuple["_Token", ...] = ()  # of a group in parentheses


class _Set(NamedTuple):
    html: str
    tall: bool = False  # it holds a stacked fraction


def _grouped(text: str) -> tuple[_Token, ...]:
    """A parenthesis that has no partner is a sign like any other."""
    levels: list[list[_Token]] = [[]]
    for match in _TOKEN.finditer(text):
        if match[0] == "(":
            levels.append([])
        elif match[0] == ")" and len(levels) > 1:
            inner = tuple(levels.pop())
            levels[-1].append(_Token("group", f"({''.join(each.text for each in inner)})", inner))
        else:
            levels[-1].append(_Token(match.lastgroup or "sign", match[0]))
    return (*levels[0], *(token for level in levels[1:] for token in (_Token("sign", "("), *level)))


def _split(tokens: Sequence[_Token], *sorts: str) -> Iterator[tuple[_Token | None, list[_Token]]]:
    """Each run of tokens, with the one that stands before it."""
    before, run = None, list[_Token]()
    for token in tokens:
        if token.sort in sorts:
            yield before, run
            before, run = token, []
        else:
            run.append(token)
    yield before, run


def _bare(tokens: Sequence[_Token]) -> Sequence[_Token]:
    return tokens[0].inner if len(tokens) == 1 and tokens[0].sort == "group" else tokens


def _joined(pieces: Sequence[_Set]) -> _Set:
    return _Set("".join(piece.html for piece in pieces), any(piece.tall for piece in pieces))


def _word(text: str) -> str:
    if text == "log_10":
        return "log<sub>10</sub>"
    if text in _NO_SYMBOLS or not (match := _SYMBOL.fullmatch(text)):
        return str(escape(text.replace("\xa0", " ")))
    below = (match["sub"] or match["run"] or "").replace("_", ",")
    return f"{match['before'] or ''}<i>{match['letter']}</i>" + (f"<sub>{below}</sub>" if below else "")


def _atom(token: _Token) -> str:
    match token.sort:
        case "word":
            return _word(token.text)
        case "number":
            return re.sub(r"e(−?\d+)", "×10<sup>\\1</sup>", token.text.replace(" ", "\xa0"))
        case "raised":
            return f"<sup>{'2' if token.text == '²' else '3'}</sup>"
        case "code":
            return f"<code>{escape(token.text[1:-1])}</code>"
        case "note":
            return f'<sub class="at">{escape(token.text.strip(" []"))}</sub>'
    return str(escape(token.text))


def _fenced(inner: _Set, opening: str, closing: str) -> _Set:
    if not inner.tall:
        return _Set(opening + inner.html + closing)
    return _Set(f'<span class="fence">{opening}</span>{inner.html}<span class="fence">{closing}</span>', True)


def _factor(tokens: Sequence[_Token], stacked: bool) -> _Set:
    """Tokens with no operator between them."""
    pieces, rest = [], list(tokens)
    while rest:
        token = rest.pop(0)
        if token.text == "^" and rest:
            power = _formula(_bare([rest.pop(0)]), stacked)
            pieces.append(_Set(f"<sup{' class=high' * power.tall}>{power.html}</sup>"))
        elif token.text == "√" and rest:
            count = next((n for n, each in enumerate(rest) if n and each.text == " "), len(rest))
            under, rest = _formula(_bare(rest[:count]), stacked), rest[count:]
            sign = '<span class="fence radical">√</span>' if under.tall else "√"
            pieces.append(_Set(f'{sign}<span class="root{" tall" * under.tall}">{under.html}</span>', under.tall))
        elif token.text == "abs" and rest and rest[0].sort == "group":
            pieces.append(_fenced(_formula(rest.pop(0).inner, stacked), "|", "|"))
        elif token.sort == "group":
            pieces.append(_fenced(_formula(token.inner, stacked), "(", ")"))
        else:
            pieces.append(_Set(_atom(token)))
    return _joined(pieces)


def _inline(tokens: Sequence[_Token], stacked: bool) -> _Set:
    pieces = []
    for sign, run in _split(tokens, "times", "over"):
        pieces += [_Set(" / " if sign.sort == "over" else f" {sign.text.strip()} ")] if sign else []
        pieces.append(_factor(run, stacked))
    return _joined(pieces)


def _term(tokens: Sequence[_Token], stacked: bool) -> _Set:
    """Factors and divisors. All that stands before a ÷, back to the last fraction, goes above its line."""
    fractions: list[tuple[_Token | None, list[_Token], list[_Token]]] = []
    for sign, run in _split(tokens, "times", "over"):
        if sign is None or (sign.sort == "times" and fractions[-1][2]):
            fractions.append((sign, run, []))
        elif sign.sort == "times":
            fractions[-1][1].extend([sign, *run])
        else:
            fractions[-1][2].extend([_Token("times", " × "), *run] if fractions[-1][2] else run)
    sides = [side for _, above, below in fractions if below for side in (above, below)]
    if not stacked or not all(0 < sum(len(each.text) for each in side) <= _LONGEST_STACKED for side in sides):
        return _inline(tokens, False)
    pieces = []
    for sign, above, below in fractions:
        pieces += [_Set(f" {sign.text.strip()} ")] if sign else []
        if below:
            top, bottom = (_formula(_bare(side), False).html for side in (above, below))
            pieces.append(_Set(f'<span class="fraction">{top}<span class="below">{bottom}</span></span>', True))
        else:
            pieces.append(_inline(above, True))
    return _joined(pieces)


def _formula(tokens: Sequence[_Token], stacked: bool) -> _Set:
    """Where it is not `stacked`, as within a fraction, a division is written on the line."""
    pieces = []
    for joint, run in _split(tokens, "joint"):
        pieces += [_Set(str(escape(joint.text)))] if joint else []
        pieces.append(_term(run, stacked))
    return _joined(pieces)


@lru_cache(maxsize=1024)
def typeset(notation: str) -> Markup:
    """The notation itself is the label, for a screen reader."""
    if not notation:
        return Markup()
    notation = printable(notation)
    html = _formula(_grouped(notation), True).html
    return Markup('<span class="math" role="math" aria-label="{}">{}</span>').format(notation, Markup(html))


def worked(formula: str, values: str) -> Markup:
    """A formula, then the same with its numbers. Values that are words, or that only name its inputs, stand apart."""
    if not (formula and values):
        return typeset(formula or values)
    follows = not (re.match(r"[a-z]{2,} ", values) or re.search("[=≤≥<>]", values))
    if len(formula) + len(values) > _LONGEST_LINE:
        return typeset(formula) + Markup("<br>&emsp;=&nbsp; " if follows else ",<br>") + typeset(values)
    return typeset(formula) + Markup(" &nbsp;=&nbsp; " if follows else ",&emsp;") + typeset(values)
