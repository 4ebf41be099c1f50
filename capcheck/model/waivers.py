"""A waiver: one failure, accepted by a named approver, until a date."""

from pydantic import Field

from ..files.validation import Block
from . import fields as f


class Waiver(Block):
    """Accepts the failure of one rule in one bank."""

    rule: f.Name
    bank: f.Name
    reason: f.Words
    approved_by: f.Name
    expires: f.Day = Field(description="The last day on which it holds")
    up_to: f.Typed | None = Field(None, description="The worst value accepted, in the unit of the rule's actual value")
