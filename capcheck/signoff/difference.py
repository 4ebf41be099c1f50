"""What changed between two revisions: inputs, margins and outcomes."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeVar

from ..expressions import ExpressionError, constant_terms
from ..judging.findings import VERDICTS, Verdict
from ..quantities import kinds
from ..quantities.show import show
from .agreement import same_number
from .outcome_changes import OutcomeChange, is_open, outcome_changes
from .revisions import Revision, StoredAudit, StoredBank, StoredDesign, StoredFinding, StoredUnit, Value

Presence = Literal["both", "added", "removed"]
Item = TypeVar("Item")
_NOT_SETTINGS = {"rule", "bank", "status"}  # of a waiver
_TEST_KINDS = {"length_h": kinds.TIME, "temperature": kinds.TEMPERATURE, "voltage": kinds.VOLTAGE}


class InputChange(NamedTuple):
    name: str
    old: str | None
    new: str | None


class MarginChange(NamedTuple):
    name: str  # a rule, for its actual value; or a figure such as `life`
    old: Value
    new: Value
    old_limit: Value | None = None
    new_limit: Value | None = None


@dataclass
class BankChanges:
    name: str
    presence: Presence = "both"
    inputs: list[InputChange] = field(default_factory=list)
    margins: list[MarginChange] = field(default_factory=list)
    outcomes: list[OutcomeChange] = field(default_factory=list)


@dataclass
class DesignChanges:
    name: str
    old_verdict: Verdict | None  # None: it is not in that revision
    new_verdict: Verdict | None
    inputs: list[InputChange]
    banks: list[BankChanges]  # only those that changed; an audit counts as one


@dataclass
class Difference:
    old_verdict: Verdict
    new_verdict: Verdict
    designs: list[DesignChanges]  # only those that changed
    unreadable: list[str]  # files that the new result could not check, and the old one could
    old_release: str | None
    new_release: str | None

    @property
    def outcomes(self) -> list[OutcomeChange]:
        return [change for design in self.designs for bank in design.banks for change in bank.outcomes]

    @property
    def worse(self) -> bool:
        fell = VERDICTS.index(self.new_verdict) > VERDICTS.index(self.old_verdict)
        return fell or bool(self.unreadable) or any(change.direction == "worse" for change in self.outcomes)


def _pairs(
    old: Sequence[Item], new: Sequence[Item], *keys: Callable[[Item], object]
) -> list[tuple[Item | None, Item | None]]:
    """Matched by each key in turn, in the new order, and then what was removed."""
    left: dict[int, Item] = dict(enumerate(old))
    partners: dict[int, Item] = {}
    for key in keys:
        places = {key(item): place for place, item in reversed(left.items())}
        for position, item in enumerate(new):
            if position not in partners and key(item) in places:
                partners[position] = left.pop(places.pop(key(item)))
    return [*((partners.get(place), item) for place, item in enumerate(new)), *((item, None) for item in left.values())]


def _same_literal(old: str | None, new: str | None) -> bool:
    """By value: `0.8` is `80 %`."""
    if old is None or new is None or old == new:
        return old == new
    try:
        values = [(a.run({}), b.run({})) for a in constant_terms(old) for b in constant_terms(new) if a.like(b)]
    except ExpressionError:
        return False
    return any(same_number(a, b) if isinstance(a, float) else a == b for a, b in values[:1])


def _changed(old: Mapping[str, str | None], new: Mapping[str, str | None]) -> list[InputChange]:
    changes = [InputChange(name, old.get(name), new.get(name)) for name in {**old, **new}]
    typed = ("parameters.", "waivers.")  # as the user wrote them; capcheck has already put all else in its own words
    return [
        change
        for change in changes
        if change.old != change.new and not (change.name.startswith(typed) and _same_literal(change.old, change.new))
    ]


def _settings(checked: StoredDesign | StoredAudit) -> dict[str, str | None]:
    found = {"name": checked.name, "revision": checked.revision, "document": checked.document, "rules": checked.rules}
    found |= {f"parameters.{name}": text for name, text in checked.parameters.items()}
    found |= {f"files.{key}": f"SHA-256 {digest[:12]}" for key, digest in list(checked.files.items())[1:]}
    for waiver in checked.waivers:
        prefix = f"waivers.{waiver.bank}.{waiver.rule.lower()}"
        while f"{prefix}.reason" in found:
            prefix += " (again)"
        found |= {f"{prefix}.{key}": text for key, text in waiver.model_dump(exclude=_NOT_SETTINGS).items()}
    return found


def _loosening(old: Sequence[str], new: Sequence[str]) -> list[InputChange]:
    lifted = [InputChange("loosened", text, None) for text in old if text not in new]
    return lifted + [InputChange("loosened", None, text) for text in new if text not in old]


def moved(old: Value | None, new: Value | None) -> bool:
    before, after = old.value if old else None, new.value if new else None
    return before != after if before is None or after is None else not same_number(before, after)


def _figures(old: Mapping[str, Value], new: Mapping[str, Value]) -> Iterator[MarginChange]:
    return (MarginChange(name, old[name], new[name]) for name in old if moved(old[name], new[name]))


def _rule_margins(old: Sequence[StoredFinding], new: Sequence[StoredFinding]) -> Iterator[MarginChange]:
    for was, now in _pairs(old, new, lambda finding: finding.rule):
        if was and now and was.actual and now.actual and (moved(was.actual, now.actual) or moved(was.limit, now.limit)):
            yield MarginChange(now.rule, was.actual, now.actual, was.limit, now.limit)


def _bank_figures(bank: StoredBank) -> dict[str, Value]:
    model = bank.models.get(bank.governing_model or "")
    return {
        "life": Value(value=model.life_h if model else None, unit="h"),
        "wear_margin": Value(value=model.wear_margin if model else None),
        "hot_spot": bank.facts.get("hot_spot", Value(unit="°C")),
    }


def _bank(old: StoredBank | None, new: StoredBank | None) -> BankChanges:
    if old is not None and new is not None:
        inputs = _changed(*({**bank.inputs, "governing model": bank.governing_model} for bank in (old, new)))
        margins = [*_figures(_bank_figures(old), _bank_figures(new)), *_rule_margins(old.findings, new.findings)]
        return BankChanges(new.name, "both", inputs, margins, list(outcome_changes(old.findings, new.findings)))
    if new is not None:
        return BankChanges(new.name, "added", outcomes=list(outcome_changes([], list(filter(is_open, new.findings)))))
    assert old is not None
    gone = [OutcomeChange(finding.rule, finding, None, "changed") for finding in old.findings if is_open(finding)]
    return BankChanges(old.name, "removed", outcomes=gone)


def _design(old: StoredDesign | None, new: StoredDesign | None) -> DesignChanges:
    pairs = _pairs(old.banks if old else [], new.banks if new else [], lambda bank: bank.name.casefold())
    inputs = _changed(_settings(old), _settings(new)) if old and new else []
    inputs += _loosening(old.loosened if old else [], new.loosened) if new else []
    name = next(design.name for design in (new, old) if design)
    return DesignChanges(
        name, old.verdict if old else None, new.verdict if new else None, inputs, [_bank(*p) for p in pairs]
    )


def _unit_words(unit: StoredUnit) -> str:
    ended = "" if unit.end_of_life_h is None else f", end of life at {show(unit.end_of_life_h, kinds.TIME, 6)}"
    return (unit.outcome or "read").replace("_", " ") + ended


def _audit_inputs(audit: StoredAudit) -> dict[str, str | None]:
    numbers = {f"test.{key}": (audit.test.get(key), kind) for key, kind in _TEST_KINDS.items()}
    numbers["part.rated_life"] = (audit.rated_life_h, kinds.TIME)
    found: dict[str, str | None] = {"supplier": audit.supplier, "part_number": audit.part_number}
    found |= {name: show(value, kind, 9) for name, (value, kind) in numbers.items() if isinstance(value, int | float)}
    found |= {".".join(filter(None, ("units", unit.lot, unit.id))): _unit_words(unit) for unit in audit.units}
    return {**found, **audit.inputs}


def _audit(old: StoredAudit, new: StoredAudit) -> DesignChanges:
    reliability = _figures(*({"reliability": Value(value=audit.reliability)} for audit in (old, new)))
    test = BankChanges(
        name=new.name,
        inputs=_changed(_audit_inputs(old), _audit_inputs(new)),
        margins=[*reliability, *_rule_margins(old.findings, new.findings)],
        outcomes=list(outcome_changes(old.findings, new.findings)),
    )
    inputs = _changed(_settings(old), _settings(new)) + _loosening(old.loosened, new.loosened)
    return DesignChanges(new.name, old.verdict, new.verdict, inputs, [test])


def difference(old: Revision, new: Revision) -> Difference:
    """Both are audits, or neither. Among several designs, each is matched by its file, else by its name."""
    if old.audit and new.audit:
        designs = [_audit(old.audit, new.audit)]
    elif len(old.designs) == len(new.designs) == 1:
        designs = [_design(old.designs[0], new.designs[0])]
    else:
        designs = [_design(*pair) for pair in _pairs(old.designs, new.designs, lambda d: d.file, lambda d: d.name)]
    for design in designs:
        design.banks = [bank for bank in design.banks if bank != BankChanges(bank.name)]
    changed = [
        design for design in designs if design.inputs or design.banks or design.old_verdict != design.new_verdict
    ]
    known = {problem.file for problem in old.errors}
    unreadable = list(dict.fromkeys(problem.file for problem in new.errors if problem.file not in known))
    return Difference(old.verdict, new.verdict, changed, unreadable, old.capcheck, new.capcheck)
