"""The working of life models and rules: the very expressions that ran, with the numbers put in."""

from collections.abc import Iterable

import numpy as np

from ..analysis import BankFacts
from ..analysis.life import ModelLife, every_life
from ..analysis.model_scope import InstantScope, instants
from ..expressions import Expression, Scope, Vocabulary
from ..judging.findings import Finding
from ..problems import Missing
from ..quantities import kinds as k
from ..quantities.show import show
from ..result.detail import Section, Step
from .phase_table import is_long

_DIGITS = 4


def _value(name: str, scope: Scope, vocabulary: Vocabulary, row: int | None) -> str | None:
    term = vocabulary[name][0]
    try:
        value = scope[name] if term.sort == "text" and term.constant is None else term.run(scope)
    except Missing:
        return None
    if type(value) is np.ndarray:
        value = value.max() if row is None else value[row]
    if term.sort in ("flag", "text"):
        return f'"{value}"' if term.sort == "text" else str(bool(value)).lower()
    kind = term.shown_as()
    text = show(float(term.in_unit_of(kind).run({name: value})), kind, _DIGITS)
    return f"({text})" if text.startswith("−") else text


def with_values(expression: Expression, scope: Scope, vocabulary: Vocabulary, row: int | None) -> str:
    return expression.with_values(lambda name: _value(name, scope, vocabulary, row))


def _model(life: ModelLife, facts: BankFacts) -> Section:
    """For the phase that does the most damage; in a cycle, for its worst instant."""
    model, phases = life.model, facts.phases
    assert life.phase_lives is not None and life.life is not None and life.floored_life is not None
    phase = row = int((phases.duration / life.phase_lives).argmax())
    scope = InstantScope(model, facts, model.floor)
    lives = np.asarray(model.life.term.run(scope))
    if cycling := (points := instants(facts)) is not None and lives.ndim > 0 and phases.cycle[phase] >= 0:
        assert points is not None
        row = int(np.where(points.phase == phase, lives, np.inf).argmin())
    elif points is not None and lives.ndim:
        row = int((points.phase == phase).argmax())

    def step(label: str, expression: Expression, result: str | None, source: str = "") -> Step:
        values = with_values(expression, scope, model.vocabulary, row)
        return Step(label, expression.text, "" if values == expression.text else values, result or "", source)

    steps = []
    for name, constant in model.constants.items():
        if name in scope:
            shown, stated = _value(name, scope, model.vocabulary, row), scope.stated_constant(name) is not None
            borrowed = "Borrowed: the part gives none" if constant.borrowed else "The model's default"
            if stated or constant.default is None:
                steps.append(Step(constant.name, "", "", shown or "", "The part"))
            else:
                steps.append(step(constant.name, constant.default, shown, borrowed))
    steps += [
        step(name, term, _value(name, scope, model.vocabulary, row))
        for name, term in model.terms.items()
        if name in scope
    ]
    steps.append(step("Life", model.life, show(float(lives[row] if lives.ndim else lives), k.TIME)))
    if cycling:
        steps.append(Step("Over the cycle", "1 ÷ mean(1 ÷ L(t))", "", show(life.phase_lives[phase], k.TIME), "Rifa, 7"))
    if len(phases) > 1:
        pairs = [
            f"{show(t, k.TIME, _DIGITS)} ÷ {show(hours, k.TIME)}"
            for t, hours in zip(phases.duration[:6], life.phase_lives[:6], strict=True)
        ]
        values = (
            f"{show(phases.duration.sum(), k.TIME, _DIGITS)} ÷ ({' + '.join(pairs)}{' + …' if len(phases) > 6 else ''})"
        )
        if is_long(facts):
            values = f"summed over {len(phases):,} phases"
        steps.append(Step("Over the mission", "Σt ÷ Σ(t ÷ L)", values, show(life.life, k.TIME)))
    if life.floored_life < life.life * (1 - 1e-9):
        floor = show(facts.parameter("ambient_floor"), k.TEMPERATURE)
        steps.append(
            Step(
                "With the floor", f"every ambient under {floor} counts as {floor}", "", show(life.floored_life, k.TIME)
            )
        )
    remarks = [f"For '{phases.name(phase)}', the phase that does the most damage."] if len(phases) > 1 else []
    remarks += ["At the cycle's worst instant."] if cycling else []
    remarks += [f"The model counts an ambient under {show(model.floor, k.TEMPERATURE)} as that."] if model.floor else []
    return Section(model.title, tuple(steps), " ".join(remarks))


def model_working(facts: BankFacts) -> dict[str, Section]:
    return {life.model.id: _model(life, facts) for life in every_life(facts) if life.life is not None}


def rule_working(facts: BankFacts, findings: Iterable[Finding]) -> dict[str, str]:
    return {
        finding.rule.id: with_values(finding.rule.check, facts, facts.pack.vocabulary, finding.row)
        for finding in findings
        if finding.outcome in ("pass", "fail", "waived") or finding.actual
    }
