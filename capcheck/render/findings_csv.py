"""CSV: a row for each rule of each bank. UTF-8 with a byte-order mark, by which Excel knows it."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence

from ..judging.findings import Finding, Quantity
from ..problems import Problem
from ..quantities.sense import senseless
from ..result import Reviewed
from .listed import cautions, one_line
from .remedies import remedy
from .terminal import waiver_words

COLUMNS = (
    *("file", "line", "design", "verdict", "bank", "rule", "severity", "outcome"),
    *("actual", "limit", "margin", "unit", "message", "fix", "waiver"),
)
# A spreadsheet set to split at semicolons starts a cell after each of them.
_STARTS_A_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[=+\-@＝＋－＠])""")
Row = Mapping[str, str | float | None]


def _cell(value: str | float | None) -> str | float | None:
    return _STARTS_A_FORMULA.sub(r"\1'", one_line(value)) if isinstance(value, str) else value


def _number(quantity: Quantity | None) -> float | None:
    value = quantity.value if quantity else None
    return float(value) if value is not None and math.isfinite(value) else None


def _figures(finding: Finding) -> Row:
    """A value past any physical sense is left out, with its margin. The message says how far it is."""
    actual = _number(finding.actual)
    sound = not (finding.actual and actual is not None and senseless(actual, finding.actual.kind))
    return {
        "actual": actual if sound else None,
        "limit": _number(finding.limit),
        "margin": _number(finding.margin) if sound else None,
    }


def _lines(rows: Iterable[Row]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_cell(row.get(column)) for column in COLUMNS] for row in rows)
    return text.getvalue()


def piece(result: Reviewed, fail_on: str) -> str:
    rows: list[Row] = [
        {
            "line": finding.line,
            "bank": group,
            "rule": finding.rule.id,
            "severity": finding.rule.severity,
            "outcome": finding.outcome,
            **_figures(finding),
            "unit": finding.actual.kind.symbol if finding.actual else None,
            "message": finding.message,
            "fix": remedy(finding),
            "waiver": waiver_words(finding),
        }
        for group, findings in result.groups
        for finding in findings
    ]
    rows += [
        {"line": line, "bank": group, "rule": rule_id, "severity": "warning", "outcome": "caution", "message": text}
        for rule_id, line, group, text in cautions(result)
    ]
    return _lines({"file": result.file, "design": result.name, "verdict": result.verdict, **row} for row in rows)


def document(pieces: Sequence[str], problems: Sequence[Problem]) -> str:
    unchecked = {"verdict": "incomplete", "rule": "capcheck.input", "severity": "error", "outcome": "not_evaluated"}
    rows: list[Row] = [{"file": at.file, "line": at.line, "message": text, **unchecked} for at, text in problems]
    return "\ufeff" + _lines([{column: column for column in COLUMNS}, *rows]) + "".join(pieces)
