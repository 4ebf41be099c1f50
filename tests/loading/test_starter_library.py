import re

import pytest

from capcheck.files.sources import Sources
from capcheck.loading.libraries import open_library

# Panasonic's table "Case size / Impedance / Ripple current", 6.3 V to 35 V: a page apart from the list that was read.
FR_RIPPLE_BY_CAN = {
    (5, 11): 280,
    (6.3, 11.2): 455,
    (8, 11.5): 950,
    (8, 15): 1240,
    (8, 20): 1560,
    (10, 12.5): 1290,
    (10, 16): 1790,
    (10, 20): 2180,
    (10, 25): 2470,
    (12.5, 20): 2600,
    (12.5, 25): 3190,
    (12.5, 30): 3630,
    (12.5, 35): 3750,
    (16, 20): 3300,
    (16, 25): 3820,
}


@pytest.fixture(scope="module")
def parts():
    return open_library("starter", Sources()).parts


def coded(digits):
    return float(digits.replace("R", ".")) if "R" in digits else int(digits[:2]) * 10 ** int(digits[2])


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("EEUFR1V681", (680e-6, 35, 10000, (2.18, 1e5), 0.12, (0.65, 0.75, 0.9, 0.98, 1))),
        ("35ZLH1000MEFC12.5X20", (1e-3, 35, 10000, (2.48, 1e5), 0.12, (0.6, 0.8, 0.96, 1))),
        ("EKY-350ELL102MK25S", (1e-3, 35, 10000, (2.23, 1e5), 0.12, (0.6, 0.87, 0.95, 1))),
        ("UPW1V102MHD", (1e-3, 35, 7000, (1.95, 1e5), 0.12, (0.7, 0.75, 0.8, 0.9, 1))),
        ("EKXJ451ELL101MMP1S", (100e-6, 450, 12000, (0.835, 120), 0.24, (1, 1.67, 2.05, 2.25))),
    ],
)
def test_a_part_of_each_series_matches_its_data_sheet(parts, name, figures):
    part = parts[name]
    ratings = (part.capacitance, part.rated_voltage, part.rated_life.hours, part.rated_ripple)
    assert (*ratings, part.tan_delta, part.ripple_multipliers.y) == figures


def test_two_series_are_whole_and_every_part_has_its_source(parts):
    assert [sum(name.startswith(series) for name in parts) for series in ("EEUFR", "EKXJ")] == [148, 302]
    assert all(part.source and part.manufacturer and part.life_includes_ripple for part in parts.values())


def test_fr_ripple_agrees_with_the_data_sheets_table_by_can_size(parts):
    differing = [
        name
        for name, part in parts.items()
        if name.startswith("EEUFR")
        and part.rated_voltage <= 35
        and round(part.rated_ripple.value * 1e3)
        != FR_RIPPLE_BY_CAN[round(part.diameter * 1e3, 1), round(part.length * 1e3, 1)]
    ]
    assert differing == ["EEUFR1V331U"]  # the data sheet lists it at 1,330 mA


def test_kxj_figures_agree_with_the_codes_in_their_part_numbers(parts):
    diameters = {"J": 10, "K": 12.5, "U": 14.5, "L": 16, "M": 18}
    for name, part in parts.items():
        if code := re.fullmatch(r"EKXJ(...)ELL(...)M(.)...", name):
            stated = (part.rated_voltage, part.capacitance * 1e6, part.diameter * 1e3)
            assert stated == pytest.approx((coded(code[1]), coded(code[2]), diameters[code[3]]))


def test_the_starter_library_joins_the_evidence():
    sources = Sources()
    open_library("starter", sources)
    assert list(sources.read) == ["capcheck:rules/parts/starter.yaml"]
