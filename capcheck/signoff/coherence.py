"""What a stored result must satisfy by itself, whichever release worked out its figures."""

import hashlib
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from ..expressions.terms import ExpressionError
from ..expressions.tokens import tokenize
from ..judging.findings import Verdict, worst_verdict
from .agreement import same_number
from .manifest import RULES, Manifest
from .revisions import Revision, StoredAudit, StoredBank, StoredDesign, StoredFinding
from .stored import Evidence

_ONE_COMPARISON = re.compile(r"(?!.*\b(?:and|or|not|if|in)\b)([^<>=]+)([<>])=?[^<>=]+", re.DOTALL | re.IGNORECASE)


def _verdict_of(findings: Sequence[StoredFinding]) -> Verdict:
    outcomes = {finding.outcome for finding in findings if finding.severity == "error"}
    return "fail" if "fail" in outcomes else "incomplete" if "not_evaluated" in outcomes else "pass"


def _reads_a_fact(side: str, parameters: Collection[str]) -> bool:
    try:
        tokens = list(tokenize(side))
    except ExpressionError:
        return False
    called = {token for token, following in pairwise(tokens) if following.text == "("}
    return any(each.sort == "name" and each not in called and each.text.lower() not in parameters for each in tokens)


def _beyond_its_limit(finding: StoredFinding, check: str, parameters: Collection[str]) -> bool:
    """The left side is the actual value only where it reads a fact: in `5 K >= self_heating` it is the limit."""
    actual, limit = (each.value if each else None for each in (finding.actual, finding.limit))
    comparison = _ONE_COMPARISON.fullmatch(check)
    if comparison is None or actual is None or limit is None or same_number(actual, limit):
        return False
    return (actual > limit if comparison[2] == "<" else actual < limit) and _reads_a_fact(comparison[1], parameters)


def _of_findings(
    findings: Sequence[StoredFinding], rules: Mapping[str, Any], parameters: Collection[str], waived: set[str]
) -> Iterator[str]:
    judged = {finding.rule for finding in findings}
    yield from (f"{rule} is among the attached rules, but has no finding" for rule in rules if rule not in judged)
    for finding in findings:
        rule = rules.get(finding.rule)
        if not isinstance(rule, dict) or rule.get("severity") != finding.severity:
            yield f"{finding.rule} is not among the attached rules with the severity `{finding.severity}`"
        elif finding.outcome == "pass" and _beyond_its_limit(finding, str(rule.get("check")), parameters):
            yield f"{finding.rule} is reported as a pass, but its own value is beyond its limit"
        elif finding.outcome == "waived" and not (rule.get("waivable") and finding.rule in waived):
            yield f"{finding.rule} is reported as waived, but no waiver applies to it"
        elif finding.outcome == "not_applicable" and (finding.actual or finding.limit):
            yield f"{finding.rule} is reported as not applicable, but has a value"


def _of_lives(bank: StoredBank, rules: Mapping[str, Any]) -> Iterator[str]:
    required = bank.required_life_h
    for name, model in bank.models.items():
        pairs = [(model.consumed, model.life_h, required), (model.margin, required, model.credited_life_h)]
        if any(a and b and c and not same_number(a * b, c) for a, b, c in pairs):
            yield f"the margins of the {name} model do not follow from its life"
    governing = bank.models.get(bank.governing_model or "")
    for finding in bank.findings:
        rule, actual = rules.get(finding.rule), finding.actual.value if finding.actual else None
        judges_margin = isinstance(rule, dict) and rule.get("check") == "wear_margin >= life_margin"
        if judges_margin and actual and not (governing and same_number(actual, governing.wear_margin or 0)):
            yield f"{finding.rule} does not judge the governing model's margin"


def _of_origin(stored: Revision, checked: StoredDesign | StoredAudit, manifest: Manifest) -> Iterator[str]:
    if stored.capcheck != manifest.capcheck:
        yield f"the result names capcheck {stored.capcheck}, but the manifest names {manifest.capcheck}"
    if checked.date != manifest.date.isoformat():
        yield f"the result is of {checked.date}, but the manifest of {manifest.date}"


def _mapping(value: Any) -> Mapping[str, Any]:
    return value if isinstance(value, dict) else {}


def contradictions(
    stored: Revision, checked: StoredDesign | StoredAudit, manifest: Manifest, evidence: Evidence
) -> Iterator[str]:
    """`checked` is the one design or audit of `stored`."""
    yield from _of_origin(stored, checked, manifest)
    hashes = {key: hashlib.sha256(data).hexdigest() for key, data in evidence.own_inputs.items()}
    for key in hashes | checked.files:
        if hashes.get(key) != checked.files.get(key):
            yield f"the attached {key} is not the file that the result was worked out from"
    rules, parameters = (_mapping(evidence.documents[RULES].get(key)) for key in ("rules", "parameters"))
    groups: Sequence[StoredBank | StoredAudit] = checked.banks if isinstance(checked, StoredDesign) else [checked]
    applied = [each for each in checked.waivers if each.status == "applied" and each.expires >= str(manifest.date)]
    for group in groups:
        waived = {each.rule.lower() for each in applied if each.bank.casefold() == group.name.casefold()}
        found = list(_of_findings(group.findings, rules, parameters, waived))
        found += _of_lives(group, rules) if isinstance(group, StoredBank) else ()
        if group.verdict != (due := _verdict_of(group.findings)):
            found.append(f"its findings add up to {due.upper()}, not {str(group.verdict).upper()}")
        yield from (f"{group.name}: {text}" for text in found)
    due = worst_verdict(_verdict_of(group.findings) for group in groups)
    if {stored.verdict, checked.verdict} != {due}:
        yield f"the findings add up to {due.upper()}, which is not the verdict stored"
