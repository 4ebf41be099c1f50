"""Reports as self-contained HTML, from templates that users can override."""

from collections.abc import Sequence
from datetime import date

from ...judging.findings import VERDICTS
from ...problems import Problem
from ...result import DesignResult
from ...result.detail import Section, Step
from ...working.formula_working import check_in_symbols
from ...working.symbols import SYMBOLS, glossary
from ..style import Attachment, IndexEntry, ReportStyle
from .bank import bank_views
from .pages import Heading, render_page
from .review import review_context

__all__ = ["Heading", "design_html", "index_html", "render_page", "review_context"]


def design_html(design: DesignResult, style: ReportStyle, evidence: Sequence[Attachment] = ()) -> str:
    """The design's banks must have their `detail`."""
    heading = Heading("Capacitor life and stress report", design.name, design.date, design.revision, design.document)
    banks = bank_views(design, style)
    ran = {result.model.id for bank in design.banks for result in bank.models.values() if result.life_h is not None}
    models = [model for model in design.pack.models.values() if model.id in ran]
    context = review_context(design, heading, evidence)
    checks = Section("", tuple(Step(rule.id, check_in_symbols(rule, SYMBOLS), "", "") for rule in context["rules"]))
    sections = [section for bank in banks for section in (*bank.working, *bank.more_working)]
    sections += [section for rail in design.rails for section in rail.working]
    rails = []
    if design.rails:
        from .rails import rail_views

        rails = rail_views(design)
    context |= {
        "design": design,
        "rails": rails,
        "banks": banks,
        "models": models,
        "symbols": SYMBOLS,
        "glossary": glossary([*sections, checks]),
        "unfolded": style.full,
        "abridged": style.for_pdf and not style.full,
    }
    return render_page("design.html", context, style)


def index_html(entries: Sequence[IndexEntry], problems: Sequence[Problem], today: date, style: ReportStyle) -> str:
    """The worst design comes first. A file that could not be read keeps the whole from passing."""

    def rank(entry: IndexEntry) -> tuple[int, float, str]:
        margin = -1.0 if entry.lowest_margin is None else entry.lowest_margin
        return VERDICTS[::-1].index(entry.verdict), margin, entry.file

    ordered = sorted(entries, key=rank)
    verdict = ordered[0].verdict if ordered else "incomplete"
    context = {
        "heading": Heading("Capacitor life and stress reports", "Index of designs", today),
        "verdict": "incomplete" if problems and verdict == "pass" else verdict,
        "entries": ordered,
        "problems": problems,
        "counts": {name: sum(entry.verdict == name for entry in entries) for name in VERDICTS},
        "unread": len({problem.at.file for problem in problems}),
    }
    return render_page("index.html", context, style)
