"""An audit's result for the terminal."""

from collections.abc import Iterator

from ...audit.result import AuditResult
from ...quantities import kinds
from ...quantities.show import show
from ..screen import Screen
from ..terminal import assumption_lines, caution_lines, finding_lines, verdict_line
from . import wording

MAX_UNITS = 10  # without -v
MAX_LOT_ROWS = 15


def _summary_lines(result: AuditResult, screen: Screen) -> Iterator[str]:
    figure, fit = wording.reliability_figure(result), result.shown.weibull
    projection = wording.projection_text(result)
    pairs = {
        "Test": wording.test_text(result),
        "Sample": wording.sample_text(result),
        "Reliability": f"{f'at least {figure}' if figure else 'not shown:'} {wording.reliability_basis(result)}",
        "B10 life": f"{f'{show(fit.b10.value, kinds.TIME)};' if fit else 'none:'} {wording.weibull_basis(result)}",
        "Projected": projection and f"beyond the test, and no evidence: {projection}",
    }
    return (screen.wrap(text, " " * 15, first=f"  {label:<13}") for label, text in pairs.items() if text)


def _table_lines(result: AuditResult, screen: Screen) -> Iterator[str]:
    units, lots = wording.worst_first(result), result.shown.lots
    has_lots = any(unit.unit.lot for unit in units)
    listed = units if screen.verbose else units[:MAX_UNITS]
    rows = [["Unit", "Lot", "Outcome", "End of life", "Criterion"]]
    rows += [wording.unit_row(unit, result.rated_life_h) for unit in listed]
    yield ""
    yield from screen.table([row if has_lots else row[:1] + row[2:] for row in rows], right=(2 + has_lots,))
    if len(listed) < len(units):
        yield f"  and {len(units) - len(listed):,} more, none worse: -v lists them"
    if lots and (screen.verbose or len(lots) <= MAX_LOT_ROWS):
        rows = [row[not has_lots :] for row in (list(wording.LOT_HEADER), *map(wording.lot_row, lots))]
        yield ""
        yield from screen.table(rows, right=range(1 + has_lots, len(rows[0])))


def audit_text(result: AuditResult, screen: Screen) -> str:
    lines = [*finding_lines(result, screen), *caution_lines(result, screen)]
    lines += [""] if lines else []
    lines += [verdict_line(result, result.name, screen), screen.wrap(wording.conclusion(result), "  ")]
    lines += [*_summary_lines(result, screen), *_table_lines(result, screen), *assumption_lines(result, screen)]
    return "\n".join(lines) + "\n"
