"""`capcheck init`."""

import os
import re

import click

from ..files.writing import write_atomically
from ..problems import Location
from ..shipped import TEMPLATES
from .catalogue import pick
from .terminal import say


def _starter(topology: str | None) -> str:
    def read(name: str) -> str:
        return (TEMPLATES / name).read_text(encoding="utf-8")

    if topology is None:
        return read("starter.yaml")
    topologies = {path.stem: path.stem for path in sorted((TEMPLATES / "circuits").iterdir())}
    circuit = read(f"circuits/{pick(re.sub('[ _]', '-', topology), topologies, 'topology')}.yaml")
    rail = re.findall(r"rail: (\w+)", circuit)[-1]
    return read("starter-circuit.yaml").replace("CIRCUIT", circuit).replace("RAIL", rail)


@click.command(short_help="Print or write a commented starter spec.")
@click.option("-o", "--output", "path", metavar="FILE", help="Write it to a new file.")
@click.option("--circuit", "topology", metavar="TOPOLOGY", help="Start from a circuit, such as buck or rectifier.")
def command(path: str | None, topology: str | None) -> None:
    """Print a commented starter spec that passes, or write it to a new file."""
    starter = _starter(topology).encode()
    if path is None:
        click.echo(starter.decode(), nl=False)
    elif os.path.lexists(path):
        raise Location(path).error("this file exists, and would be lost: write to another name")
    else:
        write_atomically(path, starter)
        say(f"Wrote {path}. Next: capcheck check {path}")
