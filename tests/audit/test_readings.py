"""Readings as laboratories save them. In every table, A crosses −10 % at 1,500 h and B never does."""

import io
import re

import openpyxl
import pytest
import yaml
from pytest import approx
from workbooks import ERROR, KINDS, UNSAVED, hours, percent

LONG = "Unit,Hours,Capacitance (µF)\nA,0,500\nA,1000,475\nA,2000,425\nB,0,480\nB,1000,478\nB,2000,476\n"
BARE = "Ageing Time,A,B\n0,500,480\n1000,475,478\n2000,425,476\n"
ENDS = {"A": approx(1500), "B": None}
TABLES = {
    "a row for each reading": LONG,
    "title rows": "Endurance test,,\nTest time,2000 h,\nLot,7,\n\n" + LONG,
    "a code page": LONG.encode("cp1252"),
    "UTF-16 with tabs": LONG.replace(",", "\t").encode("utf-16"),
    "semicolons and decimal commas": "Probe;Zeit [h];C [mF]\nA;0;0,5\nA;1.000;0,475\n"
    "A;2.000;0,425\nB;0;0,48\nB;2.000;0,476\n",
    "a row of units": LONG.replace("Hours,Capacitance (µF)", "Time,Capacitance\n,h,uF"),
    "units in the cells": "Sample,Time,Cap\nA,Initial,500 µF\nA,1000 h,0.475 mF\n"
    "A,2 kh,425uF\nB,0,480 µF\nB,2000 h,476 µF\n",
    "merged cells": LONG.replace("\nA,1", "\n,1").replace("\nA,2", "\n,2").replace("\nB,1", "\n,1"),
    "any order, and a repeated row": "Hours,Cs @ 120 Hz (uF),S/N\n2000,425,A\n0,480,B\n0,500,A\n1000,475,A\n0,500,a\n",
    "summaries and a footnote": LONG + "Mean,0,490\nMean,2000,450\nMeasured at room temperature\n",
    "a change": "Unit,Hours,ΔC/C (%)\nA,0,0\nA,1000,-5\nA,2000,−15\nB,0,0\nB,2000,-1\n",
    "a change with no first row": "Unit,Hours,Capacitance change (%)\nA,1000,-5\nA,2000,-15\nB,2000,-1\n",
    "a share of the first": "Unit,Hours,Capacitance (%)\nA,0,100\nA,1000,95\nA,2000,85\nB,0,100\nB,2000,99\n",
    "a ratio to the first": "Unit,Hours,C/C0\nA,0,1\nA,1000,0.95\nA,2000,0.85\nB,0,1\nB,2000,0.99\n",
    "a first value, then changes": "Unit,Hours,C (µF),dC/C (%)\nA,0,500,\nA,1000,,-5\nA,2000,425,-15\nB,0,480,\n",
    "a column for each unit": "Hours,A (µF),B (µF),Mean (µF),Temp (°C)\n"
    "0,500,480,490,105\n1000,475,,,105\n2000,425,476,1,105\n",
    "numbered rows": "No.,Hours,A (µF),B (µF)\n1,0,500,480\n2,1000,475,478\n3,2000,425,476\n",
    "two columns for each unit": "Hours,A Capacitance (µF),A ESR (mΩ),B Capacitance (µF),B ESR (mΩ)\n"
    "0,500,90,480,90\n1000,475,95,478,91\n2000,425,99,476,92\n",
    "a row for each unit and parameter": "Unit,Parameter,Initial,1000 h,2000 h\nA,Capacitance (µF),500,475,425\n"
    ",ESR (mΩ),90,95,99\nB,Capacitance (µF),480,478,476\n,Weight (g),5,5,5\n",
    "a row for each value": "Unit,Hours,Parameter,Value\nA,0,C (µF),500\nA,0,tan d,0.1\nA,1000,C (µF),475\n"
    "A,2000,C (µF),425\nB,0,C (µF),480\n",
    "a row for each hour and parameter": "Hours,Parameter,A,B\n0,C (µF),500,480\n,ESR (Ω),1,1\n1000,C (µF),475,478\n"
    "2000,C (µF),425,476\n",
}


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([float(cell) if re.fullmatch(r"-?[0-9.]+", cell) else cell for cell in line.split(",")])
    book.save(data := io.BytesIO())
    return data.getvalue()


