"""What `capcheck rules` and `capcheck models` share."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeVar

import click

from ..analysis import design_subject
from ..files.sources import Sources
from ..hints import suggest
from ..loading.packs.layers import chain, open_layer
from ..loading.packs.resolve import load_pack
from ..model.pack import Pack
from ..render.screen import Screen, plain

Entry = TypeVar("Entry")
pack_option = click.option(
    "--rules", "pack_name", default="default", metavar="PACK", help="A shipped pack or a pack file."
)


def is_for_audits(name: str) -> bool:
    sources = Sources()
    return chain(open_layer(name, sources, None, None), sources, "default")[0].name == "audit"


def open_pack(name: str) -> Pack:
    if is_for_audits(name):
        from ..audit import audit_subject

        return load_pack(name, audit_subject(), Sources())
    return load_pack(name, design_subject(), Sources())


def pick(name: str, entries: Mapping[str, Entry], noun: str) -> Entry:
    if name.lower() not in entries:
        raise click.UsageError(plain(f"there is no {noun} '{name}': {suggest(name, entries)}"))
    return entries[name.lower()]


def labelled(screen: Screen, pairs: Iterable[tuple[str, Any]]) -> Iterator[str]:
    """Label and text in two columns; an empty text is left out."""
    for label, text in pairs:
        if text:
            yield screen.wrap(str(text), " " * 13, first=f"  {label:<11}")
