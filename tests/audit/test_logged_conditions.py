"""Conditions that the readings log, against the claimed test of 105 °C, 400 V and 2 A at 120 Hz."""

import pytest

RIPPLE = {"ripple": "2 A @ 120 Hz"}


def blocking(lab, table, **keys):
    findings = lab.run(table, test=RIPPLE, **keys)["findings"]
    return [f["rule"] for f in findings if f["rule"].startswith("test.") and f["outcome"] == "not_evaluated"]


@pytest.mark.parametrize(
    ("header", "milder", "sound", "rule"),
    [
        ("Applied voltage (V)", 200, 399.6, "voltage"),
        ("Bias", "200 VDC", "400 V DC", "voltage"),
        ("U (V)", 380, 392, "voltage"),  # the crest is √2 · 2 A / (2π · 120 Hz · 470 µF) = 8 V
        ("Prüfspannung [kV]", 0.2, 0.4, "voltage"),
        ("Vdc", 200, 400, "voltage"),
        ("Voltage (%)", 50, 100, "voltage"),
        ("Voltage; % of rated", "50 %", "100 %", "voltage"),
        ("Stress level (V)", 200, 400, "voltage"),
        ("V", 200, 400, "voltage"),
        ("Min voltage (V)", "400-200", "~400", "voltage"),
        ("Voltage incl. ripple (V)", 200, "398-402", "voltage"),
        ("Voltage", "50% Vr", "100% Vr", "voltage"),
        ("Voltage (V)", "#REF!", {1000: 400, 2000: "#N/A"}, "voltage"),
        ("Powered", "no", "yes", "voltage"),
        ("Test type", "Shelf life", "Load life", "voltage"),
        ("Test V", 200, 400, "voltage"),
        ("试验电压", 200, 400, "voltage"),
        ("Voltage (V)", {1000: "tripped", 2000: 400}, {1000: 400, 2000: "same"}, "voltage"),
        ("Test condition", "105°C/200V", "105°C/400V", "voltage"),
        ("Conditions", {0: "85C 400VDC"}, {0: "105C 400VDC"}, "temperature"),
        ("Remarks", {1000: "oven at 60 °C for a week"}, {1000: "read after 2 h at 25 °C"}, "temperature"),
        ("T (K)", 358, 378, "temperature"),
        ("T (degC)", 85, 105, "temperature"),
        ("Lab oven (°F)", {1000: 185, 2000: 221}, 221, "temperature"),
        ("I (mA)", 500, 2000, "ripple"),
        ("Rated voltage (V)", 450, 400, "part"),
        ("WV", 200, 400, "part"),
        ("Group", "A 85 °C", "A 105 °C", "part"),
        ("Date", {0: "01/02/2030", 2000: "05/02/2030", 3000: "20/02/2030"}, None, "dates"),
        ("Date", {0: 47484, 2000: 47566}, {0: 47484, 2000: 47567}, "dates"),
        ("Date", {0: "3 Jan 2030", 2000: "3 Feb 2030"}, {0: "01/02/2030", 2000: "05/02/2030"}, "dates"),
        ("Date", {0: "2030-01-01T08:00", 2000: "2030-01-09T08:00"}, "2030-01-01", "dates"),
        ("Voltage (V)", {0: 400, 1000: "off", 2000: 400}, {0: 0, 1000: 400, 2000: 400}, "voltage"),
        ("Voltage (V)", {0: 200}, {0: 400}, "voltage"),
        ("Voltage (V)", {1000: 400, 2000: 200}, {1000: 400, 2000: 400, 3000: 200}, "voltage"),
        ("Oven (°C)", {0: 105, 1000: 85, 2000: 105}, {0: 25, 1000: 104, 2000: 106}, "temperature"),
        ("Ta (°F)", 185, 221, "temperature"),
        ("Oven", 185, "105±2", "temperature"),
        ("Test temperature (°C)", 25, 105, "temperature"),
        ("Ripple (A rms)", 0.5, 2, "ripple"),
        ("Ripple current", 200, 2, "ripple"),
        ("Irms (mA)", "none", 1990, "ripple"),
        ("Ripple (A p-p)", 2, None, "ripple"),
        ("Ripple", "2 A @ 100 kHz", "2 A @ 120 Hz", "ripple-frequency"),
        ("Ripple frequency (kHz)", 100, 0.12, "ripple-frequency"),
    ],
)
def test_a_milder_or_unreadable_log_does_not_pass(lab, header, milder, sound, rule):
    table = lab.table(2, hours=(0, 1000, 2000, 3000))
    assert blocking(lab, lab.beside(table, {header: milder})) == [f"test.logged-{rule}"]
    assert not blocking(lab, lab.beside(table, {header: milder}), readings={"file": "r.csv", "ignore": header})
    assert sound is None or lab.run(lab.beside(table, {header: sound}), test=RIPPLE)["verdict"] == "pass"


