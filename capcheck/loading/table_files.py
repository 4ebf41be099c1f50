"""Tables that a spec or a library keeps in files of their own: `esr: {file: esr.csv}`."""

import re
from collections.abc import Iterator
from typing import Any

from ..files.sources import Sources
from ..files.yaml_tree import Document, Path
from ..model.fields import has_key
from ..problems import InputError, Problem

TABLE_KEYS = frozenset(
    {"esr", "typical_esr", "ripple_multipliers", "temperature_multipliers", "thermal_resistance"}
    | {"intermittent", "steps", "climate"}
)
_FILE_KEY = re.compile(rb"(?i)f\0*i\0*l\0*e")  # the zero bytes are those of UTF-16 and UTF-32


def inline_table_files(document: Document, sources: Sources) -> list[str]:
    """Puts each file's table in the place of its `{file: …}`, as if it had been typed there. Returns notes."""
    if not _FILE_KEY.search(document.source.data):
        return []
    notes: list[str] = []
    problems: list[Problem] = []
    for block, key, path in list(_references(document.data, ())):
        from ..formats.curve_tables import read_table_file

        try:
            block[key] = read_table_file(key.lower(), document, path, sources, notes)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return list(dict.fromkeys(notes))


def names_table_files(document: Document) -> bool:
    return bool(_FILE_KEY.search(document.source.data)) and any(_references(document.data, ()))


def _references(data: Any, path: Path) -> Iterator[tuple[dict[str, Any], str, Path]]:
    for step, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        if not isinstance(value, dict | list):
            continue
        if isinstance(step, str) and step.lower() in TABLE_KEYS and has_key(value, "file"):
            yield data, step, (*path, step)
        else:
            yield from _references(value, (*path, step))