def offered(message):
    """The `readings` that an error says to write."""
    return yaml.safe_load(re.search(r"`(readings: .*?)`", message)[1])["readings"]


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_every_layout_gives_the_same_crossings(lab, table):
    assert lab.run(table).ends == ENDS


@pytest.mark.parametrize(
    "table",
    [
        BARE,
        LONG.replace(" (µF)", ""),
        LONG.replace("Capacitance", "Reading"),
        "Unit,0,1000,2000\nA,500,475,425\nB,480,478,476\n",
    ],
)
def test_the_yaml_that_an_error_offers_reads_a_file_that_says_too_little(lab, table):
    message = lab.refusal(table)
    assert not re.search(r"time: h|capacitance: µF", message)  # a hint guesses no unit
    filled = message.replace("time: UNIT", "time: h").replace("capacitance: UNIT", "capacitance: µF")
    assert lab.run(table, readings=offered(filled)).ends == ENDS


def test_time_may_be_in_days(lab):
    assert lab.run(LONG.replace("Hours", "Days").replace("000", "0")).ends["A"] == approx(15 * 24)


def test_a_loss_is_a_fall_whichever_sign_it_is_written_with(lab):
    part = {"end_of_life": {"capacitance": "-10/+30 %"}}
    for sign in "+-":
        assert lab.run(f"Unit,Hours,Capacitance loss (%)\nA,0,0\nA,2000,{sign}20\n", part).ends["A"] == approx(1000)


def test_a_workbooks_sheets_are_put_together(lab):
    book = workbook(C=BARE, ESR="Ageing Time,A,B\n0,90,90\n2000,99,270\n")
    assert "sheet: ESR" in lab.refusal(book)
    units = {"time": "h", "capacitance": "µF", "esr": "mΩ"}
    sheets = [
        {"file": "r.csv", "sheet": s, "quantity": q, "units": units} for s, q in (("C", "capacitance"), ("ESR", "esr"))
    ]
    assert lab.run(book, readings=sheets).ends == approx({"A": 1500, "B": 1000})


def test_a_workbooks_cells_formatted_as_per_cent_are_not_taken_for_a_hundredth(lab):
    book = workbook(Data="Unit,Hours,ΔC (%)\nA,0,0\nA,1000,-0.05\nA,2000,-0.15\nB,0,0\n")
    assert lab.run(book, readings=offered(lab.refusal(book))).ends == ENDS


@pytest.mark.parametrize(
    "table",
    [
        "Lot,Unit,Hours,C (µF)\nX,1,0,500\n,1,2000,400\nY,1,0,500\n,1,2000,499\n",
        "Hours,1 (µF),1 (µF)\nLot,X,Y\n0,500,500\n2000,400,499\n",
    ],
)
def test_units_of_different_lots_may_share_a_name(lab, table):
    assert lab.run(table).ends == {"X/1": approx(1000), "Y/1": None}


def test_a_lot_stated_once_holds_for_the_units_later_rows(lab):
    result = lab.run("Lot,Unit,Hours,C (µF)\nX,A,0,500\nY,B,0,500\n,A,2000,490\n,B,2000,490\n")
    assert [(unit["id"], unit["lot"]) for unit in result["units"]] == [("A", "X"), ("B", "Y")]


def test_a_failure_in_a_column_of_remarks_is_not_missed(lab):
    table = "Unit,Hours,C (µF),Remarks\nA,0,500,OK\nA,1000,490,no short\nA,2000,490,{}\n"
    assert lab.run(table.format("Vented"))["verdict"] == "fail"
    doubtful = table.format("oven door open")
    assert lab.run(doubtful, readings=offered(lab.refusal(doubtful))).outcome("open-or-short") == "pass"