def test_columns_that_are_not_of_the_test(lab):
    columns = {"Measuring voltage (V)": 0.5, "Ripple voltage (V)": 5, "Room (°C)": 22, "Temperature (°C)": 20}
    columns |= {"Self-heating (°C)": 5, "Humidity (%)": 40, "Frequency (Hz)": 120, "Current (µA)": 90, "Grade": "A"}
    columns |= {"Oven No.": 3, "Surge (V)": 450, "Level (V)": 1, "Date code": {0: "2030-01-01", 2000: "2030-01-02"}}
    columns |= {"Rack": "12C", "Result": "P", "Failed": "no", "Passed": 1, "Part": "400V470uF 105°C"}
    assert lab.run(lab.beside(lab.table(2), columns), test=RIPPLE)["verdict"] == "pass"


@pytest.mark.parametrize(
    "table",
    [
        "Hours,A (µF),B (µF),Bias (V)\n0,470,470,{0}\n2000,460,460,{0}\n",
        "Unit,Voltage (V),0 h,2000 h\nA,400,470 µF,460 µF\nB,{0},470 µF,460 µF\n",
        "Unit,Parameter,0 h,2000 h\nA,C (µF),470,460\nA,Voltage (V),0,{0}\n",
        "Parameter,Hours,A,B\nC (µF),0,470,470\nC (µF),2000,460,460\nVoltage (V),2000,400,{0}\n",
        "Hours,A (µF),B (µF),U (V)\n0,470,470,{0}\n2000,460,460,{0}\n",
        "Unit,Hours,C (µF)\nA,0,470\n# applied voltage was {0} V\nA,2000,460\n",
        "Test voltage (V),{0}\nUnit,Hours,C (µF)\nA,0,470\nA,2000,460\n",
        "Rated ripple: 1 A\nConditions: 105±2 °C / {0} V; measuring at 20 °C\nUnit,Hours,C (µF)\nA,0,470\nA,2000,460\n",
    ],
)
def test_every_layout(lab, table):
    assert [blocking(lab, table.format(volts)) for volts in (200, 400)] == [["test.logged-voltage"], []]


def test_the_finding_names_the_cell_and_the_claim(lab):
    message = lab.run(lab.beside(lab.table(1), {"Bias (V)": 200})).finding("test.logged-voltage")["message"]
    assert message.startswith("'Bias (V)' of r.csv, line 3, logs 200 V; the `test` says 400 V")


