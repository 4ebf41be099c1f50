"""Nichicon's lists of dimensions: `python -m tools.catalogue.nichicon FOLDER [SERIES]...`

The folder holds `nichicon/UHE.pdf` and so on. Each row is held to the capacitance in its part number.
"""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from .sheets import Cell, Table, coded, find, lines, main, voltage_code

Layout = tuple[str | None, ...]

_TAN, _LEAK, _Z, _LIFE = "tan_delta", "leakage[µA]", "impedance[Ω@100kHz]", "rated_life[h]"
_FAST, _SLOW = "rated_ripple[mA@100kHz]", "rated_ripple[mA@120Hz]"
# The columns between the can size and the part number. None is a figure in the cold, or at a lower temperature
# than the highest. Of two columns for one key, the later that holds a figure counts.
_LAYOUTS: dict[str, Layout] = {
    "RNE RNL": (_TAN, _LEAK, "esr[mΩ@100kHz]", _FAST),
    "UAS UBR UCP UCY UEP UPH UPT UPZ UVC UVP UWR UWX": (_TAN, _LEAK, _SLOW),
    "UBT UBW UPS UPV": (_TAN, _LEAK, _Z, _FAST),
    "UBX": (_TAN, _LEAK, _FAST, _SLOW),
    "UBY UXY": (_TAN, _LEAK, "esr[Ω@100kHz]", None, None, _FAST),
    "UCS ULD": (_TAN, _LEAK, _FAST),
    "UDB": (None, None, _LEAK, None, None),
    "UES UKZ": (_TAN, _LEAK),
    "UFW UKA UKL UKT UKW URS URZ UTF UTH UVK UVR UVY UVZ": (_TAN, _LEAK, _LEAK, _SLOW),
    "UHD UHE UHV UHW UPA UPW": (_TAN, _LEAK, _Z, None, _FAST),
    "UPJ UPM": (_TAN, _LEAK, _Z, None, _FAST, "other_ripple[mA@120Hz]"),
}
_FROM_160_V: dict[str, Layout] = {"UBT": (_TAN, _LEAK, _SLOW), "ULD": (_TAN, _LEAK, _SLOW)}
_SHEETS = {"UWR": "UWX"}
_OWN_VOLTAGE_CODES = {"2P": 220, "W6": 420}
_NUMBER = r"(?P<series>[UR][A-Z]{2})(?P<volts>\w[\w ])(?P<farads>[0-9R]{3})M ?[A-Z]{2}\w*"
_ROW = re.compile(rf"([\d.]+)[ ▲]+([\d.]+) *× *([\d.]+) +([^A-Z×]+?) +(?P<number>{_NUMBER})")


def _rows(series: str, layout: Layout, pdf: Path) -> Iterator[tuple[list[Cell], dict[str, Cell]]]:
    for line in lines(pdf):
        if not re.search(_NUMBER, line):
            continue
        if (row := _ROW.search(line)) is None or float(row[1]) != coded(row["farads"]):
            raise ValueError(f"{pdf.name}: this row cannot be read, or does not fit its number: {line}")
        if row["series"] != series:
            continue
        code = row["volts"].replace("0 ", "0J")  # the J is printed, but missing from the text of UWX
        volts = _OWN_VOLTAGE_CODES.get(code) or voltage_code(code)
        columns = _FROM_160_V.get(series, layout) if volts >= 160 else layout
        cells: dict[str, Cell] = {
            column: cell for column, cell in zip(columns, row[4].split(), strict=True) if column and cell[0].isdigit()
        }
        if series.startswith("R"):
            cells[_LIFE] = 5000 if "-5K" in line else 2000
        number = series + code + row["number"][5:].replace(" ", "")
        yield [number, float(row[1]), volts, float(row[2]), float(row[3])], cells


def _read(series: str, layout: Layout, folder: Path) -> Table:
    rows = list(_rows(series, layout, find(folder, f"nichicon/{_SHEETS.get(series, series)}.pdf")))
    columns = list(dict.fromkeys(column for _, cells in rows for column in cells))
    return columns, [[*first, *map(cells.get, columns)] for first, cells in rows]


if __name__ == "__main__":
    every = {series: layout for names, layout in _LAYOUTS.items() for series in names.split()}
    main({f"nichicon-{series.lower()}": partial(_read, series, every[series]) for series in sorted(every)})
