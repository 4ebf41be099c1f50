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
        ("Voltage (%)", 50, None, "voltage"),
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
    assert lab.run(lab.beside(lab.table(2), columns), test=RIPPLE)["verdict"] == "pass"


@pytest.mark.parametrize(
    "table",
    [
        "Hours,A (µF),B (µF),Bias (V)\n0,470,470,{0}\n2000,460,460,{0}\n",
        "Unit,Voltage (V),0 h,2000 h\nA,400,470 µF,460 µF\nB,{0},470 µF,460 µF\n",
        "Unit,Parameter,0 h,2000 h\nA,C (µF),470,460\nA,Voltage (V),0,{0}\n",
        "Parameter,Hours,A,B\nC (µF),0,470,470\nC (µF),2000,460,460\nVoltage (V),2000,400,{0}\n",
        "Test voltage (V),{0}\nUnit,Hours,C (µF)\nA,0,470\nA,2000,460\n",
        "Rated ripple: 1 A\nConditions: 105±2 °C / {0} V; measuring at 20 °C\nUnit,Hours,C (µF)\nA,0,470\nA,2000,460\n",
    ],
)
def test_every_layout(lab, table):
    assert [blocking(lab, table.format(volts)) for volts in (200, 400)] == [["test.logged-voltage"], []]


def test_the_finding_names_the_cell_and_the_claim(lab):
    message = lab.run(lab.beside(lab.table(1), {"Bias (V)": 200})).finding("test.logged-voltage")["message"]
    assert message.startswith("'Bias (V)' of r.csv, line 3, logs 200 V; the `test` says 400 V")
