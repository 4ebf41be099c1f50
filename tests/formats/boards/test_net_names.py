import pytest

from capcheck.formats.boards.nets import Nets, named_voltage

STATED = {
    12: "+12V 12V /Power/+12V +12VA P12V VCC_12V 12V_IN VIN12V +12v Board_1-+12V",
    3.3: "+3V3 +3.3V 3V3_EXT VDD_3V3 +3.3VA P3V3 3P3V",
    24: "+24VMOT DC24V +24VDC",
    -15: "-15V −15V /-15VA",
    0: "GND GNDPWR AGND 0V /Sheet/PGND",
}
UNSTATED = (
    "VBUS VCC VMOT HT +BATT V12 U1VCC Net-(C12-Pad1) Net-(U1-5V) /12V/Gate 24VAC AC_24V 12V_SENSE EN_5V 5V_RTN "
    "VIN_9-36V 12V_24V 5V_TO_12V N12V 12VN 12V- NEG_12V"
)


@pytest.mark.parametrize("volts", STATED)
def test_a_name_that_states_a_voltage(volts):
    assert {name: named_voltage(name) for name in STATED[volts].split()} == dict.fromkeys(STATED[volts].split(), volts)


def test_no_voltage_is_guessed():
    assert [name for name in UNSTATED.split() if named_voltage(name) is not None] == []


@pytest.mark.parametrize(
    ("plus", "minus", "volts"),
    [("+15V", "-15V", 30), ("GND", "-5V", 5), ("+12V", "/Switch", None), ("+5V", "+5VA", None)],
)
def test_the_voltage_across_two_nets_needs_both_names(plus, minus, volts):
    assert Nets(plus, minus).named_voltage == volts
