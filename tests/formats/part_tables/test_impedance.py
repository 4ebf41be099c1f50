import pytest
from designs import first_bank, run, spec


@pytest.mark.parametrize(
    ("header", "cells", "read"),
    [
        ("Impedance (Ω)(-10℃/100kHz),Impedance (Ω)(20℃/100kHz)", "0.3,0.05", "50 mΩ at 100 kHz"),
        ("Impedance", "50 mOhms @ 100kHz", "50 mΩ at 100 kHz"),
        ("Impedance", "50 mOhms", None),
        ("Impedance ratio (120Hz)", "3", None),
    ],
)
def test_an_impedance_counts_at_room_temperature_and_a_stated_frequency(header, cells, read):
    table = f"Part number,Capacitance,Voltage,Temperature,{header}\nX1,470 µF,50 V,105 °C,{cells}\n"
    bank = first_bank(run(spec(bank={"part": "X1"}, libraries=["parts.csv"]), {"parts.csv": table}))
    assert bank["inputs"].get("part.impedance") == read
