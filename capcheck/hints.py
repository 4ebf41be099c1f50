"""What to offer for a name that is not known."""

import re
from collections.abc import Iterable

_SPELT_OUT = {"maximum": "max", "minimum": "min"}
_OTHER_MEANINGS = {"min", "max", "input", "output", "height", "width", "weight", "rate", "high", "low", "ac", "dc"}


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.65) -> str | None:
    from difflib import get_close_matches

    names = {choice.casefold(): choice for choice in choices}
    folded = word.casefold().replace(" ", "_")
    close = get_close_matches(folded, names, n=1, cutoff=cutoff) or [name for name in names if folded in name][:1]
    return names[close[0]] if close else None


def suggest(word: str, choices: Iterable[str]) -> str:
    """ "did you mean …?", or the choices when none is close."""
    listed = list({choice.casefold(): choice for choice in choices}.values())
    if (close := nearest(word, listed)) is not None:
        return f"did you mean '{close}'?"
    return _choose_from(listed)


def _choose_from(names: Iterable[str]) -> str:
    listed = sorted(names)
    return f"choose from {', '.join(listed[:40])}{', …' if len(listed) > 40 else ''}" if listed else "there are none"


def _slips(typed: str, word: str) -> int:
    """Letters added, dropped, changed or swapped."""
    rows = [list(range(len(word) + 1))]
    for i, letter in enumerate(typed, 1):
        rows.append(row := [i])
        for j, other in enumerate(word, 1):
            row.append(min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (letter != other)))
            if i > 1 and j > 1 and (letter, typed[i - 2]) == (word[j - 2], other):
                row[j] = min(row[j], rows[i - 2][j - 2] + 1)
    return rows[-1][-1]


def _same_word(typed: str, word: str, known: set[str]) -> bool:
    """Misspelt, cut short or spelt out. A word that has a meaning of its own is no slip."""
    if typed == word or typed in known:
        return typed == word
    if min(len(typed), len(word)) >= 3 and (word.startswith(typed) or _SPELT_OUT.get(typed) == word):
        return True
    return len(word) > 3 and _slips(typed, word) <= (1 if len(word) < 7 else 2)


def suggest_key(key: str, choices: Iterable[str]) -> str:
    """As `suggest`, but only for the same words: `min_esr` is no slip for `max_esr`."""
    words = {choice: choice.casefold().split("_") for choice in choices}
    typed, known = re.findall(r"[^\W_]+", key.casefold()[:80]), {word for each in words.values() for word in each}
    known |= _OTHER_MEANINGS
    for choice, own in sorted(words.items(), key=lambda pair: _slips("".join(typed), "".join(pair[1]))):
        pairs = (zip(order, own, strict=True) for order in (typed, typed[::-1]) if len(typed) == len(own))
        joined = len(typed) != len(own) and _slips("".join(typed), "".join(own)) <= (len(choice) > 8)
        if joined or any(all(_same_word(*pair, known) for pair in each) for each in pairs):
            return f"did you mean '{choice}'?"
    return _choose_from(words)
