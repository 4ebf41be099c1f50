"""The tables here are made up, in the layouts that makers and distributors export."""

import pytest

from capcheck.files.sources import Sources
from capcheck.loading.libraries import open_library
from capcheck.problems import InputError

ROW = {
    "Mfr Part #": "X100",
    "Capacitance": "100 µF",
    "Voltage - Rated": "35 V",
    "Operating Temperature": "-40°C ~ 105°C",
    "Lifetime @ Temp.": "2000 Hrs @ 105°C",
}


def library(text):
    return open_library("parts.csv", Sources({"parts.csv": text.encode()}))


def table(*rows):
    return library("\n".join(",".join(f'"{cell}"' for cell in row) for row in (rows[0], *map(dict.values, rows))))


def part_with(cells):
    read = table(ROW | cells)
    return read.parts["X100"], " ".join(read.part_notes["X100"])


def test_a_distributors_row_gives_its_figures_and_no_more():
    part, notes = part_with(
        {
            "Ripple Current @ Low Frequency": "140 mA @ 120 Hz",
            "Ripple Current @ High Frequency": "0.2A @ 100kHz",
            "Impedance": "90 mOhms",
            "Size / Dimension": "0.315 Dia (8.00mm)",
            "Height - Seated (Max)": "0.413 (10.50mm)",
            "Price": "$0.42",
        }
    )
    assert (part.capacitance, part.rated_voltage, part.rated_temperature, part.min_temperature) == (1e-4, 35, 105, -40)
    assert (part.rated_life.hours, part.life_includes_ripple, part.esr) == (2000, False, None)
    assert (part.rated_ripple, part.ripple_multipliers) == ((0.2, 1e5), ((120, 1e5), (0.7, 1)))
    assert (part.diameter, part.length, part.price) == (0.008, 0.0105, 0.42)
    assert "does not say that the life is rated with ripple" in notes


def test_a_makers_table_has_its_units_and_conditions_in_the_headers():
    part = library(
        "Part Number;Voltage (V.D.C);Rated Capacitance (μF);Upper Temperature (℃);Endurance (h);"
        "Ripple Rating (105℃/100kHz);Ripple2(mArms);ESR(Ω)（20℃/100kHz）;ESR(Ω) (-40℃/100kHz）;tanδ;φD×L(mm)\n"
        "X100;6,3;1.500;105;5.000;1.210;;0,06;0,9;0,22;12,5×20\n"
    ).parts["X100"]
    assert (part.rated_voltage, part.capacitance, part.rated_life.hours) == (6.3, 1.5e-3, 5000)
    assert (part.rated_ripple, part.esr.ohms, part.tan_delta) == ((1.21, 1e5), ((0.06,),), 0.22)
    assert (part.diameter, part.length) == (0.0125, 0.02)


def test_units_may_have_a_row_of_their_own_under_a_title():
    read = library("Series X\nPart No.,Cap,WV,Max temp,Ripple\n,µF,V,°C,mA @ 120 Hz\nX100,47,25,85,90\n")
    assert (read.parts["X100"].capacitance, read.parts["X100"].rated_ripple) == (47e-6, (0.09, 120))


def test_a_home_made_table_may_use_the_keys_of_a_spec():
    part = library(
        "name,capacitance,rated_voltage,rated_temperature,rated_life,rated_ripple,life_includes_ripple,"
        "technology,rated_rise (K),max_hot_spot,min_temperature\n"
        "X100,47 uF,25 V,105 C,2000 h,1 A @ 100 kHz,yes,hybrid,15,120 C,-55 C\n"
    ).parts["X100"]
    assert (part.life_includes_ripple, part.technology, part.rated_rise, part.max_hot_spot) == (True, "hybrid", 15, 120)
    assert (part.rated_ripple, part.min_temperature) == ((1, 1e5), -55)


