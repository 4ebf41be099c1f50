"""Read a file of parts: YAML, a manufacturer's or distributor's table, or the shipped starter library."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ..files.sources import Source, Sources
from ..files.validation import validate
from ..files.yaml_tree import Document, read_yaml
from ..model.part import Part
from ..model.spec import Library
from ..problems import Location
from .table_files import inline_table_files, names_table_files

STARTER = "starter"
_YAML_ENDINGS = (".yaml", ".yml", ".json")
_TABLE_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class PartLibrary:
    """Shared between all the specs that name the same bytes: do not change it."""

    source: Source
    parts: dict[str, Part]  # by name, in the file's order
    lines: dict[str, int]  # where each part stands
    notes: tuple[str, ...] = ()  # for a table: how many rows were read, and why any were not
    part_notes: dict[str, tuple[str, ...]] = field(default_factory=dict)  # what was assumed in reading one part
    typed: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # each part's keys, as a spec writes them


def open_library(path: str, sources: Sources, owner: Source | None = None, at: Location | None = None) -> PartLibrary:
    """The library that a spec (`owner`, at `at`) or the command line names."""
    if path == STARTER:
        source = sources.open_shipped("rules/parts/starter.yaml", "parts")
    else:
        source = sources.open_beside(owner, path, "parts", at or owner.at()) if owner else sources.open(path, "parts")
    if (library := _self_contained(source)) is not None:
        return library
    document = read_yaml(source)
    return _read_yaml_library(document, inline_table_files(document, sources))


@lru_cache(maxsize=256)
def read_own_library(source: Source) -> PartLibrary:
    """A YAML library that capcheck wrote, which names no other file."""
    return _read_yaml_library(read_yaml(source), [])


@lru_cache(maxsize=16)
def _self_contained(source: Source) -> PartLibrary | None:
    """None for a library that names other files: they must join each design's own evidence."""
    if not _is_yaml(source):
        return _read_table_library(source)
    document = read_yaml(source)
    return None if names_table_files(document) else _read_yaml_library(document, [])


def _is_yaml(source: Source) -> bool:
    name = source.key.lower()
    if name.endswith(_YAML_ENDINGS + _TABLE_ENDINGS):
        return name.endswith(_YAML_ENDINGS)
    return bool(re.search(rb'(?im)^\W*parts"?\s*:', source.data[:100_000].replace(b"\0", b"")))


def _read_yaml_library(document: Document, table_notes: list[str]) -> PartLibrary:
    library, notes = validate(Library, document)
    written = next(value for key, value in document.data.items() if key.lower() == "parts")
    names = {" ".join(name.split()): name for name in written}
    lines = {name: getattr(names.get(name), "line", 1) for name in library.parts}
    typed = {name: {key.lower(): value for key, value in written[raw].items()} for name, raw in names.items()}
    return PartLibrary(document.source, library.parts, lines, (*table_notes, *notes), typed=typed)


def _read_table_library(source: Source) -> PartLibrary:
    from ..formats.part_tables import read_part_table

    table = read_part_table(source)
    return PartLibrary(source, table.parts, table.lines, tuple(table.notes), table.part_notes, table.typed)
