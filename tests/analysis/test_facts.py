import numpy as np
import pytest
from designs import SPECS

from capcheck.analysis import BankFacts
from capcheck.analysis.facts import KEPT_WHEN_AGED
from capcheck.analysis.squares import Squares
from capcheck.checking import load_design
from capcheck.problems import Missing


def value_of(look_up, facts):
    try:
        value = look_up(facts)
    except Missing as missing:
        return str(missing)
    return value.while_on() if isinstance(value, Squares) else value


@pytest.mark.parametrize("name", ["solar-charger.yaml", "rifa/intermittent.yaml", "rifa/drive.yaml"])
def test_what_is_kept_for_the_aged_bank_does_not_depend_on_its_loss(name):
    design = load_design(str(SPECS / name))
    new, aged = (BankFacts(design.banks[0], design.pack, scale) for scale in (1.0, 3.0))
    for look_up in KEPT_WHEN_AGED.values():
        np.testing.assert_equal(value_of(look_up, aged), value_of(look_up, new))
