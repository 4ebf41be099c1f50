"""Chemi-Con's, Rubycon's and KEMET's parts, against figures that a model read from the pages' pictures."""

import pytest

from capcheck.loading import catalogue


@pytest.mark.parametrize(
    ("number", "hours", "with_ripple", "amperes", "hertz", "tan_delta"),
    [
        ("EKZE250ELL272ML25S", 5000, True, 3.46, 100e3, 0.16),
        ("EKY-6R3ELL821MJC5S", 6000, True, 0.865, 100e3, 0.22),
        ("EGPD630ELL242MM40H", 2000, True, 3.82, 100e3, 0.12),  # the column for 135 °C
        ("ESMG350ELL471MJ16S", 2000, False, 0.645, 120, 0.14),
        ("ESMQ3B1VSN181MP25S", 2000, True, 1.21, 120, 0.15),
        ("35ZLJ180M8X11.5", 9000, True, 1.2, 100e3, 0.12),
        ("100ZLJ33MEFU8X11.5", 8000, True, 0.65, 100e3, 0.08),
        ("100ZLJ33M8X11.5", 8000, True, 0.62, 100e3, 0.08),
        ("400BXW27MEFR12.5X20", 10000, True, 0.34, 120, 0.20),
        ("ESK338M6R3AH4AA", 2000, True, 1, 120, 0.28),  # printed as 24 %, with a footnote for the steps
        ("ESL688M016AM9AA", None, False, 3.9, 100e3, 0.26),  # printed with the steps added
        ("ESG106M200AH8AA", 3000, False, 0.08, 120, 0.15),  # a downsized can
    ],
)
def test_a_part_has_its_sheets_figures(number, hours, with_ripple, amperes, hertz, tan_delta):
    listing = catalogue.find(number)
    assert (listing.rated_life, listing.life_includes_ripple) == (hours, with_ripple)
    assert (*listing.part().rated_ripple, listing.part().tan_delta) == pytest.approx((amperes, hertz, tan_delta))


def test_a_rows_own_rating_wins_over_a_multiplier_that_would_flatter_it():
    odd, usual = (catalogue.find(number).part() for number in ("450LEX39MEFC16X31.5", "450LEX47MEFC18X25"))
    assert [part.rated_ripple.value * part.ripple_multipliers.y[-1] for part in (odd, usual)] == pytest.approx(
        [0.561, 0.630]
    )


def test_shading_marks_a_part_as_discontinued_only_where_the_sheet_says_so():
    numbers = ("EKZE250ELL221MHB5D", "6.3AX82MEFC5X7", "EKZE250ELL331MJC5S", "EKMG401ELL100MJ20S")
    assert [catalogue.find(number).discontinued for number in numbers] == [True, True, False, False]


@pytest.mark.parametrize(
    ("ordered", "listed"),
    [
        ("ELBG250ETD172AK20S", "ELBG250ELL172AK20S"),
        ("35YXJ100MT16.3X11", "35YXJ100M6.3X11"),
        ("450BXW100MEFRCE18X30", "450BXW100MEFR18X30"),
        ("100ZLJ33MEFUT78X11.5", "100ZLJ33MEFU8X11.5"),
        ("ESC477M035AH4EA", "ESC477M035AH4AA"),
        ("ESC477M035AH4", "ESC477M035AH4AA"),
    ],
)
def test_packing_is_passed_over(ordered, listed):
    assert catalogue.find(ordered).number == listed


@pytest.mark.parametrize("number", ["35YXJ100MFFC6.3X11", "ESH106M450AL4AR"])
def test_an_unknown_option_is_another_part(number):
    assert catalogue.find(number) is None
