"""One side of a diff: a spec, an audit, a JSON result or a PDF report, each read as its JSON document."""

import json
from datetime import date
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from ..files.confinement import UNCONFINED, Confinement
from ..files.sources import Source, Sources, read_bytes
from ..files.text import decode
from ..files.yaml_tree import read_yaml
from ..judging.findings import Outcome, Verdict
from ..model.fields import has_key
from ..problems import Location
from ..render.json_result import FORMAT
from .manifest import RESULT
from .pdf_contents import PdfContents, is_pdf
from .running import run
from .stored import MAX_REPORT_BYTES, open_evidence


class _Stored(BaseModel):
    """Keys that a later release adds are passed over."""

    model_config = ConfigDict(allow_inf_nan=False)


class Value(_Stored):
    value: float | None = None
    unit: str = ""


class StoredFinding(_Stored):
    rule: str
    severity: Literal["error", "warning", "info"]
    outcome: Outcome
    actual: Value | None = None
    limit: Value | None = None
    message: str = ""


class StoredModel(_Stored):
    life_h: float | None = None
    credited_life_h: float | None = None
    consumed: float | None = None
    margin: float | None = None
    wear_margin: float | None = None


class StoredBank(_Stored):
    name: str
    findings: list[StoredFinding]
    verdict: Verdict | None = None
    required_life_h: float | None = None
    inputs: dict[str, str] = {}
    governing_model: str | None = None
    facts: dict[str, Value] = {}
    models: dict[str, StoredModel] = {}


class StoredWaiver(_Stored):
    rule: str
    bank: str
    reason: str
    approved_by: str
    expires: str
    up_to: str | None = None
    status: str | None = None


class _Checked(_Stored):
    file: str
    name: str
    verdict: Verdict
    date: str | None = None
    revision: str | None = None
    document: str | None = None
    rules: str | None = None
    parameters: dict[str, str] = {}
    files: dict[str, str] = {}  # the spec first
    outside_files: list[str] = []
    loosened: list[str] = []
    waivers: list[StoredWaiver] = []


class StoredDesign(_Checked):
    banks: list[StoredBank]


class StoredUnit(_Stored):
    id: str
    lot: str | None = None
    outcome: str | None = None
    end_of_life_h: float | None = None


class StoredAudit(_Checked):
    findings: list[StoredFinding]
    units: list[StoredUnit]
    reliability: float | None = None
    inputs: dict[str, str] = {}
    supplier: str | None = None
    part_number: str | None = None
    rated_life_h: float | None = None
    test: dict[str, Any] = {}


class StoredProblem(_Stored):
    file: str
    message: str


class Revision(_Stored):
    capcheck: str | None = None  # the release that worked it out
    verdict: Verdict
    designs: list[StoredDesign]
    errors: list[StoredProblem] = []
    audit: StoredAudit | None = None

    @property
    def outside_files(self) -> list[str]:
        return [path for each in (*self.designs, self.audit) if each for path in each.outside_files]


def _from_report(source: Source) -> Any:
    evidence = open_evidence(PdfContents(source.data, source.name))
    if evidence.faults:
        raise source.at().error(f"this report was altered ({evidence.faults[0]}): run `capcheck verify` on it")
    return evidence.documents[RESULT]


def _from_json(source: Source) -> Any:
    """None for what may be a spec: JSON is YAML too."""
    text = decode(source).text.lstrip()
    try:
        found = json.loads(text) if text.startswith("{") else None
    except (ValueError, RecursionError) as error:
        if '"verdict"' not in text[:200]:
            return None
        at = source.at(getattr(error, "lineno", 1), getattr(error, "colno", 1))
        raise at.error("this JSON result is damaged or cut short: write it again") from None
    return found if isinstance(found, dict) and "verdict" in found else None


def _document(path: str, today: date, rules: str | None, confinement: Confinement) -> Any:
    if path.lower().endswith((".pdf", ".json")):  # a stored result names no file to read
        confinement.admit_chosen(path)
    else:
        confinement.admit(path, Location(path))
    source = Source(path, path, "revision", read_bytes(path, Location(path), MAX_REPORT_BYTES))
    if path.lower().endswith(".pdf") or (source.data.startswith(b"%") and is_pdf(source.data)):
        return _from_report(source)
    if path.lower().endswith((".html", ".htm", ".xml", ".sarif", ".csv", ".md")):
        raise source.at().error("this format does not carry the result: name a spec, a JSON result or a PDF report")
    if (result := _from_json(source)) is not None:
        return result
    sources = Sources(confinement=confinement)
    keys = read_yaml(sources.open(path, "spec")).data
    kind = "audit" if has_key(keys, "readings") and not has_key(keys, "banks") else "design"
    return run(kind, path, today, rules, sources)[1]


def revision_of(document: dict[str, Any]) -> Revision:
    """Raises `ValidationError` for what is no result."""
    if "units" in document:
        audit = StoredAudit.model_validate(document)
        return Revision(capcheck=document.get("capcheck"), verdict=audit.verdict, designs=[], audit=audit)
    return Revision.model_validate(document | {"audit": None})


def read_revision(path: str, today: date, rules: str | None = None, confinement: Confinement = UNCONFINED) -> Revision:
    """A spec is checked now; a result or a report is taken as it was stored."""
    document = _document(path, today, rules, confinement)
    if isinstance(document.get("format"), int) and document["format"] > FORMAT:
        raise Location(path).error(f"this result has the newer format {document['format']}: upgrade capcheck")
    try:
        return revision_of(document)
    except ValidationError as error:
        where = ".".join(map(str, error.errors()[0]["loc"]))
        raise Location(path).error(
            f"this is not a result of `capcheck check` or `capcheck audit` (see `{where}`): write it again"
        ) from None
