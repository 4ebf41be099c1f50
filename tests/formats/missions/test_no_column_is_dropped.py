"""A log's harshest figures reach the rules."""

import pytest
from designs import first_bank, run, spec
from pytest import approx


def bank_of(log, **options):
    return first_bank(
        run(
            spec(bank={"ripple": "0 A", "ambient": "30 °C", "mission": {"file": "log.csv", **options}}),
            {"log.csv": log},
        )
    )


@pytest.mark.parametrize(("options", "ambient"), [({}, 120), ({"columns": {"ambient": 2}}, 40)])
def test_a_maximum_beside_the_mean_is_read_unless_the_spec_chooses(options, ambient):
    assert (
        bank_of("Duration (h),Ambient (°C),Ambient max (°C)\n12,40,120\n12,40,120\n", **options).fact("ambient")
        == ambient
    )


def test_a_row_of_no_duration_meets_the_ratings_and_leaves_the_life():
    rows = "Duration (h),Ambient (°C),Voltage (V)\n{}12,40,40\n12,40,40\n"
    with_it, without = bank_of(rows.format("0,40,60\n")), bank_of(rows.format(""))
    assert (with_it.failed(), without.failed(), with_it.life("dfr")) == (
        {"voltage.rating"},
        set(),
        approx(without.life("dfr")),
    )


@pytest.mark.parametrize(("first", "amperes"), [("time", 4), ("duration", 2)])
def test_a_load_scales_a_phases_ripple_but_not_a_logged_one(first, amperes):
    log = "Hours (h),Load (%),Ripple (A @ 100 kHz)\n1,50,4\n2,50,4\n3,50,4\n"
    assert bank_of(log, columns={first: 1}).fact("ripple_current") == approx(amperes)
