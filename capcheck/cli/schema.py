"""`capcheck schema`."""

import json

import click
from pydantic import BaseModel

from ..files.writing import write_atomically
from ..loading.schema import json_schema
from ..model.pack_format import PackEntry
from ..model.spec import Library, Spec


def _model(kind: str) -> type[BaseModel]:
    if kind == "audit":
        from ..audit import AuditFile

        return AuditFile
    models: dict[str, type[BaseModel]] = {"spec": Spec, "pack": PackEntry, "parts": Library}
    return models[kind]


@click.command(short_help="Print a JSON Schema, for editors.")
@click.option("--kind", type=click.Choice(["spec", "pack", "parts", "audit"]), default="spec", help="[default: spec]")
@click.option("-o", "--output", "path", metavar="FILE.json", help="Write it to a file.")
def command(kind: str, path: str | None) -> None:
    """Print the JSON Schema of a spec, with which an editor completes and checks its keys."""
    if path is not None and not path.lower().endswith(".json"):
        raise click.UsageError("a schema is JSON: give the file the ending .json")
    text = json.dumps(json_schema(_model(kind)), indent=2, ensure_ascii=False) + "\n"
    if path is None:
        click.echo(text, nl=False)
    else:
        write_atomically(path, text.encode())
