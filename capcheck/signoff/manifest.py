"""The manifest: what a report's attachments are, and how to run them again. Every later release must read it."""

import datetime
from typing import Literal

from pydantic import BaseModel, Field

from ..files.sources import MEGABYTE

FORMAT = 1
MANIFEST = "capcheck-manifest.json"
RESULT = "capcheck-result.json"
RULES = "capcheck-rules.json"
MODELS = "capcheck-models.json"  # the shipped model files, as one object from key to text
MAX_EVIDENCE_BYTES = 1200 * MEGABYTE  # all attachments together


class Entry(BaseModel):
    name: str
    role: str
    key: str | None = None  # of an input: its path from the spec's folder. A name to look up, never one to write to
    size: int = Field(ge=0)
    sha256: str = Field(pattern="^[0-9a-f]{64}$")


class Manifest(BaseModel):
    format: int
    capcheck: str
    kind: Literal["design", "audit"]
    date: datetime.date
    spec: str  # the key of the file that was checked
    rules: str | None  # the pack that the run put in place of the spec's own
    attachments: list[Entry]
