import math

import pytest
from designs import judged
from pytest import approx

AT_60 = 5000 * 2**4.5  # the 10 K rule from 105 to 60 °C


def test_each_wet_model_against_its_formula():
    bank, rise, x = judged(), 1.25, 36 / 50
    expected = {
        "elna": AT_60 * 2 ** ((5 - rise) / 10),
        "rifa": 5000 * 2 ** ((110 - 61.25) / 12),
        "cde": 5000 * 2 ** ((110 - 61.25) / 10) * (4.3 - 3.3 * x),
        "cde-arrhenius": 5000 * math.exp(10910 * (1 / 334.4 - 1 / 383.15)) * (4.3 - 3.3 * x),
        "jianghai": AT_60 * 2 ** (0.75 * 5 / 10) * x**-2.5,
        "dfr": AT_60 * 2 ** (-rise / 10),
        "panasonic": AT_60 * 2 ** (-rise / 10),
        "kemet": AT_60 * 2 ** (-rise / 10),
        "esr-drift": 0.5 / (58 * math.exp(-4700 / 334.4)),
        "rubycon": AT_60 * 2 ** (5 / 8.75 - rise / (10 - rise / 4)),
        "chemi-con": AT_60 * 2 ** ((5 - rise) / 5),
        "polymer": None,
        "polymer-10k": None,
    }
    assert {model: bank.life(model) for model in bank["models"]} == approx(expected)


def test_a_life_rated_without_ripple_gets_no_credit_for_it():
    bank = judged({"life_includes_ripple": None}, {"voltage": "50 V"})
    assert [bank.life("elna"), bank.life("cde"), bank.life("chemi-con")] == approx(
        [AT_60 * 2**-0.125] * 2 + [AT_60 * 2**-0.25]
    )
    assert {bank.status("jianghai"), bank.status("rubycon")} == {"not_applicable"}


@pytest.mark.parametrize(
    ("technology", "models"), [("hybrid", {"elna", "dfr"}), ("polymer", {"polymer", "polymer-10k"})]
)
def test_models_keep_to_their_technology(technology, models):
    bank = judged({"technology": technology})
    assert {model for model in bank["models"] if bank.life(model)} == models


def test_the_polymer_rules():
    bank = judged({"technology": "polymer"})
    assert (bank.life("polymer"), bank.life("polymer-10k"), bank["governing_model"]) == (
        approx(500_000),
        approx(80_000),
        "polymer-10k",
    )


@pytest.mark.parametrize(
    ("volts", "jianghai", "cde"),
    [(0, 1, 1), (10, 3.59, 3.64), (30, 0.6**-2.5, 2.32), (50, 1, 1), (55, 1, 0.67), (500, 1, 0.01)],
)
def test_voltage_factors(volts, jianghai, cde):
    bank, base = judged(bank={"voltage": f"{volts} V"}), judged(bank={"voltage": "50 V"})
    assert [bank.life(model) / base.life(model) for model in ("jianghai", "cde")] == approx([jianghai, cde])
    assert bank.status("dfr") == ("out_of_range" if volts > 50 else "ok")


def test_cde_offers_a_power_law_for_voltage():
    bank = judged({"constants": {"cde": {"n": 3}}}, {"voltage": "40 V"})
    assert bank.life("cde") / judged(bank={"voltage": "50 V"}).life("cde") == approx(0.8**-3)


def test_jianghai_takes_the_designs_own_rise_where_it_is_greater():
    bank = judged(bank={"measured_rise": "10 K", "voltage": "50 V"})
    assert bank.life("jianghai") == approx(AT_60 * 4 ** ((1 - 2) * 0.5))
    assert "r² is taken" in bank["models"]["jianghai"]["notes"][0]


@pytest.mark.parametrize(
    ("model", "bank"),
    [
        ("elna", {"ripple": "2.1 A @ 100 kHz"}),
        ("rubycon", {"measured_rise": "21 K"}),
        ("rubycon", {"measured_rise": "45 K"}),
        ("cde", {"measured_rise": "51 K"}),
        ("panasonic", {"measured_rise": "51 K"}),
        ("dfr", {"ambient": "106 °C"}),
    ],
)
def test_an_out_of_range_model_gives_a_number_but_never_a_pass(model, bank):
    found = judged(None, bank | {"life_model": model}, {"life": "1e-29 h"})
    assert (found.status(model), found.life(model) > 0) == ("out_of_range", True)
    assert found.outcome("life.required") != "pass"
    assert judged(None, bank | {"life_model": model}, {"life": "50 years"}).outcome("life.required") == "fail"


