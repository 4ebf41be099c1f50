"""Whether a stored JSON document still holds when it is worked out again, maybe elsewhere and by a later release.

A new key or a reworded text is no difference. A changed number, outcome or name is, and so is a lost or added finding.
"""

import json
import math
import re
from collections.abc import Iterator
from typing import Any

RELATIVE_TOLERANCE = 1e-6  # for other machines' maths libraries
MAX_DIFFERENCES = 1000
_ABSOLUTE_TOLERANCE = 1e-12
_WORDING = {
    *("message", "reason", "governing_reason", "notes", "assumptions", "fix", "passes_with"),
    *("title", "source", "capcheck", "file", "line", "pack", "outside_files"),
}
LEFT_OUT = " is left out"  # how the text ends for what only the new run has
_ESSENTIAL = {"designs", "banks", "units", "findings", "waivers", "loosened", "verdict", "outcome", "severity"}
_NUMBER = re.compile(r"([0-9][0-9,]*(?:\.[0-9]+)?)")


def same_number(old: float, new: float) -> bool:
    try:
        return math.isclose(old, new, rel_tol=RELATIVE_TOLERANCE, abs_tol=_ABSOLUTE_TOLERANCE)
    except OverflowError:
        return False


def _short(value: Any) -> str:
    text = f"{value:.9g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 60 else text[:59] + "…"


def _same_input(old: str, new: str) -> bool:
    """An input is a text with numbers in it. Where the words around them changed, the numbers cannot be matched."""
    before, after = _NUMBER.split(old), _NUMBER.split(new)
    pairs = zip(before[1::2], after[1::2], strict=False)
    return before[::2] != after[::2] or all(same_number(*(float(n.replace(",", "")) for n in pair)) for pair in pairs)


def _by_label(items: list[Any]) -> dict[str, Any]:
    labelled: dict[str, Any] = {}
    for position, item in enumerate(items, 1):
        name = (
            next((item[key] for key in ("rule", "name", "id") if key in item), None) if isinstance(item, dict) else None
        )
        label = str(position if name is None else name)
        labelled[f"{label} ({position})" if label in labelled else label] = item
    return labelled


def _is_wording(path: tuple[str, ...]) -> bool:
    if path[-1] == "reason" and "waivers" in path:  # the approver's words, not capcheck's
        return False
    return path[-1] in _WORDING and path[-2:-1] not in (("parameters",), ("files",))


def differences(stored: Any, fresh: Any, path: tuple[str, ...] = ()) -> Iterator[str]:
    where = " › ".join(step for step in path if step not in ("banks", "findings", "facts", "value")) or "the document"
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in stored:
            if _is_wording((*path, key)):
                continue
            if key in fresh:
                yield from differences(stored[key], fresh[key], (*path, key))
            elif path[-1:] != ("inputs",):
                yield f"{where}: `{key}` is reported, but running again does not give it"
        yield from (f"{where}: `{key}`{LEFT_OUT}" for key in fresh if key in _ESSENTIAL and key not in stored)
    elif isinstance(stored, list) and isinstance(fresh, list):
        if path[-1] == "loosened":
            if len(stored) != len(fresh):
                yield f"{len(stored)} loosened rules are reported, but running again gives {len(fresh)}"
        elif path == ("designs",) and len(stored) == len(fresh) == 1:
            yield from differences(stored[0], fresh[0])
        else:
            old, new = _by_label(stored), _by_label(fresh)
            for label in old | new:
                if label in old and label in new:
                    yield from differences(old[label], new[label], (*path, label))
                elif label in old:
                    yield f"{where}: {label} is reported, but running again does not give it"
                else:
                    yield f"{where}: {label}{LEFT_OUT}"
    elif not _same(stored, fresh, path):
        yield f"{where}: reported as {_short(stored)}, but running again gives {_short(fresh)}"


def _same(stored: Any, fresh: Any, path: tuple[str, ...]) -> bool:
    if type(stored) in (int, float) and type(fresh) in (int, float):
        return same_number(stored, fresh)
    if path[-2:-1] == ("inputs",) and isinstance(stored, str) and isinstance(fresh, str):
        return _same_input(stored, fresh)
    return type(stored) is type(fresh) and bool(stored == fresh)
