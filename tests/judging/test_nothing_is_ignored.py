"""What a spec states is used, refused, or listed as unused; and leaving something out buys no pass."""

import pytest
from designs import judged
from pytest import approx

from capcheck import InputError

HOUR = {"duration": "1 h"}
RIFA = {"manufacturer": "KEMET", "constants": {"rifa": {"A": "5 kh", "C": "12 K"}}}


def test_a_measured_rise_counts_even_beside_no_ripple():
    assert judged(bank={"ripple": "0 A", "measured_rise": "40 K"}).fact("self_heating") == 40


@pytest.mark.parametrize(
    ("whole", "lacking", "key"),
    [
        (RIFA, {"constants": {"rifa": {"A": "5 kh"}}}, "constants"),
        (
            {"manufacturer": "Chemi-Con", "life_includes_ripple": False, "rated_life": "2300 h"},
            {"diameter": None},
            "diameter",
        ),
        (
            {"rated_life": "1000 h", "constants": {"rifa": {"A": "50 kh", "C": "12 K"}}},
            {"rated_life": None},
            "rated_life",
        ),
    ],
)
def test_starving_the_makers_model_does_not_hand_the_pass_to_another(whole, lacking, key):
    assert judged(whole, {"measured_rise": "2 K"}).outcome("life.required") == "fail"
    found = judged(whole | lacking, {"measured_rise": "2 K"}).finding("life.required")
    assert (found["outcome"], key in found["message"]) == ("not_evaluated", True)


def test_a_temperature_multiplier_falls_to_one_at_the_rating():
    bank = judged({"temperature_multipliers": {"65 °C": 2, "85 °C": 1.7}}, {"ambient": "95 °C"})
    assert bank.finding("ripple.rating")["limit"]["value"] == approx(1.35)


@pytest.mark.parametrize("cooling", [{"measured_rise": "2 K"}, {"thermal_resistance": "2 K/W"}])
def test_a_rise_with_the_fan_on_is_not_used_with_the_fan_off(cooling):
    def verdict(**phase):
        return judged({"esr": "1 Ω"}, cooling | {"airflow": "3 m/s"}, mission=[HOUR, HOUR | phase])["verdict"]

    assert [verdict(airflow="0 m/s"), verdict(airflow="0 m/s", load="0 %"), verdict(airflow="4 m/s")] == [
        "incomplete",
        "pass",
        "pass",
    ]


@pytest.mark.parametrize(
    ("part", "bank", "words"),
    [
        ({}, {"airflow": "2 m/s"}, "`airflow` is not used"),
        ({"thermal_resistance": "60 K/W"}, {}, "thermal resistance is not used"),
    ],
)
def test_an_unused_value_is_listed(part, bank, words):
    assert (judged(part, bank).assumes(words), judged().assumes(words)) == (True, False)


@pytest.mark.parametrize(
    ("bank", "top", "words"),
    [
        ({"intermittent": {"on": "1 h", "off": "23 h"}}, {"mission": [HOUR, {"duration": "30 h"}]}, "shorter than its"),
        (
            {"intermittent": [HOUR | {"ripple": "0 A"}]},
            {"mission": [HOUR | {"ripple": "9 A @ 1 kHz"}]},
            "would be ignored",
        ),
        ({"voltage": None, "peak_voltage": "2 V"}, {"mission": [HOUR | {"voltage": "30 V"}]}, "under every phase"),
        ({}, {"rules": {"parameters": {"ripple_derating": 80}}}, "did you mean 80 %"),
        ({"ripple": "1 A"}, {}, "no frequency"),
        ({}, {"mission": [HOUR | {"load": 50}]}, "no unit"),
    ],
)
def test_a_contradiction_is_refused_with_one_message(bank, top, words):
    with pytest.raises(InputError, match=words) as caught:
        judged(None, bank, **top)
    assert len(caught.value.problems) == 1


def test_only_a_rule_that_differs_between_phases_names_one():
    bank = judged(mission=[HOUR | {"name": "cool", "ambient": "50 °C"}, HOUR | {"name": "hot"}])
    assert (bank.finding("temperature.rating")["phase"], "phase" in bank.finding("voltage.rating")) == ("hot", False)
