"""Decode every part number in some makers' or distributors' tables, and list those that differ from their row.

python -m tools.catalogue.prove_part_codes TABLE...

A table is a CSV file, or a `.json.gz` of the jlcparts project. Its file name says what kind of capacitor it lists.
"""

import csv
import gzip
import json
import math
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from capcheck.formats.boms.ratings import capacitances, tidy, voltages
from capcheck.formats.part_codes import decode

NOT_ALUMINIUM = re.compile(r"(?i)ceramic|film|tantalum|niobium|silicon|suppression|trimmer|network")
SOLID = re.compile(r"(?i)polymer|solid|hybrid")


class Row(NamedTuple):
    number: str
    words: str  # holds the capacitance and the voltage


def rows_of(path: Path) -> Iterator[Row]:
    if path.suffix == ".gz":
        yield from (Row(part[1], part[3]) for part in json.loads(gzip.decompress(path.read_bytes()))["components"])
        return
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        for cells in csv.DictReader(file):
            if "Part Value" in cells:
                yield Row(cells["Part Number"], f"{cells['Part Value']} {cells['Voltage']}")
            elif "Status" in cells:  # Nichicon's own tables
                farads, volts = (
                    next(cells[name] for name in cells if name.startswith(start))
                    for start in ("Rated Capacitance", "Rated Voltage")
                )
                yield Row(cells["Part Number"], f"{farads}uF {volts}V")


def differences(row: Row, table: str) -> Iterator[str]:
    coded = decode(row.number)
    assert coded
    if NOT_ALUMINIUM.search(table):
        yield "it is no aluminium electrolytic"
    words = tidy(row.words)
    for name, read, listed in (
        ("F", coded.capacitance, capacitances(words)),
        ("V", coded.voltage, voltages(words, is_value=True)),
    ):
        if read and listed and not any(math.isclose(read, value) for value in listed):
            yield f"{read:g} {name}"
    if coded.technology == "wet" and SOLID.search(f"{table} {words}"):  # general tables hold solid parts too
        yield "wet"


if __name__ == "__main__":
    counts: Counter[str] = Counter()
    for path in map(Path, sys.argv[1:]):
        kind = "other" if NOT_ALUMINIUM.search(path.name) else "aluminium"
        for row in rows_of(path):
            counts[f"{kind} rows"] += 1
            if decode(row.number):
                counts[f"{kind} rows decoded"] += 1
                if found := list(differences(row, path.name)):
                    counts["rows that differ"] += 1
                    print(f"{row.number} reads as {', '.join(found)}; {path.name} has {row.words[:60]}")
    print(*(f"{name}: {count:,}" for name, count in sorted(counts.items())), sep="\n")
