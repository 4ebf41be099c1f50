"""Made-up years: 10 °C until noon and 30 °C after it."""

import pytest
from pytest import approx

YEAR = ([10.0] * 12 + [30.0] * 12) * 365


def epw(temperatures=YEAR, per_hour=1):
    head = f"LOCATION,Testville,XX,-,made up\nDESIGN CONDITIONS,0\nDATA PERIODS,1,{per_hour},Data,Sunday,1/1,12/31\n"
    return head + "".join(
        f"1999,1,1,{n // per_hour % 24 + 1},60,A7?0,{value},-3.3,53\n" for n, value in enumerate(temperatures)
    )


def tmy3(temperatures=YEAR):
    head = '1,"TESTVILLE",XX\nDate (MM/DD/YYYY),Time (HH:MM),Dew-point (C),Dry-bulb (C),Dry-bulb source,Wspd (m/s)\n'
    return head + "".join(f"01/01/1999,{n % 24 + 1:02}:00,-5,{value},A,3\n" for n, value in enumerate(temperatures))


@pytest.mark.parametrize("write", [epw, tmy3])
def test_a_year_gives_its_dry_bulb_hours_and_no_wind(mission, write):
    log = mission(write())
    assert list(log.ambient) == YEAR
    assert set(log.duration) == {1}
    assert log.airflow is None
    assert "testville" in log.title.lower()


def test_records_within_the_hour_share_it(mission):
    assert mission(epw(YEAR * 2, per_hour=2)).duration.sum() == approx(8760)


@pytest.mark.parametrize(("write", "code", "line"), [(epw, 99.9, 6), (tmy3, -9900, 5)])
def test_a_missing_value_code_is_a_gap_at_the_hottest(mission, write, code, line):
    data = write([10, 10, code, code, *YEAR[4:]])
    assert list(mission(data).ambient[:5]) == [10, 10, 30, 30, 10]
    assert "1 gap, 2 h" in mission(data).notes[-1]
    assert f"line {line}" in mission(data).notes[-1]
    assert mission(data, gaps="skip").duration.sum() == 8758


@pytest.mark.parametrize("write", [epw, tmy3])
def test_part_of_a_year_is_refused(refusal, write):
    assert "cut short: it holds 2,400 h" in refusal(write(YEAR[:2400]))
    assert "cut short" in refusal(write()[:-9])
    lines = write().split("\n")
    assert refusal("\n".join(lines[:99] + lines[100:])).startswith("log:100:1: the hour on this line")


def test_an_impossible_temperature_is_refused_with_its_line(refusal):
    assert refusal(epw([85, *YEAR[1:]])).startswith("log:4:7: 'dry-bulb': '85' is outside -70 to 70 °C")
