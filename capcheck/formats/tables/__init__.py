"""The one reader of tables: text in any separator and encoding, fixed-width listings, and workbooks."""

from ...files.sources import Source
from .delimited import read_text_table
from .sheet import MAX_TABLE_BYTES, Sheet
from .workbook import is_workbook, read_workbook

__all__ = ["MAX_TABLE_BYTES", "Sheet", "read_sheets"]


def read_sheets(source: Source) -> list[Sheet]:
    """Every sheet that holds anything: at least one. The contents, not the file's ending, decide how it is read."""
    sheets = read_workbook(source) if is_workbook(source.data) else [read_text_table(source)]
    sheets = [sheet for sheet in sheets if sheet.rows]
    if not sheets:
        raise source.at().error("this file is empty: check that it is the file you meant")
    return sheets
