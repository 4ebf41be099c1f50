"""Open a report's evidence, holding each attachment to the manifest."""

import hashlib
import json
from dataclasses import dataclass, field
from typing import Any

from ..files.sources import MEGABYTE, SHIPPED_PREFIX, read_bytes
from ..problems import Location
from .manifest import FORMAT, MANIFEST, MAX_EVIDENCE_BYTES, RESULT, RULES, Entry, Manifest
from .pdf_contents import PdfContents, Unreadable

MAX_REPORT_BYTES = MAX_EVIDENCE_BYTES + 100 * MEGABYTE
MAX_JSON_BYTES = 200 * MEGABYTE
_MAX_MANIFEST_BYTES = 5 * MEGABYTE


@dataclass
class Evidence:
    manifest: Manifest | None = None
    hashes: dict[str, str] = field(default_factory=dict)  # of the attachments as found, by name
    inputs: dict[str, bytes] = field(default_factory=dict)  # by key
    documents: dict[str, dict[str, Any]] = field(default_factory=dict)  # the result and the resolved rules, by name
    faults: list[str] = field(default_factory=list)

    @property
    def own_inputs(self) -> dict[str, bytes]:
        """Without the files that came with capcheck."""
        return {key: data for key, data in self.inputs.items() if not key.startswith(SHIPPED_PREFIX)}


def _json_object(data: bytes) -> dict[str, Any]:
    try:
        found = json.loads(data)
    except (ValueError, RecursionError):
        found = None
    if not isinstance(found, dict):
        raise Unreadable("is not the JSON that capcheck writes")
    return found


def _read_manifest(pdf: PdfContents, evidence: Evidence) -> Manifest:
    data = pdf.attachment(MANIFEST, _MAX_MANIFEST_BYTES)
    evidence.hashes[MANIFEST] = hashlib.sha256(data).hexdigest()
    stated = _json_object(data)
    if isinstance(stated.get("format"), int) and stated["format"] > FORMAT:
        raise Location(pdf.name).error(
            f"this report's evidence has the newer format {stated['format']}: upgrade capcheck"
        )
    try:
        manifest = Manifest.model_validate(stated)
    except ValueError:
        raise Unreadable("is not the manifest that capcheck writes") from None
    if sum(entry.size for entry in manifest.attachments) > MAX_EVIDENCE_BYTES:
        raise Unreadable(f"lists over {MAX_EVIDENCE_BYTES // MEGABYTE:,} MB, more than any report carries")
    return manifest


def _take(pdf: PdfContents, entry: Entry, evidence: Evidence) -> None:
    data = pdf.attachment(entry.name, entry.size if entry.key else min(entry.size, MAX_JSON_BYTES))
    evidence.hashes[entry.name] = hashlib.sha256(data).hexdigest()
    if evidence.hashes[entry.name] != entry.sha256:
        raise Unreadable("was changed: its SHA-256 is not the one in the manifest")
    inputs = {} if entry.key is None else {entry.key: data}
    if entry.role == "models":
        files = _json_object(data)
        if not all(key.startswith(SHIPPED_PREFIX) and isinstance(text, str) for key, text in files.items()):
            raise Unreadable("holds something other than shipped models")
        inputs = {key: text.encode(errors="replace") for key, text in files.items()}
    elif entry.name in (RESULT, RULES):
        evidence.documents[entry.name] = _json_object(data)
    elif entry.key is None:
        raise Unreadable("is no part of a report's evidence")
    if inputs.keys() & evidence.inputs.keys():
        raise Unreadable("stands for the same file as another attachment")
    evidence.inputs |= inputs


def open_evidence(pdf: PdfContents) -> Evidence:
    """Raises `InputError` for a PDF that never was a report."""
    if not {MANIFEST, RESULT, RULES} & set(pdf.attachment_names) and not (pdf.layout and pdf.layout.boxes):
        raise Location(pdf.name).error(
            "this PDF carries no evidence: name the report of one design or audit as capcheck wrote it, "
            "not an index or a printed copy"
        )
    evidence = Evidence()
    try:
        evidence.manifest = _read_manifest(pdf, evidence)
    except Unreadable as fault:
        evidence.faults.append(f"{MANIFEST} {fault}")
        return evidence
    listed = [entry.name for entry in evidence.manifest.attachments]
    for entry in evidence.manifest.attachments:
        try:
            _take(pdf, entry, evidence)
        except Unreadable as fault:
            evidence.faults.append(f"{entry.name} {fault}")
    evidence.faults += [f"{name} is not in the manifest" for name in (RESULT, RULES) if name not in listed]
    added = [name for name in pdf.attachment_names if name not in (*listed, MANIFEST, RESULT, RULES)]
    evidence.faults += [f"{name} was added: it is not in the manifest" for name in added]
    return evidence


def open_report(path: str) -> PdfContents:
    return PdfContents(read_bytes(path, Location(path), MAX_REPORT_BYTES), path)