@pytest.mark.parametrize(
    ("manufacturer", "model"),
    [
        ("United Chemi-Con", "chemi-con"),
        ("NIPPON CHEMICON", "chemi-con"),
        ("Cornell Dubilier Electronics (CDE)", "cde"),
        ("Panasonic Electronic Components", "panasonic"),
        ("Elna America", "elna"),
        ("Evox Rifa", "dfr"),  # without its constants it is only estimated
        ("Nichicon", "dfr"),
        ("Melnard", "dfr"),
        (None, "dfr"),
    ],
)
def test_the_makers_own_model_governs_else_the_lowest(manufacturer, model):
    assert judged({"manufacturer": manufacturer})["governing_model"] == model


def test_more_stress_never_hands_the_verdict_to_a_kinder_model():
    bank = judged({"manufacturer": None, "rated_ripple": "none"}, {"measured_rise": "25 K"}, {"life": "100 h"})
    assert (bank["governing_model"], bank.outcome("life.required")) == ("rubycon", "not_evaluated")


def test_the_floor_keeps_the_rise_and_the_cap_is_on_the_total():
    dfr = judged({"rated_rise": "40 K"}, {"ambient": "20 °C"})["models"]["dfr"]  # it rises 10 K
    assert (dfr["life_h"], dfr["wear_margin"]) == approx((5000 * 2**7.5, 5000 * 2**5.5 / 43_800))
    assert (dfr["credited_life_h"], dfr["margin"], dfr["consumed"]) == approx((131_400, 3, 43_800 / dfr["life_h"]))


@pytest.mark.parametrize(
    ("part", "bank", "requirements", "key"),
    [
        ({"rated_life": None}, {}, {}, "rated_life"),
        ({"rated_ripple": None}, {}, {}, "rated_ripple"),
        ({}, {"ripple": None}, {}, "`ripple`"),
        ({}, {"voltage": None}, {}, "`voltage`"),
        ({}, {"ambient": None}, {}, "`ambient`"),
        ({}, {}, {"life": None}, "`life`"),
        ({"tolerance": None}, {"series": 2}, {}, "tolerance"),
    ],
)
def test_missing_data_never_passes_and_names_the_key(part, bank, requirements, key):
    found = judged(part, bank, requirements)
    assert (found["verdict"], found.outcome("life.required")) == ("incomplete", "not_evaluated")
    assert key in found.finding("life.required")["message"]


@pytest.mark.parametrize(
    ("hours", "verdict"), [(24, "incomplete"), (8760, "incomplete"), (8000, "pass"), (130_000, "fail")]
)
def test_without_a_life_a_mission_runs_once_unless_it_reads_as_a_cycle(hours, verdict):
    bank = judged(None, None, {"life": None}, mission=[{"duration": f"{hours} h"}])
    assert (bank["verdict"], bank["required_life_h"]) == (verdict, hours)


def test_a_lone_model_has_no_other_to_agree_with():
    bank = judged({"manufacturer": "Evox Rifa", "rated_life": None, "constants": {"rifa": {"A": "40 kh", "C": "12 K"}}})
    assert (bank["verdict"], bank.outcome("life.model-spread")) == ("pass", "not_applicable")


@pytest.mark.parametrize(("series", "rise"), [("PK", 5), ("USC", 10), ("VXP", 3.5)])
def test_a_rubycon_part_rises_by_its_makers_figure(series, rise):
    part = {"manufacturer": "Rubycon", "series": series, "rated_temperature": "85 °C"}
    assert judged(part).fact("self_heating") == approx(rise * 0.5**2)


def test_kemets_radials_follow_their_own_sheet_and_chemi_cons_snap_ins_theirs():
    radial, snap_in = judged({"manufacturer": "KEMET"}), judged({"manufacturer": "Chemi-Con", "diameter": "35 mm"})
    assert (radial["governing_model"], snap_in["governing_model"]) == ("kemet", "chemi-con")


def test_a_part_whose_maker_disowns_the_formulas_needs_a_chosen_model():
    banks = [judged(bank={"part": "UBY1E202MHL", "voltage": "12 V", "life_model": model}) for model in (None, "dfr")]
    assert [bank.outcome("life.required") for bank in banks] == ["not_evaluated", "pass"]
