"""A result for the terminal: what failed comes first, wrapped to the terminal's width."""

from collections.abc import Iterator

from ..files.sources import outside_files
from ..judging.findings import Finding
from ..quantities import kinds as k
from ..quantities.show import show, show_number
from ..result import BankResult, DesignResult, Reviewed
from .outside import outside_lines
from .screen import Screen

_ORDER = ("FAIL", "MISSING", "WARN", "WAIVED", "NOTE", "PASS")


def label_of(finding: Finding) -> str | None:
    """None for a finding that is not worth a line."""
    severity = finding.rule.severity
    if finding.outcome == "fail":
        return {"error": "FAIL", "warning": "WARN"}.get(severity, "NOTE")
    if finding.outcome == "not_evaluated" and severity != "info":
        return "MISSING"
    return {"waived": "WAIVED", "pass": "PASS"}.get(finding.outcome)


def found_words(finding: Finding) -> str:
    return f"not evaluated: {finding.message}" if finding.outcome == "not_evaluated" else finding.message


def waiver_words(finding: Finding) -> str:
    waiver = finding.waiver
    return f"waived until {waiver.expires}, approved by {waiver.approved_by}: {waiver.reason}" if waiver else ""


def remedy(finding: Finding) -> str:
    if finding.fixes and finding.outcome == "fail":
        return "passes with " + ", or with ".join(fix.text for fix in finding.fixes)
    return (finding.rule.fix or "") if finding.outcome == "fail" else ""


def finding_lines(result: Reviewed, screen: Screen) -> Iterator[str]:
    """Rules of one group that lack the same thing share an entry."""
    entries: dict[tuple[str, str, str], list[Finding]] = {}
    for group, findings in result.groups:
        for finding in findings:
            label = label_of(finding)
            if label and (screen.verbose or label not in ("PASS", "NOTE")):
                entries.setdefault(
                    (label, group, finding.message if label == "MISSING" else finding.rule.id), []
                ).append(finding)
    for (label, group, _), findings in sorted(entries.items(), key=lambda entry: _ORDER.index(entry[0][0])):
        finding, rules = findings[0], ", ".join(each.rule.id for each in findings)
        head = screen.wrap(f"{result.file}:{finding.line} {group}: {label} {rules}", first="")
        yield screen.label(label).join(head.rsplit(label, 1))
        yield screen.wrap(found_words(finding))
        if after := waiver_words(finding) or remedy(finding):
            yield screen.wrap(after)


def caution_lines(result: Reviewed, screen: Screen) -> Iterator[str]:
    """Waivers that waive nothing, loosened rules, and files from outside."""
    for waiver, line, status, message in result.waivers:
        if status != "applied":
            text = f"{result.file}:{line} {waiver.bank}: the waiver of {waiver.rule} waives nothing, as {message}"
            yield screen.wrap(text, first="")
    for change in result.pack.loosened:
        yield screen.wrap(f"Rules: {change}", first="")
    yield from outside_lines(outside_files(result.evidence), screen)


def _bank_row(bank: BankResult) -> list[str]:
    model = bank.models.get(bank.governing_model or "")
    life, margin = (model.wear_life_h, model.wear_margin) if model else (None, None)
    hot_spot = bank.facts["hot_spot"].value
    return [
        bank.name,
        bank.verdict.upper(),
        "–" if life is None else show(life, k.TIME),
        "–" if margin is None else f"{show_number(margin, 3 if abs(margin - 1) > 0.006 else 6)} ×",
        "–" if hot_spot is None else show(hot_spot, k.TEMPERATURE),
        (bank.governing_model or "none") + (" (chosen)" if bank.case.bank.life_model else ""),
    ]


def _model_lines(bank: BankResult, screen: Screen) -> Iterator[str]:
    rows = [["Model", "Status", "Life", "With floor", "Margin"]]
    for model_id, result in bank.models.items():
        lives = ["–" if hours is None else show(hours, k.TIME) for hours in (result.life_h, result.wear_life_h)]
        margin = "–" if result.wear_margin is None else f"{show_number(result.wear_margin)} ×"
        rows.append(
            [model_id + " *" * (model_id == bank.governing_model), result.status.replace("_", " "), *lives, margin]
        )
    yield ""
    yield screen.wrap(
        f"{bank.name}: * governs, as {bank.governing_reason}" if bank.governing_model else bank.governing_reason, "  "
    )
    yield from screen.table(rows, right=(2, 3, 4))


def _extra_lines(bank: BankResult, screen: Screen) -> Iterator[str]:
    def shown(name: str) -> str:
        value, kind = bank.facts[name]
        return "unknown" if value is None else show(value, kind)

    if "bank_miss_probability" in bank.facts and bank.importance:
        yield screen.wrap(
            f"{bank.name}: B1 {shown('b1_life')} and B10 {shown('b10_life')} for a capacitor, "
            f"{shown('bank_b1_life')} and {shown('bank_b10_life')} for the bank; "
            f"{shown('bank_miss_probability')} of banks miss the life; "
            f"{next(iter(bank.importance))} matters most",
            first="  ",
        )
    if "expected_failures" in bank.facts:
        yield screen.wrap(
            f"{bank.name}: {shown('expected_failures')} random failures in the fleet, apart from wear-out", first="  "
        )


def assumption_lines(result: Reviewed, screen: Screen) -> Iterator[str]:
    """An assumption that several groups share is listed once."""
    owners: dict[str, list[str | None]] = {}
    for group, text in result.all_assumptions:
        owners.setdefault(text, []).append(group)
    if owners:
        yield "\n  Assumed:"
    for text, groups in owners.items():
        some = None not in groups and len(groups) < len(result.groups)
        yield screen.wrap(f"{text} [{', '.join(map(str, groups))}]" if some else text, first="  - ")


def verdict_line(result: Reviewed, title: str, screen: Screen) -> str:
    verdict = result.verdict.upper()
    return screen.wrap(f"{verdict} {title} ({result.file})", first="").replace(verdict, screen.label(verdict), 1)


def design_text(design: DesignResult, screen: Screen, *, alone: bool = True) -> str:
    """Among many, a design with nothing to report gets one line. One checked alone gets its assumptions too."""
    lines = [*finding_lines(design, screen), *caution_lines(design, screen)]
    brief = not (alone or screen.verbose or lines or any(bank.case.bank.life_model for bank in design.banks))
    lines += [""] if lines else []
    title = design.name + (f", revision {design.revision}" if design.revision else "")
    lines.append(verdict_line(design, title, screen))
    if brief:
        return lines[0] + "\n"
    header = ["Bank", "Verdict", "Life", "Margin", "Hot spot", "Model"]
    lines += screen.table([header, *map(_bank_row, design.banks)], right=(2, 3, 4))
    for bank in design.banks:
        lines += _extra_lines(bank, screen)
        if screen.verbose or (alone and len(design.banks) == 1):
            lines += _model_lines(bank, screen)
    if alone or screen.verbose:
        lines += assumption_lines(design, screen)
    return "\n".join(lines) + "\n"
