"""SARIF 2.1.0: a result for each finding that is not a pass. A waived one is there, with its suppression."""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from ..judging.findings import Finding
from ..model.pack import Rule
from ..problems import Problem
from ..result import Reviewed
from ..version import __version__
from .json_result import Json, quantity_json
from .listed import CAUTION_TITLES, blocks, cautions, in_full, needs_attention, one_line
from .terminal import waiver_words

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "info": "note"}
# In a message, braces are placeholders and square brackets are links.
_LITERAL = str.maketrans({"{": "{{", "}": "}}", "[": "\\[", "]": "\\]", "\\": "\\\\"})
_GITHUBS_FINGERPRINT = "primaryLocationLineHash"  # the only one that it reads
_MAX_DESCRIPTION = 1000  # GitHub's limit
_OWN_HELP = {
    "capcheck.loosened-rules": "Restore the rule, or have the reviewer accept the change.",
    "capcheck.idle-waiver": "Remove the waiver, or have it approved again.",
    "capcheck.input": "Correct the file as the message says. Until then nothing in it is checked.",
}


class Piece(NamedTuple):
    rules: dict[str, Json]
    results: list[Json]


def _message(text: str) -> Json:
    return {"text": one_line(text).translate(_LITERAL)}


def _description(text: str) -> Json:
    """Escaping may double its length."""
    fits = len(_message(text)["text"]) <= _MAX_DESCRIPTION
    return _message(text if fits else text[: _MAX_DESCRIPTION // 2 - 1] + "…")


def _uri(file: str) -> str:
    """Relative to the working folder where it lies within it: code hosts take that for the repository's root."""
    path = Path(os.path.abspath(file))
    return quote(os.fsencode(path.relative_to(Path.cwd()).as_posix())) if Path.cwd() in path.parents else path.as_uri()


def _result(rule_id: str, level: str, text: str, uri: str, line: int, subject: str) -> Json:
    """`subject` tells it from the rule's other results in the file, and stays the same when lines move."""
    fingerprint = hashlib.sha256(json.dumps([uri, rule_id, subject]).encode()).hexdigest()
    return {
        "ruleId": rule_id,
        "level": level,
        "message": _message(text),
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": max(line, 1)}}}],
        "partialFingerprints": {
            "capcheck/v1": fingerprint,
            _GITHUBS_FINGERPRINT: fingerprint[:16],
        },
    }


def _rule(rule: Rule) -> Json:
    advice = [
        text.rstrip(".") + "." for text in (rule.rationale, rule.fix, rule.source and f"Source: {rule.source}") if text
    ]
    return {
        "id": rule.id,
        "shortDescription": _description(rule.title),
        "fullDescription": _description(f"Holds when {rule.check.text}"),
        "help": _message(" ".join(advice) or rule.title),
        "defaultConfiguration": {"level": _LEVELS[rule.severity]},
    }


def _own_rule(rule_id: str) -> Json:
    title = CAUTION_TITLES[rule_id]
    return {
        "id": rule_id,
        "shortDescription": _message(title),
        "fullDescription": _message(f"{title}."),
        "help": _message(_OWN_HELP.get(rule_id, f"{title}.")),
        "defaultConfiguration": {"level": "error" if rule_id == "capcheck.input" else "warning"},
    }


def _finding(finding: Finding, group: str, uri: str, fail_on: str) -> Json:
    level = "error" if blocks(finding, fail_on) else _LEVELS[finding.rule.severity]
    level = "note" if finding.outcome == "waived" else level  # not every viewer heeds a suppression
    result = _result(finding.rule.id, level, f"{group}: {in_full(finding)}", uri, finding.line, group)
    result["properties"] = {
        "bank": group,
        "outcome": finding.outcome,
        "severity": finding.rule.severity,
        "actual": quantity_json(finding.actual),
        "limit": quantity_json(finding.limit),
    }
    if finding.waiver:
        result["suppressions"] = [{"kind": "inSource", "status": "accepted", "justification": waiver_words(finding)}]
    return result


def piece(result: Reviewed, fail_on: str) -> Piece:
    found, uri = Piece({}, []), _uri(result.file)
    for group, findings in result.groups:
        for finding in filter(needs_attention, findings):
            found.rules[finding.rule.id] = _rule(finding.rule)
            found.results.append(_finding(finding, group, uri, fail_on))
    for caution in cautions(result):
        found.rules[caution.id] = _own_rule(caution.id)
        text = f"{caution.group}: {caution.text}" if caution.group else caution.text
        found.results.append(_result(caution.id, "warning", text, uri, caution.line, text))
    return found


def _numbered(results: Sequence[Json]) -> Iterator[Json]:
    """GitHub takes results with one fingerprint for one alert, so each gets its place among its like."""
    seen: Counter[str] = Counter()
    for result in results:
        prints = result["partialFingerprints"]
        seen[own := prints[_GITHUBS_FINGERPRINT]] += 1
        yield result | {"partialFingerprints": prints | {_GITHUBS_FINGERPRINT: f"{own}:{seen[own]}"}}


def document(pieces: Sequence[Piece], problems: Sequence[Problem]) -> str:
    rules = {rule_id: rule for each in pieces for rule_id, rule in each.rules.items()}
    rules |= {"capcheck.input": _own_rule("capcheck.input")} if problems else {}
    results = [_result("capcheck.input", "error", text, _uri(at.file), at.line, text) for at, text in problems]
    results += [result for each in pieces for result in each.results]
    run = {
        "tool": {"driver": {"name": "capcheck", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": True}],  # GitHub rejects any other run; bad input is a result
        "results": [{"suppressions": []} | result for result in _numbered(results)],  # it goes on all or none
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, allow_nan=False) + "\n"
