"""What a report is made from, beside the result: its look, its evidence, and the entries of an index."""

from dataclasses import dataclass
from typing import NamedTuple

from ..files.sources import Source


@dataclass(frozen=True)
class ReportStyle:
    """All of it comes from the person who runs capcheck, never from a spec."""

    paper: str = "a4"  # or letter
    logo: Source | None = None
    document_number: str | None = None  # takes the place of the spec's `design.document`
    templates: str | None = None  # a folder whose files take the place of the shipped ones
    full: bool = False  # a PDF prints all that the HTML holds folded
    for_pdf: bool = False


class Attachment(NamedTuple):
    """A file of a report's evidence: a PDF carries it, and either kind of report prints its hash."""

    name: str  # as attached
    title: str  # what it is, as in "spec: drive.yaml"
    data: bytes
    sha256: str


class IndexEntry(NamedTuple):
    name: str
    revision: str | None
    file: str
    report: str  # the report's file name, beside the index
    verdict: str
    banks: int
    lowest_margin: float | None
    failed: tuple[str, ...]  # the error rules that failed or were not evaluated
    waived: int