@pytest.mark.parametrize(
    ("text", "sound", "rule"),
    [
        ("Endurance test at 85 °C", "Endurance test at 105 °C", "logged-part"),
        ("Voltage: 200 V", "Voltage: 392 V DC and ripple", "logged-part"),
        ("Part 470µF/450V of a series for 160-450 V", "Part 470µF/400V of a series for 160-450 V", "logged-part"),
        ("Life test 85 °C - 400 V", "Life test of a part for -40 to +105 °C; surge 450 V", "logged-part"),
        ("Leakage was read at 200 V", "Measured at 120 Hz; 0.5 V; bias 2 V", "logged-part"),
        ("The test voltage: 200", "Test voltage: 392 V DC + 8 V ripple", "logged-voltage"),
        ("Tested with no voltage", "Conditions: 105 °C; recovery 16 h at 25 °C with no voltage", "logged-voltage"),
        ("Life test with ripple 0.5 A", "Life test with ripple 2 A", "logged-ripple"),
        ("With ripple 2 A at 100 kHz", "With ripple 2 A at 120 Hz", "logged-ripple-frequency"),
        ("All were measured at 105 °C", "All were measured at 20 °C", "measuring-temperature"),
        ("The sample size: 5", "The sample size: 2", "all-units"),
        ("# 3 units failed and are left out", "# In 2000 h 0 failed", "all-units"),
        ("# Unit 17 vented at 1500 h", "# A unit has failed if it is open", "all-units"),
    ],
)
def test_text_above_or_under_the_table(lab, text, sound, rule):
    table = lab.table(2)
    assert blocking(lab, f"{text}\n{table}") == blocking(lab, f"{table}{text}\n") == [f"test.{rule}"]
    assert not blocking(lab, f"{text}\n{table}", readings={"file": "r.csv", "ignore": "line 1"})
    assert not blocking(lab, f"{sound}\n{table}")


@pytest.mark.parametrize(
    ("header", "wrong", "sound", "rule"),
    [
        ("(mΩ)", "at 85 °C", "at 20 °C", "measuring-temperature"),
        ("(µF)", "@ 85 °C", "@ 120 Hz; 1 V", "measuring-temperature"),
        ("(µA)", "@ 200 V", "@ 400 V", "logged-part"),
    ],
)
def test_a_readings_own_header(lab, header, wrong, sound, rule):
    found = [blocking(lab, lab.table(1).replace(header, f"{header} {words}")) for words in (wrong, sound)]
    assert found == [[f"test.{rule}"], []]


def test_an_ovens_log_in_a_file_of_its_own(lab):
    logs = [{"oven.csv": f"Hours,Oven (°C)\n0,25\n700,{low}\n2000,105\n"} for low in (60, 104)]
    found = [blocking(lab, lab.table(1), files=log, readings=["r.csv", "oven.csv"]) for log in logs]
    assert found == [["test.logged-temperature"], []]
    assert "no readings" in lab.refusal("", files=logs[1], readings=["oven.csv", "oven.csv"])


def test_a_parameters_rows_can_be_ignored(lab):
    table = "Unit,Parameter,0 h,2000 h\nA,C (µF),470,460\nA,Voltage (V),1,1\n"
    assert not blocking(lab, table, readings={"file": "r.csv", "ignore": "Voltage"})


@pytest.mark.parametrize(
    ("header", "bad", "good"),
    [
        ("Failed", "yes", "no"),
        ("Vented?", "TRUE", "FALSE"),
        ("Failures", 1, 0),
        ("Passed", 0, 1),
        ("P/F", "F", "P"),
        ("Result", "Reject", "Accept"),
        ("Visual", "not OK", "OK"),
        ("Visual", "electrolyte leakage", "no electrolyte leakage"),
        ("Befund", "n.i.O.", "i.O."),
    ],
)
def test_the_laboratorys_own_verdict(lab, header, bad, good):
    tables = [lab.beside(lab.table(1), {header: {0: good, 1000: good, 2000: last}}) for last in (bad, good)]
    assert [lab.run(table)["verdict"] for table in tables] == ["fail", "pass"]


def test_a_zero_for_a_gap_and_a_file_listed_for_two_lots_are_refused(lab):
    assert "tan δ of 0" in lab.refusal(lab.table(A={0: {}, 2000: {"tan": 0}}))
    twice = [{"file": "r.csv", "lot": lot} for lot in "AB"]
    assert "list it once" in lab.refusal(lab.table(1), readings=twice)
