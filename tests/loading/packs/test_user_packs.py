import pytest
from designs import first_bank, judged, run, spec
from pytest import approx

from capcheck import InputError

HOUSE = """\
extends: default
parameters: {voltage_derating: 0.7}
rules:
  self-heating.recommended: {severity: error}
  house.hot-spot-margin:
    title: Hot spot stays 10 K under the rating
    severity: error
    when: technology == "wet"
    check: hot_spot <= rated_temperature - 10 K
models:
  supplier-x:
    title: Supplier X, 8 K rule
    life: rated_life * 2 ** ((rated_temperature - hot_spot) / 8 K)
"""


def under(pack, part=None, bank=None, **files):
    return run(spec(part, bank, rules="packs/house.yaml"), {"packs/house.yaml": pack, **files})


def test_a_pack_extends_overrides_and_adds_a_model():
    result = under(HOUSE, bank={"ambient": "90 °C", "measured_rise": "7 K"})
    bank = first_bank(result)
    assert {"house.hot-spot-margin", "self-heating.recommended"} <= bank.failed()
    assert bank.outcome("voltage.derating") == "fail"
    found = bank.finding("house.hot-spot-margin")
    assert (found["actual"], found["limit"]) == ({"value": 97, "unit": "°C"}, {"value": 95, "unit": "°C"})
    assert bank.life("supplier-x") == approx(10_000)
    assert result.pack.loosened == ()


def test_extends_is_relative_to_the_pack_that_names_it():
    result = under("extends: ../base.yaml", **{"base.yaml": HOUSE})
    assert "house.hot-spot-margin" in result.pack.rules


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("rated_temperature - 10 K", "rated_voltage", 9, "cannot compare"),
        ("rated_temperature - 10 K", "rated_temperature * 0.8", 9, "absolute temperature"),
        ("voltage_derating", "voltage_derateing", 2, "did you mean 'voltage_derating'"),
        ("0.7}", "0.7 V}", 2, "must be a plain number"),
        ("recommended", "recomended", 4, "did you mean 'self-heating.recommended'"),
        ("life: rated_life *", "life: rated_voltage *", 13, "a time is needed"),
        ("life: rated_life *", "life: wear_life *", 13, "unknown name"),
        ("extends: default", "extends: house.yaml", 1, "circle"),
        ("extends: default", "extends: audit", 1, "another kind"),
        ('"wet"', '"liquid"', 8, "never"),
    ],
)
def test_a_faulty_pack_is_refused_on_its_line(old, new, line, words):
    with pytest.raises(InputError, match=rf"house\.yaml:{line}:\d+: .*{words}"):
        under(HOUSE.replace(old, new))


def test_a_pack_without_rules_cannot_pass_everything():
    with pytest.raises(InputError, match="anything would pass"):
        under("parameters: {life_margin: 2}")


def test_a_pack_that_extends_nothing_is_flagged():
    result = under("rules: {only: {check: voltage <= 40 V}}")
    assert list(result.pack.rules) == ["only"]
    assert "extends no shipped pack" in result.pack.loosened[0]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"parameters": {"voltage_derating": "95 %"}}, "loosens voltage_derating from 0.9 to 95 %"),
        ({"parameters": {"ambient_floor": "25 °C"}}, "loosens ambient_floor"),
        ({"extends": "strict", "parameters": {"life_margin": 1.2}}, "loosens life_margin from 1.5"),
        ({"rules": {"life.required": {"severity": "warning"}}}, "lowers life.required from error to warning"),
        ({"rules": {"ripple.rating": {"enabled": False}}}, "turns off ripple.rating"),
        ({"rules": {"ripple.rating": {"check": "ripple_ratio <= 2"}}}, "changes the check"),
        ({"rules": {"ripple.rating": {"when": "series > 9"}}}, "only when"),
        ({"models": {"panasonic": {"title": "Mine", "life": "99 years"}}}, "replaces the life model"),
    ],
)
def test_a_spec_that_loosens_its_pack_says_so(change, words):
    (found,) = run(spec(rules=change)).pack.loosened
    assert found.startswith("This spec") and words in found


def test_a_spec_cannot_switch_off_what_cannot_be_waived():
    with pytest.raises(InputError, match="cannot be waived"):
        run(spec(rules={"rules": {"temperature.boiling": {"severity": "info"}}}))


@pytest.mark.parametrize("life", ["rated_life * (50 °C - hot_spot) / 1 K", "rated_life * sqrt(-1)", "rated_life / 0"])
def test_a_users_model_that_gives_nonsense_cannot_pass(life):
    bank = judged(bank={"life_model": "odd"}, rules={"models": {"odd": {"title": "Odd", "life": life}}})
    assert (bank.status("odd"), bank["verdict"] == "pass") == ("out_of_range", False)
    assert bank.life("odd") > 0


def test_a_users_rule_cannot_pass_on_an_estimated_life():
    rules = {"rules": {"house.life": {"check": "wear_life >= 1 h"}}}
    assert judged(bank={"life_model": "rifa"}, rules=rules).outcome("house.life") == "not_evaluated"


def test_a_failed_rule_without_a_message_does_not_read_as_a_pass():
    rules = {"rules": {"house.pair": {"title": "It is a pair", "check": "parallel == 2"}}}
    assert judged(rules=rules).finding("house.pair")["message"] == "not met: It is a pair: 1, and it must be exactly 2"
