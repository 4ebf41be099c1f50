"""How a bank is used over time, as written in a spec: phases, on/off cycles and climates."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from ..files.validation import At, Block
from . import fields as f
from . import spans
from .mission_file import MissionFile
from .rail import LineVoltage
from .ripple import Ripple

MAX_CYCLE_STEPS = 2000
HOURS_PER_DAY = 24.0


class CycleStep(Block):
    """One step of an intermittent cycle."""

    duration: f.Time
    load: f.Percentage = Field(1.0, description="Scales the ripple; 0 % is a pause")
    ripple: Ripple | None = Field(None, description="Takes the place of the phase's ripple")


class OnOff(Block):
    """Full ripple, then none."""

    on: f.Time
    off: f.TimeOrZero


class Steps(Block):
    """A cycle of any number of steps."""

    steps: Annotated[tuple[CycleStep, ...], Field(min_length=1, max_length=MAX_CYCLE_STEPS)]


_StepList = Annotated[tuple[CycleStep, ...], Field(min_length=1, max_length=MAX_CYCLE_STEPS)]
_NoCycle = Annotated[str, *f.one_of("none")]


def _cycle_form(value: Any) -> Any:
    if isinstance(value, list):
        return _StepList
    return _NoCycle if isinstance(value, str) else Steps if f.has_key(value, "steps") else OnOff


Intermittent = Annotated[
    OnOff | Steps | tuple[CycleStep, ...] | str, f.either(_cycle_form, OnOff | Steps | _StepList | _NoCycle)
]


class Phase(LineVoltage):
    """A part of the mission. What it leaves out comes from the bank."""

    name: f.Name | None = None
    duration: f.Time
    ambient: f.Temperature | None = None
    load: f.Percentage = Field(1.0, description="Scales the ripple current")
    ripple: Ripple | None = None
    voltage: spans.Voltage | None = None
    airflow: f.Speed | None = None
    intermittent: Intermittent | None = Field(None, description="`none` runs this phase without the bank's cycle")


class Season(Block):
    """Days that share a high and a low."""

    days: f.Factor
    high: f.Temperature
    low: f.Temperature

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.low > self.high:
            raise At("low", "this is above the high: swap them")
        return self


class Seasons(Block):
    """A named climate's file."""

    title: f.Name
    source: f.Words
    seasons: Annotated[tuple[Season, ...], Field(min_length=1)]


_SeasonList = Annotated[tuple[Season, ...], Field(min_length=1)]


class Climate(Block):
    """A mission from daily highs and lows."""

    climate: Annotated[
        str | tuple[Season, ...],
        f.either(lambda value: f.Name if isinstance(value, str) else _SeasonList, f.Name | _SeasonList),
    ] = Field(description="A shipped climate, such as phoenix, or a list of {days, high, low}")
    sun: f.Rise | None = Field(None, description="Added to the highs")
    neighbour_heating: f.Rise = Field(0.0, description="Added to the highs and the lows")
    ramp: f.TimeOrZero = Field(0.0, description="The time from low to high and back; left out, days are squares")

    @model_validator(mode="after")
    def _ramps_fit(self) -> Self:
        if self.ramp > HOURS_PER_DAY / 2:
            raise At("ramp", "two ramps must fit in a day: give at most 12 h")
        return self


_Phases = Annotated[tuple[Phase, ...], Field(min_length=1)]


def _mission_form(value: Any) -> Any:
    if f.has_key(value, *Climate.model_fields) and not f.has_key(value, "file"):
        return Climate
    return (
        MissionFile
        if (isinstance(value, dict) and not f.has_key(value, "duration")) or f.has_key(value, "file")
        else _Phases
    )


Mission = Annotated[tuple[Phase, ...] | Climate | MissionFile, f.either(_mission_form, _Phases | Climate | MissionFile)]
