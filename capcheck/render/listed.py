"""What the formats for CI share: a result as plain rows, which pickle."""

import re
from typing import NamedTuple

from ..judging.findings import Finding
from ..result import Reviewed
from .remedies import remedy
from .screen import plain
from .terminal import found_words, label_of, waiver_words

_NOT_IN_XML = re.compile("[\ufffe\uffff]")


class Caution(NamedTuple):
    """Not a rule's finding, but a reviewer must see it."""

    id: str
    line: int
    group: str
    text: str


CAUTION_TITLES = {
    "capcheck.loosened-rules": "The rules are laxer than the pack that they extend",
    "capcheck.idle-waiver": "A waiver waives nothing",
    "capcheck.input": "A file could not be checked",
}


def one_line(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", " ".join(plain(text).split()))


def blocks(finding: Finding, fail_on: str) -> bool:
    """Whether it makes the run exit with 1."""
    return finding.blocks("error", fail_on)


def needs_attention(finding: Finding) -> bool:
    return label_of(finding) not in (None, "PASS")


def in_full(finding: Finding, fix: str | None = None) -> str:
    """What was found, then its waiver or its remedy. `fix` takes the place of the remedy."""
    found = found_words(finding)
    after = waiver_words(finding) or (remedy(finding) if fix is None else fix)
    return one_line(f"{found.rstrip('.')}. {after[0].upper()}{after[1:]}" if after else found)


def cautions(result: Reviewed) -> list[Caution]:
    found = [Caution("capcheck.loosened-rules", 1, "", one_line(change)) for change in result.pack.loosened]
    for waiver, line, status, message in result.waivers:
        if status != "applied":
            text = one_line(f"the waiver of {waiver.rule} waives nothing, as {message}")
            found.append(Caution("capcheck.idle-waiver", line, one_line(waiver.bank), text))
    return found
