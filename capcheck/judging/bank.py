"""Judge a bank by every rule of its pack."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import cache, cached_property

from ..analysis import CATALOGUE, BankFacts
from ..analysis.rail_facts import HEAT_FACTS, worst_case
from ..model.design import BankCase
from ..model.pack import Pack, Rule
from . import remarks
from .engine import Judgement, finding_for, judge
from .findings import Finding
from .waiving import WaiverUse, apply_to, uses_for

_OF_RIPPLE = HEAT_FACTS | {
    "ripple_current",
    "ripple_voltage",
    "hold_up_time",
    "capacitor_hot_plug_voltage",
    "inrush_current",
}
_UNDER_WAY = Judgement("not_evaluated", False, "it depends on its own waiver")


class BankJudge:
    """Rules are judged on demand, so that sizing and fixes pay only for those that they ask about."""

    def __init__(self, case: BankCase, pack: Pack, today: date) -> None:
        self.case, self.pack, self.today = case, pack, today
        self.facts = BankFacts(case, pack)
        self._judgements: dict[str, Judgement] = {}
        if case.waivers:
            self.facts.is_waived = self.is_waived

    def on(self, case: BankCase) -> "BankJudge":
        """A judge for an altered copy of the bank."""
        return BankJudge(case, self.pack, self.today)

    def judgement(self, rule: Rule) -> Judgement:
        if rule.id not in self._judgements:
            self._judgements[rule.id] = _UNDER_WAY
            found = judge(rule, self.facts, self.facts.doubts)
            self._judgements[rule.id] = self._with_real_circuits(rule, found) if self.case.network else found
        return self._judgements[rule.id]

    @cached_property
    def _harsher(self) -> list[tuple[BankFacts, str]]:
        from ..analysis.rails.left_out import with_real_figures

        found = [(BankFacts(case, self.pack), remedy) for case, remedy in with_real_figures(self.case)]
        for facts, _ in found:
            facts.is_waived = self.facts.is_waived
        return found

    def _with_real_circuits(self, rule: Rule, found: Judgement) -> Judgement:
        if found.outcome != "pass" or rule.severity != "error" or _OF_RIPPLE.isdisjoint(rule.check.names):
            return found
        for facts, remedy in self._harsher:
            if judge(rule, facts, {}).outcome == "fail":
                return Judgement("not_evaluated", found.rows, remedy)
        return found

    def waiver_uses(self, rule: Rule) -> list[WaiverUse]:
        return uses_for(self.case.waivers, rule, self.judgement(rule), self.facts, self.today)

    def is_waived(self, rule_id: str) -> bool:
        rule = self.pack.rules.get(rule_id)
        return rule is not None and any(use.status == "applied" for use in self.waiver_uses(rule))

    def holds(self, rule: Rule) -> bool:
        """Whether the rule leaves a pass standing."""
        outcome = self.judgement(rule).outcome
        return outcome in ("pass", "not_applicable") or (bool(self.case.waivers) and self.is_waived(rule.id))

    def answerable_for(self, rule: Rule) -> "BankJudge":
        """The judge whose finding says why a rule does not hold."""
        return self

    def broken(self, rules: Iterable[Rule]) -> Rule | None:
        """The first that does not hold."""
        return next((rule for rule in rules if not self.holds(rule)), None)

    def findings(self) -> tuple[list[Finding], list[WaiverUse]]:
        findings, uses = [], []
        for rule in self.pack.rules.values():
            line = self.case.key_lines.get(_key_of(rule), self.case.line)
            findings.append(finding_for(rule, self.judgement(rule), self.facts, self.pack, line))
            if self.case.network and findings[-1].outcome != "not_applicable":
                findings[-1].worst_case = worst_case(self.facts, rule.check.names, findings[-1].row)
            if findings[-1].outcome == "fail":
                findings[-1].message = ". ".join([findings[-1].message, *self._remarks(findings[-1])])
            if self.case.waivers:
                own = self.waiver_uses(rule)
                apply_to(findings[-1], own)
                uses += own
        return findings, uses

    def _remarks(self, finding: Finding) -> Iterator[str]:
        rule, case = finding.rule, self.case
        if finding.worst_case and rule.severity != "info":
            yield f"It is worst at {finding.worst_case}"
        if case.as_listed is not None and "restated_stresses" not in rule.check.names:
            other = self.on(replace(case, phases=case.as_listed, as_listed=None))
            if finding_for(rule, other.judgement(rule), other.facts, self.pack, 0).message != finding.message:
                yield from (each.text for each in case.restated if each.judged)
        yield from remarks.on_heat(self.facts, rule)
        yield from remarks.on_rail(self.facts, rule)


@cache
def _key_of(rule: Rule) -> str:
    """The bank's key that the rule's first fact comes from."""
    names = (token.text.lower() for token in rule.check.tokens if token.sort == "name")
    return next((CATALOGUE[name].key or "" for name in names if name in CATALOGUE), "")
