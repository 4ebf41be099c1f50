"""What to offer for a name that is not known."""

from collections.abc import Iterable


def suggest(word: str, choices: Iterable[str]) -> str:
    """ "did you mean …?", or the choices when none is close."""
    from difflib import get_close_matches

    names = {choice.casefold(): choice for choice in choices}
    folded = word.casefold().replace(" ", "_")
    close = get_close_matches(folded, names, n=1, cutoff=0.65) or [name for name in names if folded in name][:1]
    if close:
        return f"did you mean '{names[close[0]]}'?"
    listed = sorted(names.values())
    return f"choose from {', '.join(listed[:40])}{', …' if len(listed) > 40 else ''}" if names else "there are none"
