import json

import pytest
import yaml
from designs import PART, capcheck, saved

from capcheck.loading import catalogue
from capcheck.model.part import Part


def found(*arguments):
    return json.loads(capcheck("parts", *arguments, "--format", "json").stdout)["parts"]


def test_json_is_in_plain_units():
    assert found("EEU-FR1V681B") == [
        {
            "part": "EEUFR1V681",
            "manufacturer": "Panasonic",
            "series": "FR",
            "capacitance": 680e-6,
            "rated_voltage": 35,
            "rated_temperature": 105,
            "rated_life": 10000,
            "life_includes_ripple": True,
            "rated_ripple": 2.18,
            "ripple_frequency": 100e3,
            "diameter": 0.010,
            "length": 0.020,
            "source": "Panasonic, FR-A series data sheet, 28-Feb-20",
        }
    ]


def test_with_no_argument_it_lists_all():
    assert len(found()) == len(catalogue.numbers())


def test_a_number_that_is_not_there_is_left_out_and_said_on_standard_error():
    run = capcheck("parts", "UPW1V102MHD", "NOPE1234", "EEUFR1V681", "--format", "json")
    assert [part["part"] for part in json.loads(run.stdout)["parts"]] == ["UPW1V102MHD", "EEUFR1V681"]
    assert (run.exit_code, run.stderr) == (0, "There is no part 'NOPE1234'.\n")


@pytest.mark.parametrize("asked", ["NOPE1234", "470uF 9999V"])
def test_finding_nothing_is_status_1(asked):
    run = capcheck("parts", asked, "--format", "json")
    assert (run.exit_code, json.loads(run.stdout)) == (1, {"parts": []}) and run.stderr


@pytest.mark.parametrize("words", [("470uF", "35V", "smd"), ("470 µF, 35 V surface mount",), ("470u", "35v", "SMT")])
def test_words_choose_the_parts_that_fit_them_all(words):
    ratings = (470e-6, 35, "smd")
    every = catalogue.listings(discontinued=True)
    fitting = [each.number for each in every if (each.capacitance, each.rated_voltage, each.terminals) == ratings]
    assert "EEEFN1V471UL" in fitting
    assert [part["part"] for part in found(*words)] == fitting


def test_life_and_ripple_are_the_least_that_will_do():
    numbers = [part["part"] for part in found("panasonic", "FR", "6.3V", "9000h", "3.7A")]
    assert numbers == ["EEUFR0J682L", "EEUFR0J822"]


def test_a_users_file_takes_the_place_of_the_catalogues_part(tmp_path):
    own = saved(tmp_path, {"parts": {"EEU-FR1V681": PART}}, "own.yaml")
    assert [part["rated_voltage"] for part in found("EEUFR1V681", "--parts", own)] == [50]
    assert [part["part"] for part in found("FR1V6", "1000uF", "680uF", "--parts", own)] == [
        "EEU-FR1V681",
        "EEUFR1V681L",
    ]


def test_one_part_is_shown_as_a_spec_would_hold_it():
    shown = yaml.safe_load(capcheck("parts", "UBY1E202MHL").stdout)
    assert Part.model_validate(shown["UBY1E202MHL"]) == catalogue.find("UBY1E202MHL").part()


def test_a_table_fits_80_columns_and_explains_its_marks():
    text = capcheck("parts", "100uF", "50V").stdout
    assert max(map(len, text.splitlines())) <= 80
    assert "UKL1H101MPD ‡" in text and "‡ Discontinued" in " ".join(text.split())
