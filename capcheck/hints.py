"""What to offer for a name that is not known."""

from collections.abc import Iterable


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
    listed.sort()
    return f"choose from {', '.join(listed[:40])}{', …' if len(listed) > 40 else ''}" if listed else "there are none"
