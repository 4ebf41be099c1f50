"""The Python interface. It imports the engine late, so that `import capcheck` is quick."""

import datetime
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

if TYPE_CHECKING:
    from .result import DesignResult


class Finding(NamedTuple):
    """What one rule found in one bank. Read its fields by name: more may be added."""

    bank: str
    rule: str
    severity: str
    outcome: Literal["pass", "fail", "waived", "not_applicable", "not_evaluated"]
    message: str
    line: int


class Result:
    """The result of `check`. It is not meant to be built by hand."""

    def __init__(self, design: "DesignResult") -> None:
        self._design = design

    def __repr__(self) -> str:
        return f"<capcheck.Result of {self._design.file}: {self.verdict}>"

    def __bool__(self) -> bool:
        """True only for a pass, so that `assert capcheck.check(…)` means what it seems to."""
        return self.verdict == "pass"

    @property
    def verdict(self) -> Literal["pass", "incomplete", "fail"]:
        return self._design.verdict

    @property
    def findings(self) -> list[Finding]:
        return [
            Finding(bank, found.rule.id, found.rule.severity, found.outcome, found.message, found.line)
            for bank, findings in self._design.groups
            for found in findings
        ]

    def to_dict(self) -> dict[str, Any]:
        """What `capcheck check --format json` prints."""
        import json

        data: dict[str, Any] = json.loads(self._json())
        return data

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write a report or a list of findings, as `-o` does. It shows the files as they were when checked."""
        from . import outputs
        from .checking import with_detail
        from .files.writing import write_atomically
        from .render.style import ReportStyle

        design, ending = self._design, outputs.ending_of(os.fspath(path))
        if ending in outputs.REPORTS:
            data = outputs.design_report(with_detail(design), ending, ReportStyle())
        elif ending == ".json":
            data = self._json().encode()
        else:
            listing = outputs.list_format(ending)
            data = listing.document([listing.piece(design, "error")], ()).encode()
        write_atomically(os.fspath(path), data, inputs=[source.name for source in design.evidence])

    def _json(self) -> str:
        from .render.json_result import design_document

        return design_document(self._design)


def check(
    spec: str | os.PathLike[str],
    *,
    rules: str | os.PathLike[str] | None = None,
    date: datetime.date | None = None,
    confine: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None = None,
) -> Result:
    """Check the design in a spec file. Bad input raises `InputError`.

    `rules` is a shipped pack or a pack file, in place of the spec's own. `date` is the day for waivers and reports.
    `confine` is a folder, or several: the spec and every file that it names must be in one.
    """
    from .checking import check_design
    from .files.confinement import Confinement
    from .files.sources import Sources

    folders = [] if confine is None else [confine] if isinstance(confine, str | os.PathLike) else list(confine)
    if confine is not None and not folders:
        raise ValueError("`confine` names no folder: give one, or None to read any file")
    sources = Sources(confinement=Confinement(os.fspath(folder) for folder in folders))
    day = date or datetime.date.today()
    today = datetime.date(day.year, day.month, day.day)
    return Result(
        check_design(os.fspath(spec), today, rules=None if rules is None else os.fspath(rules), sources=sources)
    )
