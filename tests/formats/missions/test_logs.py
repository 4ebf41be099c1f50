import io
from datetime import datetime, timedelta

import pytest
from pytest import approx

STAMPS = [datetime(2024, 2, 28, 21) + timedelta(hours=n) for n in range(30)]


def log(times, header="Time,Ambient (°C)"):
    return header + "\n" + "".join(f"{time},{20 + n}\n" for n, time in enumerate(times))


def gap_notes(mission_log):
    return [note for note in mission_log.notes if " gap" in note and "of its time" in note]


def test_durations_and_every_quantity_are_converted(mission):
    read = mission(
        "Duty cycle\nPhase;Duration [min];Ambient (°F);Load (%);Ripple (mA @ 100 kHz);DC voltage (V);Airflow (m/s)\n"
        "day;480;131;100;2500;28,8;2\nnight;960;77;12,5;0;24;0\nTotal;1440\n"
    )
    assert read.names == ("day", "night")
    columns = read.duration, read.ambient, read.load, read.ripple, read.voltage, read.airflow
    assert [value for column in columns for value in column] == approx(
        [8, 16, 55, 25, 1, 0.125, 2.5, 0, 28.8, 24, 2, 0]
    )
    assert read.ripple_frequency == 100e3


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("duration,ambient,ripple\n8 h,55 °C,2 A @ 1 kHz\n16 h,25 °C,0 A\n", {}),
        ("duration,ambient,ripple,frequency\nh,°C,A,kHz\n8,55,2,1\n16,25,0,1\n", {}),
        ("hours,ambient_c,ripple_a\n8,55,2\n16,25,0\n", {"ripple_frequency": "1 kHz"}),
        (
            "8,55,2\n16,25,0\n",
            {
                "columns": {"duration": "1", "ambient": "2", "ripple": "3"},
                "units": {"duration": "h", "ambient": "°C", "ripple": "A"},
                "ripple_frequency": "1 kHz",
            },
        ),
    ],
)
def test_units_may_stand_in_cells_a_row_the_header_or_the_spec(mission, text, keys):
    read = mission(text, **keys)
    assert [*read.duration, *read.ambient, *read.ripple, read.ripple_frequency] == [8, 16, 55, 25, 2, 0, 1000]


@pytest.mark.parametrize(
    "form",
    [
        "%Y-%m-%d %H:%M",
        "%Y-%m-%dT%H:%M:%S.000Z",
        "%Y-%m-%dT%H:%M:%S+02:00",
        "%d/%m/%Y %H:%M",
        "%m/%d/%y %I:%M %p",
        "%d.%m.%Y %H:%M:%S",
        "%d-%b-%Y %H:%M",
        '"%a, %B %d, %Y %H:%M"',
        "%H:%M",
    ],
)
def test_stamps_in_any_common_form_give_hours(mission, form):
    read = mission(log(stamp.strftime(form) for stamp in STAMPS))
    assert list(read.duration) == approx([1] * 30)
    assert not gap_notes(read)


def test_date_and_time_columns_unix_time_and_elapsed_time_agree(mission):
    for text in (
        log((stamp.strftime("%Y-%m-%d,%H:%M") for stamp in STAMPS), "Date,Time,Temp (C)"),
        log((1_700_000_000 + 3600 * n for n in range(30)), "timestamp,T (degC)"),
        log((60 * n for n in range(30)), "Elapsed time (min),Temperature [°C]"),
    ):
        assert list(mission(text).duration) == approx([1] * 30)


def test_a_workbook_with_real_dates_reads_like_text(mission):
    from openpyxl import Workbook

    book, file = Workbook(), io.BytesIO()
    for row in [("Time", "Ambient (°C)"), *((stamp, 40) for stamp in STAMPS)]:
        book.active.append(row)
    book.save(file)
    assert list(mission(file.getvalue()).duration) == approx([1] * 30)


def test_newest_first_is_turned_round(mission):
    assert list(mission(log(STAMPS[2::-1])).ambient) == [22, 21, 20]


