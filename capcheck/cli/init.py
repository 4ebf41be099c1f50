"""`capcheck init`."""

import os

import click

from ..files.writing import write_atomically
from ..problems import Location
from ..shipped import TEMPLATES
from .terminal import say


@click.command(short_help="Print or write a commented starter spec.")
@click.option("-o", "--output", "path", metavar="FILE", help="Write it to a new file.")
def command(path: str | None) -> None:
    """Print a commented starter spec that passes, or write it to a new file."""
    starter = (TEMPLATES / "starter.yaml").read_bytes()
    if path is None:
        click.echo(starter.decode(), nl=False)
    elif os.path.lexists(path):
        raise Location(path).error("this file exists, and would be lost: write to another name")
    else:
        write_atomically(path, starter)
        say(f"Wrote {path}. Next: capcheck check {path}")
