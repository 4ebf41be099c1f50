"""A bank's facts, each worked out when a rule or a model first asks for it, and its life under every model."""

from . import (  # noqa: F401 - importing a module enters its facts in the catalogue
    ageing_facts,
    endurance_facts,
    energy_facts,
    heat_facts,
    hold_up_facts,
    life_facts,
    rail_facts,
    resistor_facts,
    restatement_facts,
    ripple_facts,
    share_facts,
    stated_facts,
    storage_facts,
    uncertainty_facts,
    voltage_facts,
)
from .facts import CATALOGUE, BankFacts, design_subject

__all__ = ["CATALOGUE", "BankFacts", "design_subject"]