def test_a_date_that_reads_two_ways_needs_its_order(mission, refusal):
    text = log(["01/02/2024", "02/02/2024", "03/02/2024"])
    assert "'01/02/2024' may give the day or the month first" in refusal(text)
    assert mission(text, date_order="day-first").duration.sum() == 72


def test_a_silence_counts_at_the_worst_and_not_at_the_cool_row_before_it(mission):
    text = "Time (h),Ambient (°C),Airflow (m/s)\n0,60,1\n1,20,3\n2,20,3\n12,20,3\n13,20,3\n"
    read = mission(text)
    assert list(read.duration) == [1, 1, 1, 9, 1, 1]
    assert (read.ambient[3], read.airflow[3]) == (60, 1)
    assert "9 h at line 4" in gap_notes(read)[0]
    skipped = mission(text, gaps="skip")
    assert skipped.duration.sum() == 5
    assert "left out" in gap_notes(skipped)[0]


@pytest.mark.parametrize("cell", ["", "NaN", "#N/A", "-"])
def test_a_missing_cell_is_a_gap_in_its_column_alone(mission, cell):
    read = mission(f"Time (h),Ambient (°C),Load (%)\n0,60,90\n1,{cell},10\n2,20,50\n")
    assert (read.ambient[1], read.load[1]) == (60, approx(0.1))
    assert "1 h at line 3" in gap_notes(read)[0]


def test_a_slower_rate_a_repeated_stamp_and_summer_time_are_not_gaps(mission):
    slower = mission(log([*range(10), 15, 21, 27], "Time (h),Ambient (°C)"))
    assert slower.duration.sum() == 33
    repeated = mission(log([0, 1, 1, 2, 3], "Time (h),Ambient (°C)"))
    assert list(repeated.duration) == [1, 0.5, 0.5, 1, 1]
    autumn = mission(log(f"2024-10-27 {clock}" for clock in ("01:30", "02:00", "02:30", "02:00", "02:30", "03:00")))
    assert list(autumn.duration) == [0.5] * 6
    assert not gap_notes(slower) + gap_notes(repeated) + gap_notes(autumn)


def test_a_clear_ambient_wins_and_the_other_columns_are_listed(mission):
    read = mission("Duration (h),Heatsink temp (°C),Ambient (°C),Humidity (%)\n1,90,40,50\n")
    assert list(read.ambient) == [40]
    assert read.load is None
    assert "not read: 'Heatsink temp (°C)', 'Humidity (%)'" in read.notes[-1]


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("Duration (h),Ambient (°C)\n1,20\n1,850\n", "log:3:2: 'Ambient (°C)': '850' is outside"),
        ("Duration (h),Ripple (A)\n1,-2\n", "log:2:2: 'Ripple (A)': '-2' is negative"),
        ("Duration (h),Ripple (A)\n-1,2\n", "log:2:1: 'Duration (h)': '-1' is negative"),
        ("Duration (h),Ambient (°C)\n1,20\n1,hot\n", "log:3:2: 'Ambient (°C)': 'hot' is not a temperature"),
        ("Duration (h),Ambient\n1,20\n", "log:2:2: 'Ambient' states no unit"),
        ("Duration (h),Load\n1,0.5\n", "log:2:2: 'Load' states no unit"),
        ("Duration (h),Load (%)\n1,0.5\n1,1\n", "log:2:2: 'Load (%)' never exceeds 1 %"),
        ("Duration (h),Ripple (mV)\n1,20\n", "log:2:2: 'Ripple (mV)' is in mV"),
        ("Duration (h),T1 (°C),T2 (°C)\n1,20,30\n", "log:1:2: it is unclear whether 'T1 (°C)' or 'T2 (°C)'"),
        ("Duration (h),Current (A)\n1,20\n", "log:1:2: it is unclear whether 'Current (A)' is the ripple"),
        ("Time (h),Ambient (°C)\n3000,120\n5000,80\n123400,40\n", "log:2:1: 'Time (h)' may hold the time"),
        ("Hours,Ambient (°C)\n1,20\n2,20\n3,20\n4,20\n", "log:2:1: 'Hours' may hold the time"),
        ("Time (h),Ambient (°C)\n0,20\n2,20\n1,20\n3,20\n", "log:4:1: 'Time (h)': '1' is earlier"),
        ("Time,Ambient (°C)\n2024-02-28,20\n2024-02-30,20\n", "log:3:1: 'Time': '2024-02-30' is not a date"),
        ("Duration (h),Ambient (°C)\n1,20\n1,5,20,5\n", "log:3:1: this row has more numbers"),
        ("Duration (h),Ambient (°C)\n1,20\n1", "log:3:1: the file is cut short"),
        ("Duration (h),Ambient (°C)\n1,\n", "log:2:1: the ambient column holds no reading"),
        ("duration,ripple\n1 h,1 A @ 100 Hz\n1 h,1 A @ 1 kHz\n", "log:2:2: the ripple is given at more than one"),
        ("Ambient (°C),Load (%)\n20,50\n", "log:1:1: none of"),
        ("Duration (h),Ambient (°C)\n", "log:1:1: there are no rows"),
        ("just some words\n", "log:1:1: this is neither a weather file"),
    ],
)
def test_what_is_impossible_or_unclear_is_refused_with_its_place(refusal, text, start):
    assert refusal(text).startswith(start)


