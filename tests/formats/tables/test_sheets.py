import datetime
import io
import zipfile

import openpyxl
import pytest
from workbooks import ods_of as ods

from capcheck.files.sources import Source
from capcheck.formats.tables import read_sheets, workbook
from capcheck.problems import InputError

ROWS = [["Ref", "Value", "Note"], ["C1, C2", "4,7 µF", "a; b"], ["C3", "10 µF", "c"]]


def sheets(data):
    return read_sheets(Source("t", "t", "bom", data.encode() if isinstance(data, str) else data))


def xlsx(cells):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for place, value in cells.items():
        book.active[place] = value
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_separator_encoding_and_line_ending_gives_the_same_cells(separator, encoding, ending):
    text = ending.join(separator.join(f'"{cell}"' for cell in row) for row in ROWS)
    (sheet,) = sheets(text.encode(encoding))
    assert (sheet.rows, sheet.separator) == (ROWS, separator)


def test_lines_count_the_declaration_blank_rows_and_cells_that_span_lines():
    (sheet,) = sheets('sep=;\na;b\n\n;\n"x\ny";1\nz;2\n')
    assert (sheet.rows, sheet.lines) == ([["a", "b"], ["x\ny", "1"], ["z", "2"]], [2, 5, 7])


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("1,5;2,5\n3,5;4,5\n", ["3,5", "4,5"]),
        ("1,5 2,5\n3,5 4,5\n", ["3,5", "4,5"]),
        ("temp\n23,5\n24,5\n", ["24,5"]),
        ("a,b\n23,5\n24,5\n", ["24", "5"]),
    ],
)
def test_decimal_commas_are_not_separators(text, last):
    assert sheets(text)[0].rows[-1] == last


def test_fixed_width_keeps_an_empty_cell_in_its_column():
    text = "Partlist\n\nQty Value     Parts\n2   470u 25V  C1, C2\n1             J1\n1   10k       R1\n"
    assert sheets(text)[0].rows[1:4] == [["Qty", "Value", "Parts"], ["2", "470u 25V", "C1, C2"], ["1", "", "J1"]]


@pytest.mark.parametrize("text", ['a,b\n1,"x\n2,y\n3,z\n', 'a,b\n1,"x\n2,"y"\n3,z\n', 'a,b\n1,"x'])
def test_an_unclosed_quote_is_refused_not_allowed_to_swallow_rows(text):
    with pytest.raises(InputError, match=r"t:2:1: a quotation mark"):
        sheets(text)


def test_workbook_cells_become_plain_text_with_their_row_numbers():
    (sheet,) = sheets(xlsx({"B3": 860020474012, "C3": 0.5, "B5": datetime.datetime(2030, 1, 2, 3, 4), "C5": " x "}))
    assert sheet.rows == [["860020474012", "0.5"], ["2030-01-02T03:04:00", "x"]]
    assert (sheet.lines, sheet.separator) == ([3, 5], "")


def test_ods_is_read_and_its_empty_padding_costs_nothing():
    cell = '<table:table-cell office:value-type="float" office:value="2"/>'
    padding = '<table:table-cell table:number-columns-repeated="1024"/>'
    rows = f'<table:table-row>{cell}</table:table-row><table:table-row table:number-rows-repeated="1000000">'
    assert sheets(ods(f"{rows}{padding}</table:table-row>"))[0].rows == [["2"]]


def test_a_workbook_that_would_fill_the_memory_is_refused_unread():
    cell = '<table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="2"/>'
    repeated = ods(f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>')
    for data in (xlsx({"A1": 1, "XFD1048576": 2}), repeated):
        with pytest.raises(InputError, match="spans over"):
            sheets(data)


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to over"):
        sheets(xlsx({"A1": 1}))


@pytest.mark.parametrize(
    ("data", "cause"), [(b"", "empty"), (b"PK\x03\x04abc", "damaged or cut short"), (b"<html><table>", "web page")]
)
def test_other_files_get_a_message_that_names_the_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        sheets(data)


def test_a_range_of_whole_rows_does_not_stop_a_workbook_being_read():
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(xlsx({"A1": "x"}))) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'<dimension ref="A1:A1"', b'<dimension ref="1:1"'))
    assert b'ref="1:1"' in file.getvalue()
    assert sheets(file.getvalue())[0].rows == [["x"]]
