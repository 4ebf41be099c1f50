"""A report with its evidence."""

import hashlib
import json
import posixpath
import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..files.sources import MEGABYTE, SHIPPED_PREFIX, Source
from ..problems import Location
from ..render.json_result import design_document
from ..render.style import Attachment, ReportStyle
from ..result import DesignResult, Reviewed
from ..version import __version__
from .manifest import FORMAT, MANIFEST, MAX_EVIDENCE_BYTES, MODELS, RESULT, RULES, Entry, Manifest
from .resolved import resolved_json

if TYPE_CHECKING:
    from ..audit import AuditResult

_DEVICES = re.compile(r"(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)")  # Windows cannot save under these


def _safe(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.sub(r"[^A-Za-z0-9_.-]+", "-", letters).strip("-._")


def _attached_name(source: Source, taken: set[str]) -> str:
    """The file's own name where any system can save it, and no other attachment has it."""
    stem, ending = posixpath.splitext(posixpath.basename(source.key))
    stem, ending = _safe(stem)[:60] or source.role, f".{_safe(ending)[:10]}".rstrip(".")
    if source.shipped:
        stem = f"capcheck-{stem}"
    elif stem.lower().startswith("capcheck-") or _DEVICES.match(stem):
        stem = f"{source.role}-{stem}"
    name, count = stem + ending, 1
    while name.lower() in taken:
        count += 1
        name = f"{stem}-{count}{ending}"
    taken.add(name.lower())
    return name


def _json_bytes(value: Any) -> bytes:
    return (json.dumps(value, ensure_ascii=False, indent=1) + "\n").encode()


def evidence_of(result: Reviewed, kind: str, result_json: str) -> list[Attachment]:
    """The inputs, the resolved rules, the result and last the manifest, which lists the others."""
    attachments, entries, taken = [], [], {MANIFEST, RESULT, RULES, MODELS}

    def attach(name: str, role: str, title: str, data: bytes, source: Source | None = None) -> None:
        digest = source.sha256 if source else hashlib.sha256(data).hexdigest()
        attachments.append(Attachment(name, title, data, digest))
        entries.append(Entry(name=name, role=role, key=source.key if source else None, size=len(data), sha256=digest))

    models = {}
    for source in sorted(result.evidence, key=lambda source: source.shipped):
        if source.shipped and source.role == "model":
            models[source.key] = source.data.decode()
        else:
            title = f"{'shipped ' * source.shipped}{source.role}: {source.key.removeprefix(SHIPPED_PREFIX)}"
            attach(_attached_name(source, taken), source.role, title, source.data, source)
    if models:
        attach(MODELS, "models", f"the {len(models)} shipped life models", _json_bytes(models))
    attach(RULES, "rules", "the rules and models, resolved", _json_bytes(resolved_json(result.pack)))
    attach(RESULT, "result", "the result", result_json.encode())
    run = {"kind": kind, "date": result.date, "spec": result.evidence[0].key, "rules": result.rules_option}
    manifest = Manifest.model_validate({"format": FORMAT, "capcheck": __version__, **run, "attachments": entries})
    attach(MANIFEST, "manifest", "the list of these files", _json_bytes(manifest.model_dump(mode="json")))
    return attachments


def report_with_evidence(
    result: Reviewed, kind: str, result_json: str, make_html: Callable[[Sequence[Attachment]], str], ending: str
) -> bytes:
    """`kind` is "design" or "audit". `make_html` must print each attachment's hash, and the verdict on page 1.

    For the bytes not to depend on the working folder, the JSON and the HTML name the file by `result.evidence[0].key`.
    """
    evidence = evidence_of(result, kind, result_json)
    html = make_html(evidence)
    if ending == ".html":
        return html.encode()
    if sum(len(attachment.data) for attachment in evidence) > MAX_EVIDENCE_BYTES:
        raise Location(result.file).error(
            f"its files come to over {MAX_EVIDENCE_BYTES // MEGABYTE:,} MB, too much to attach to a PDF: shorten them"
        )
    from ..render.pdf import html_to_pdf

    return html_to_pdf(html, result.date, evidence)


def design_report(design: DesignResult, ending: str, style: ReportStyle) -> bytes:
    from ..render.report import design_html

    design = replace(design, file=design.evidence[0].key)
    result_json = design_document(design)
    return report_with_evidence(design, "design", result_json, lambda files: design_html(design, style, files), ending)


def audit_report(audit: "AuditResult", ending: str, style: ReportStyle) -> bytes:
    from ..render.audit.json_result import audit_document
    from ..render.audit.report import audit_html

    audit = replace(audit, file=audit.evidence[0].key)
    result_json = audit_document(audit)
    return report_with_evidence(audit, "audit", result_json, lambda files: audit_html(audit, style, files), ending)
