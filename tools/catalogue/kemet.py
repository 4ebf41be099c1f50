"""KEMET's tables of ratings: `python -m tools.catalogue.kemet FOLDER [SERIES]...`

The folder holds `kemet/ESK.pdf` and so on. These tables have misprints. A row is left out, and named, if it does not
fit the codes in its part number, or if its number is listed again with other figures.
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from .sheets import ESR, FAST, SLOW, Cell, Table, Z, coded, find, lines, main

# The columns between tan δ and the leakage; a sheet with two tables has two layouts. None is a ripple whose
# frequency looks misprinted: 100 Hz in ESU, and 120 kHz in ETG's second table.
_LAYOUTS: dict[str, list[tuple[str | None, ...]]] = {
    "ESC ESY": [(Z, FAST)],
    "ESE ESG ESH ESK ESS ESZ": [(SLOW,)],
    "ESL": [(FAST, ESR)],
    "EST": [(Z, FAST, ESR)],
    "ESU": [(None,)],
    "ESW": [(FAST,)],
    "ESX": [(FAST, Z, ESR)],
    "ETA": [(FAST, Z)],
    "ETG": [(FAST, ESR), (None,)],
}
_NUMBER = r"(?P<number>E[A-Z]{2}(?P<farads>\d{3})M(?P<volts>\w{3})A(?P<can>\w{2}))(?:\(1\)|(?P<packing>\w{2}))"
_ROW = re.compile(rf" *(\S+) +(\S+) +(\S+) +\*?([\d.]+) *[xX] *([\d.]+) +(?P<figures>.+?) +{_NUMBER}")
_STEP = 0.02  # of tan δ, for each whole 1,000 µF above 1,000 µF, in the sheets that have this footnote
_PACKING = ("AA", "DA", "EA", "FA", "JA", "KA", "LA")
_OUTLIERS = {
    "ESK107M350AM3": "its ripple is twice its neighbours'",
    "ESC476M035AE3": "its impedance is a tenth of theirs",
}
_CAN_SLACK = 1  # mm; one size code is printed as 10 × 15 and as 10 × 16


def _figure(text: str) -> float | None:
    return None if text == "#NA" else float(text.replace(",", ""))


def _can(row: re.Match[str]) -> tuple[float, float]:
    return float(row[4]), float(row[5])


def _misprint(row: re.Match[str], rows: list[re.Match[str]]) -> str | None:
    volts, surge, farads = (float(text.replace(",", "")) for text in row.groups()[:3])
    if farads != coded(row["farads"]) / 1e6 or volts != float(row["volts"].replace("R", ".")):
        return "its number has another capacitance or voltage"
    if row["packing"] and row["packing"] not in _PACKING:
        return "its number ends in an unknown code"
    if not volts < surge <= 1.35 * volts:
        return "its surge voltage does not fit"
    usual = Counter(_can(other) for other in rows if other["can"] == row["can"]).most_common(1)[0][0]
    if _can(row)[0] != usual[0] or abs(_can(row)[1] - usual[1]) > _CAN_SLACK:
        return "its size code is another can elsewhere"
    return _OUTLIERS.get(row["number"])


def _thousands(row: re.Match[str]) -> int:
    """Each whole 1,000 µF above the first."""
    return max(0, int(float(row[3].replace(",", "")) // 1000) - 1)


def _tan_delta_steps(row: re.Match[str], rows: list[re.Match[str]]) -> float:
    """The footnote's steps that the printed figure lacks. ESL prints them added, and so does one row of ESK."""
    small = (other for other in rows if other["volts"] == row["volts"] and not _thousands(other))
    return _thousands(row) if any(other["figures"].split()[0] == row["figures"].split()[0] for other in small) else 0


def _rows(pdf: Path, layouts: list[tuple[str | None, ...]], columns: list[str]) -> Iterator[list[Cell]]:
    text = lines(pdf)
    rows = [row for line in text if (row := _ROW.fullmatch(line))]
    if len(rows) != sum(bool(re.search(r"E[A-Z]{2}\d{3}M", line)) for line in text):
        raise ValueError(f"{pdf.name}: not every part number is in a row that could be read")
    step = _STEP if any("increased by 2% for every additional 1,000" in line for line in text) else 0
    listed = defaultdict(set)
    for row in rows:
        if reason := _misprint(row, rows):
            print(f"{row['number']} is left out: {reason}", file=sys.stderr)
            continue
        volts, surge, farads = (float(text.replace(",", "")) for text in row.groups()[:3])
        percent, *figures, leakage = map(_figure, row["figures"].split())
        (layout,) = (layout for layout in layouts if len(layout) == len(figures))
        by_column = dict(zip(layout, figures, strict=True))
        tan_delta = percent and percent / 100 + step * _tan_delta_steps(row, rows)
        listed[row["number"]].add((farads, volts, *_can(row), surge, tan_delta, leakage, *map(by_column.get, columns)))
    for number, versions in listed.items():
        if len(versions) == 1:
            yield [f"{number}AA", *versions.pop()]
        else:
            print(f"{number} is left out: it is listed twice", file=sys.stderr)


def _read(series: str, layouts: list[tuple[str | None, ...]], folder: Path) -> Table:
    columns = list(dict.fromkeys(column for layout in layouts for column in layout if column))
    rows = _rows(find(folder, f"kemet/{series}.pdf"), layouts, columns)
    return ["surge_voltage[V]", "tan_delta", "leakage[µA]", *columns], rows


if __name__ == "__main__":
    every = {series: layouts for names, layouts in _LAYOUTS.items() for series in names.split()}
    main({f"kemet-{series.lower()}": partial(_read, series, every[series]) for series in sorted(every)})