def test_the_spec_settles_unclear_columns_but_cannot_contradict_the_file(mission, refusal):
    text = "Duration (h),T1 (°C),T2 (°C),Current (A),Load\n1,20,30,5,0.5\n"
    read = mission(text, columns={"ambient": "t2", "ripple": "none"}, units={"load": "fraction"})
    assert (read.ambient[0], read.ripple, read.load[0]) == (30, None, 0.5)
    assert "choose from 'Duration (h)'" in refusal(text, columns={"ambient": "T3"})
    assert "says it is in °C" in refusal(text, columns={"ambient": "T1", "ripple": "4"}, units={"ambient": "°F"})


@pytest.mark.parametrize("hours", [[1, 2, 3, 5, 6, 7], [0, 1, 1, 2, 3, 4, 5], [6, 5, 4, 3, 2, 1], [0, 6, 24]])
def test_an_hours_column_that_reads_as_a_clock_is_never_taken_for_durations(refusal, hours):
    assert "may hold the time of each row" in refusal("Hours,Ambient (°C)\n" + "".join(f"{h},50\n" for h in hours))


def test_phases_in_order_of_length_are_still_durations(mission):
    log = mission("Hours,Ambient (°C)\n100,105\n500,85\n2000,60\n8000,40\n")
    assert log.duration.tolist() == [100, 500, 2000, 8000]


def test_a_bare_temperature_beside_another_must_be_named(mission, refusal):
    table = "Duration (h),{} (°C),Enclosure temperature (°C)\n1,40,60\n"
    assert "unclear whether" in refusal(table.format("Temperature"))
    assert mission(table.format("Ambient")).ambient.tolist() == [40]


def test_a_dead_sensors_code_is_a_gap(mission):
    assert mission("Duration (h),Ambient (°C)\n1,40\n1,-99.9\n1,60\n").ambient.min() == 40


@pytest.mark.parametrize(
    ("header", "cells", "hours"),
    [
        ("Duration (h/day)", (6, 18), [6, 18]),
        ("Time (%)", (25, 75), [2190, 6570]),
        ("time", (1720656000000, 1720659600000, 1720663200000, 1720666800000), [1] * 4),
    ],
)
def test_other_ways_to_give_the_time(mission, header, cells, hours):
    assert mission(
        f"{header},Ambient (°C)\n" + "".join(f"{cell},50\n" for cell in cells)
    ).duration.tolist() == pytest.approx(hours)


def test_shares_of_time_must_add_up(refusal):
    assert "adds up to 90 %" in refusal("Time (%),Ambient (°C)\n15,80\n75,40\n")
