"""A table's cells as text, whatever kind of file held them."""

from dataclasses import dataclass

MAX_TABLE_BYTES = 100_000_000  # pass as `limit` when opening a table
MAX_CELLS = 20_000_000


@dataclass(frozen=True)
class Sheet:
    name: str  # "" for a text file
    rows: list[list[str]]  # trimmed; rows may differ in length; blank rows are dropped, title rows are not
    lines: list[int]  # the line, or the sheet's row, on which each row starts
    separator: str  # "" for a workbook; " " for columns set out with spaces, and for a single column
    notes: tuple[str, ...] = ()
    empty_rows: int = 0  # dropped rows of a text file that held separators and nothing else