@pytest.mark.parametrize(
    ("table", "line", "cause"),
    [
        (LONG.replace("B,0,480\n", ""), 5, "no first reading"),
        (LONG.replace("B,0,480", "B,0,"), 6, "no first reading"),
        (LONG + "A,1000,474\n", 8, "two values of capacitance at 1,000 h, here and on line 3"),
        (LONG + "A,1000,open\n", 8, "two values"),
        (LONG.replace("475", "0.475 mF"), 3, "not in the column's unit"),
        (LONG.replace("475", "0.475"), 3, "units look mixed"),
        ("Unit,Hours,ESR (mΩ)\nA,0,120\nA,2000,0.3\n", 3, "units look mixed"),
        (LONG.replace("µF", "F"), 2, "check the column's unit"),
        (LONG.replace("µF", "mΩ"), 2, "not in a unit of capacitance"),
        (LONG.replace("475", "-475"), 3, "negative"),
        (LONG.replace("475", "47S"), 3, "47S"),
        (LONG.replace("475", "see photo"), 3, "not a reading"),
        (LONG.replace("A,1000", "A,"), 3, "no hour"),
        (LONG + "C,0,\n", 8, "no readings"),
        (LONG + "C,,\n", 8, "no readings"),
        ("Unit,Hours,ESR (MΩ)\nA,0,120\n", 2, "write mΩ"),
        ("Unit,Hours,C (µF),ΔC (%)\nA,0,500,0\nA,2000,400,-5\n", 3, "its values give −20 %"),
        ("Unit,Hours,ΔC (%)\nA,0,4\nA,2000,-8\n", 2, "0 % or 100 %"),
        ("Unit,Hours,tan δ\nA,0,8.5\n", 2, "per cent"),
        ("Unit,Hours,tan δ (%)\nA,0,0.085\n", 2, "too low"),
        ("Unit,Hours,ESR 100 Hz (mΩ),ESR 100 kHz (mΩ)\nA,0,9,5\n", 2, "could each be the esr"),
        ("Hours,Capacitance (µF)\n0,500\n2000,490\n", 2, "names no unit"),
        ("Unit,Date,C (µF)\nA,2030-01-01,500\n", 1, "no column of hours"),
    ],
)
def test_contradictory_readings_are_refused_by_their_row(lab, table, line, cause):
    message = lab.refusal(table)
    assert message.startswith(f"r.csv:{line}:")
    assert cause in message


def test_a_unit_in_the_yaml_cannot_contradict_the_header(lab):
    assert "`units` says nF" in lab.refusal(LONG, readings={"file": "r.csv", "units": {"capacitance": "nF"}})


@pytest.mark.parametrize("book", KINDS)
@pytest.mark.parametrize("keys", [{}, {"units": {"capacitance_change": "ratio"}}])
def test_a_workbooks_per_cent_elapsed_hours_and_merged_names(lab, book, keys):
    rows = [["Unit", "Time", "ΔC/C (%)"], ["A", hours(0), percent(0)], [None, hours(1000), percent(-10)]]
    data = book([*rows, [None, hours(2000), percent(-30)]], ["A2:A4"])
    typed = "Unit,Time (h),ΔC/C (%)\nA,0,0\nA,1000,-10\nA,2000,-30\n"
    assert lab.run(data, readings={"file": "r.csv", **keys}).ends == lab.run(typed).ends != {"A": None}


@pytest.mark.parametrize("book", KINDS)
@pytest.mark.parametrize("row", [["A", 1000, ERROR], ["A", 1000, UNSAVED], [ERROR, 1000, 480], [ERROR] * 3])
def test_a_reading_with_an_error_is_no_gap(lab, book, row):
    data = book([["Unit", "Hours", "Capacitance (µF)"], ["A", 0, 500], row, ["A", 2000, 470]])
    assert lab.refusal(data).startswith("r.csv:3:")
