"""Work out what only a report shows: the working, and the data of its tables and charts."""

from ..result import BankResult
from ..result.detail import BankDetail
from ..sizing.headroom import headroom
from . import curves, phase_table
from .formula_working import model_working, rule_working
from .inputs import inputs
from .physics_working import working


def bank_detail(bank: BankResult) -> BankDetail:
    """What the detail assumes on the side is no part of the result."""
    judge, facts = bank.judge, bank.judge.facts
    return BankDetail(
        inputs=inputs(judge.case),
        phases=phase_table.rows(facts),
        phases_are_bands=phase_table.is_long(facts),
        other_histograms=phase_table.other_histograms(facts),
        routes=curves.routes(facts),
        life_against_ambient=curves.life_against_ambient(judge),
        cycles=curves.cycle_traces(facts),
        esr_over_life=curves.esr_over_life(facts),
        headroom=headroom(judge),
        distribution=curves.distribution(facts),
        working=working(facts),
        model_working=model_working(facts),
        rule_working=rule_working(facts, bank.findings),
    )