@pytest.mark.parametrize(
    ("cells", "key", "cause"),
    [
        ({"Ripple Current": "200 mA"}, "rated_ripple", "has no frequency"),
        ({"Ripple @ 120 Hz": "200"}, "rated_ripple", "has no unit"),
        ({"Ripple (mA, 85°C, 120Hz)": "200"}, "rated_ripple", "stated at 85 °C"),
        ({"ESR": "90 mOhm"}, "esr", "has no frequency"),
        ({"ESR typ (mΩ) 100kHz": "90"}, "esr", ""),
        ({"Lifetime @ Temp.": "9000 Hrs @ 85°C"}, "rated_life", "not a time at the rated 105 °C"),
        ({"Operating Temperature": "105 °C", "Min temp": "(40)"}, "min_temperature", "not plainly under 0 °C"),
        ({"tan δ": "12"}, "tan_delta", "too high"),
        ({"Tolerance": "M"}, "tolerance", "not a tolerance"),
    ],
)
def test_a_figure_that_is_not_plain_is_left_out_with_its_cause(cells, key, cause):
    part, notes = part_with(cells)
    assert getattr(part, key) is None
    assert cause in notes


@pytest.mark.parametrize(
    ("cells", "word"), [({"Polarization": "Bi-Polar"}, "bipolar"), ({"Status": "EOL"}, "discontinued")]
)
def test_bipolar_and_discontinued_parts_are_read_with_a_note(cells, word):
    assert word in part_with(cells)[1]


def test_the_notes_account_for_every_row():
    row = ROW | {"Description": "CAP ALUM"}
    read = table(
        row,
        row,
        row | {"Mfr Part #": "T1", "Description": "CAP TANT"},
        row | {"Mfr Part #": "X2", "Capacitance": "-"},
        row | {"Mfr Part #": "X3"},
        row | {"Mfr Part #": "X3", "Voltage - Rated": "50 V"},
        dict.fromkeys(row, ""),
    )
    assert list(read.parts) == ["X100"]
    assert [note.removeprefix("parts.csv: ") for note in read.notes] == [
        "read 1 of 7 rows as parts",
        "1 row not read (line 3): repeats an earlier row",
        "1 row not read (line 4): not an aluminium electrolytic",
        "1 row not read (line 5): no capacitance",
        "2 rows not read (line 7, line 6): the same part number has other figures in another row",
        "1 row not read: blank",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,b\n1,2\n", "no table of parts"),
        ("Part,Capacitance,Voltage,Temp\nX,47,25,105\n", "no unit for the capacitance"),
        ("Part,Capacitance (uF),Voltage\nX,47,25\n", "no rated or maximum temperature"),
        ("Part;Capacitance (uF);Voltage;Temp\nX;1.500;25;105\n", "'1.500' is ambiguous"),
        ("Part,Voltage,Temp,Capacitance (uF)\nX,6,3,105,47\n", "more cells than the header"),
    ],
)
def test_a_table_that_cannot_be_read_says_why(text, cause):
    with pytest.raises(InputError, match=cause):
        library(text)


def test_the_same_bytes_are_parsed_once_and_changed_bytes_again():
    assert table(ROW) is table(ROW)
    assert table(ROW | {"Voltage - Rated": "50 V"}).parts["X100"].rated_voltage == 50


@pytest.mark.parametrize("header", ["RIPPLE (MARMS, 105°C, 100KHZ)", "Ripple (M Arms) 100K Hz", "ripple_ma_100khz"])
def test_milliamperes_are_never_read_as_amperes(header):
    assert part_with({header: "200"})[0].rated_ripple == (0.2, 1e5)


def test_without_a_range_the_ratings_own_temperature_is_the_rated_one():
    read = library("Part No.,WV (Vdc),Cap (µF),Ripple (mArms/105℃ 120Hz)\nX100,25,47,90\n")
    assert read.parts["X100"].rated_temperature == 105
    assert "no temperature range" in read.part_notes["X100"][0]


def test_a_rare_unit_in_a_header_does_not_give_way_to_the_usual_one():
    header = "Part number,Capacitance (F),Voltage (kV),Temperature (degF),Life min"
    part = library(f"{header}\nX100,0.0001,0.45,221,2000\n").parts["X100"]
    figures = part.capacitance, part.rated_voltage, part.rated_temperature, part.rated_life.hours
    assert figures == pytest.approx((100e-6, 450, 105, 2000))
