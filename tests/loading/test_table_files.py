import numpy as np
import pytest
from pytest import approx

from capcheck.files.sources import Sources
from capcheck.files.yaml_tree import read_yaml
from capcheck.loading.table_files import inline_table_files
from capcheck.model import curves, duty
from capcheck.model import fields as f
from capcheck.problems import InputError

FORMS = {
    "esr": curves.Esr,
    "ripple_multipliers": curves.FrequencyMultipliers,
    "temperature_multipliers": curves.TemperatureMultipliers,
    "thermal_resistance": curves.Rth,
    "intermittent": duty.Intermittent,
    "climate": tuple[duty.Season, ...],
}


def read(key, value, table="", encoding="utf-8"):
    sources = Sources({"spec.yaml": f"part:\n  - {key}: {value}\n".encode(encoding), "t.csv": table.encode()})
    document = read_yaml(sources.open("spec.yaml", "spec"))
    inline_table_files(document, sources)
    assert ("t.csv" in sources.read) == bool(table)
    return f.parse_as(FORMS[key.lower()], document.data["part"][0][key])


def numbers(value):
    if hasattr(value, "model_fields_set"):
        value = tuple(item for _, item in value)
    return [n for item in value for n in numbers(item)] if isinstance(value, tuple) else [value or 0]


@pytest.mark.parametrize(
    ("key", "typed", "table"),
    [
        ("esr", "{4 kHz: 4 mΩ, 8 kHz: 3.9 mΩ}", "Made-up part\nFrequency (kHz);ESR (mΩ)\n8;3,9\n4;4\n"),
        ("esr", "{4 kHz: 4 mΩ, 8 kHz: 3.9 mΩ}", "4 kHz,4 mΩ\n8 kHz,3.9 mΩ\n"),
        ("esr", "{4 kHz: 4 mΩ}", "ESR (mΩ),f (kHz),Remarks\n4,4,measured\n"),
        ("climate", "[{days: 9, high: 9 °C, low: 0 °C}]", "Month,Days,High (C),Low (C)\n1,9,9,0\nTotal,9,9,0\n"),
        (
            "esr",
            "{reference: 1 mΩ, temperatures: [-20 °C, 70 °C], factors: {100 Hz: [60, 14], 800 Hz: [54, 7]}}",
            "f (Hz),70 °C (mΩ),-20 °C (mΩ)\n100,14,60\n800,7,54\n",
        ),
        ("ripple_multipliers", "{120 Hz: 0.75, 100 kHz: 1}", "frequency,multiplier\n120 Hz,0.75\n100 kHz,1\n"),
        ("ripple_multipliers", "{120 Hz: 0.75, 100 kHz: 1}", "Frequency (Hz),120,100000\nFactor,0.75,1\n"),
        ("temperature_multipliers", "{65 °C: 2.1, 105 °C: 1}", "Ambient (°F),Factor\n149,2.1\n221,1\n"),
        ("thermal_resistance", "{0 m/s: 3.6 K/W, 2 m/s: 1.8 K/W}", "Air speed (m/s),Rth (K/W)\n0,3.6\n2,1.8\n"),
        (
            "intermittent",
            "[{duration: 5 min, load: 100 %}, {duration: 15 min, load: 0 %}]",
            "Step,Duration (min),Load (%)\nweld,5,100\nrest,15,0\n",
        ),
        (
            "intermittent",
            "[{duration: 5 s, ripple: 20 A @ 5 kHz}, {duration: 9 s, ripple: 0 A}]",
            "Duration (s),Ripple (A),Frequency (kHz)\n5,20,5\n9,0,\n",
        ),
        ("climate", "[{days: 90, high: 20 °C, low: -5 °C}]", "Season,Days,Low (°C),High (°C)\nwinter,90,-5,20\n"),
    ],
)
def test_a_file_gives_the_same_table_as_typing_it(key, typed, table):
    assert numbers(read(key, "{file: t.csv}", table)) == approx(numbers(read(key, typed)))


def test_a_matrix_of_factors_takes_its_reference_from_the_spec():
    table = read("ESR", "{FILE: t.csv, reference: 15 mΩ}", "f (Hz),20 °C,70 °C\n100,1,0.95\n800,0.62,0.46\n", "utf-16")
    assert np.array(table.ohms) * 1000 == approx(np.array([[15, 14.25], [9.3, 6.9]]))


@pytest.mark.parametrize(
    ("key", "table", "start"),
    [
        ("esr", "f (Hz),ESR (mΩ)\n100,15\n200,-1\n", "t.csv:3:2: 'ESR (mΩ)': '-1' is not above zero"),
        ("esr", "f (Hz),ESR (mΩ)\n100,15\n200,\n", "t.csv:3:2: 'ESR (mΩ)': '' is not a value"),
        ("esr", "F (HZ),ESR (MΩ)\n100,15\n", "t.csv:2:2: 'ESR (MΩ)': '15' is far too high"),
        ("esr", "f (Hz),ESR\n100,15\n", "t.csv:2:2: 'ESR' states no unit"),
        ("esr", "f,ESR\n1 kHz,1 Ω\n1000 Hz,2 Ω\n", "t.csv:3:1: 'f': '1000 Hz' is listed twice"),
        ("esr", "f (Hz),typical (mΩ),maximum (mΩ)\n100,11,15\n", "t.csv:1:2: an ESR matrix has a temperature"),
        ("esr", "f (Hz),20 °C,70 °C\n100,1,0.9\n200,1,0.9\n", "t.csv:2:2: '20 °C' states no unit"),
        ("climate", "Days,High (°C),Low (°C)\n90,5,20\n", "t.csv:2:3: 'Low (°C)': '20' is above the high"),
        ("intermittent", "Duration (s),Ripple (A)\n5,20\n", "t.csv:2:2: 'Ripple (A)': '20' has no frequency"),
    ],
)
def test_errors_name_the_line_of_the_table_file(key, table, start):
    with pytest.raises(InputError) as error:
        read(key, "{file: t.csv}", table)
    assert str(error.value).startswith(start)


def test_a_lone_esr_curve_must_be_the_one_at_room_temperature():
    rows = "120,90\n100000,30\n"
    room = read("esr", "{file: t.csv}", f"f (Hz),ESR 20 °C (mΩ)\n{rows}")
    assert numbers(room) == numbers(read("esr", "{file: t.csv}", f"f (Hz),ESR (mΩ)\n{rows}"))
    with pytest.raises(InputError, match="the ESR at 70 °C"):
        read("esr", "{file: t.csv}", f"f (Hz),ESR 70 °C (mΩ)\n{rows}")


def test_the_limit_on_rows_counts_steps_and_not_titles():
    table = "Made-up cycle\nDuration (s),Load (%)\n" + "1,50\n" * 2000
    assert numbers(read("intermittent", "{file: t.csv}", table))
    with pytest.raises(InputError, match="over 2,000 rows"):
        read("intermittent", "{file: t.csv}", table + "1,50\n")
