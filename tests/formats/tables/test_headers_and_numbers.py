import numpy as np
import pytest

from capcheck.formats.tables.headers import split_header
from capcheck.formats.tables.numbers import AmbiguousNumbers, read_numbers


@pytest.mark.parametrize(
    ("header", "name", "unit"),
    [
        ("Capacitance (µF)", "Capacitance", "uF"),
        ("ESR [mΩ]", "ESR", "mΩ"),
        ("Temp °C", "Temp", "°C"),
        ("temp_C", "temp", "C"),
        ("Upper（℃）", "Upper", "°C"),
        ("I(C)", "I(C)", None),
        ("Ageing Time", "Ageing Time", None),
    ],
)
def test_a_header_splits_into_name_and_unit(header, name, unit):
    assert split_header(header) == (name, unit)


@pytest.mark.parametrize(
    ("cells", "separator", "values"),
    [
        (["1,500", "2,5"], ";", [1.5, 2.5]),
        (["1,500", "2.5"], ",", [1500, 2.5]),
        (["1.500", "2,5"], ";", [1500, 2.5]),
        (["1.500"], ",", [1.5]),
        (["−1 200,5", "1e3"], "\t", [-1200.5, 1000]),
    ],
)
def test_the_whole_column_decides_the_decimal_mark(cells, separator, values):
    assert read_numbers(cells, separator).values.tolist() == values


@pytest.mark.parametrize(("cells", "separator"), [(["7", "1,500"], ","), (["7", "1.500"], ";"), (["1.5", "2,5"], ";")])
def test_a_column_that_reads_two_ways_is_refused(cells, separator):
    with pytest.raises(AmbiguousNumbers, match="decimal") as raised:
        read_numbers(cells, separator)
    assert raised.value.index == 1


def test_blank_cells_are_nan_and_other_text_is_listed():
    values, not_numbers = read_numbers(["1", "", "n/a", "inf", "1e999", "1_0"], ",")
    assert np.isnan(values[1:]).all()
    assert not_numbers == [2, 3, 4, 5]


def test_an_upper_cased_micro_sign_is_still_micro():
    assert split_header("Capacitance (µF)".upper()) == ("CAPACITANCE", "uF")


@pytest.mark.parametrize(
    ("header", "unit"), [("ESR (m?)", "mΩ"), ("C (?F)", "uF"), ("Temp (?C)", "°C"), ("x (?)", None)]
)
def test_a_sign_that_a_code_page_lost_is_restored_where_only_one_fits(header, unit):
    assert split_header(header)[1] == unit
