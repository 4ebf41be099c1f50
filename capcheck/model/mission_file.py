"""How a spec names a mission file."""

from typing import Annotated

from pydantic import Field

from ..files.validation import Block
from . import fields as f


class ByColumn(Block):
    """One entry for each quantity of a log."""

    time: f.Name | None = None
    duration: f.Name | None = None
    ambient: f.Name | None = None
    load: f.Name | None = None
    ripple: f.Name | None = None
    voltage: f.Name | None = None
    airflow: f.Name | None = None
    name: f.Name | None = None


class MissionFile(Block):
    """A mission from a weather file or a log."""

    file: f.Name
    columns: ByColumn | None = Field(None, description="A header, a column's number from 1, or `none`")
    units: ByColumn | None = Field(None, description="For columns that state none")
    ripple_frequency: f.Frequency | None = Field(None, description="Of the ripple column")
    date_order: Annotated[str, *f.one_of("day-first", "month-first")] | None = None
    gaps: Annotated[str, *f.one_of("worst", "skip")] = Field(
        "worst", description="Count a gap at the log's worst values, or leave its time out"
    )
    sheet: f.Name | None = Field(None, description="Of a workbook with several")
