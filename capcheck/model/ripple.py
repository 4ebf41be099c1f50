"""Ripple current as it is written in a spec: lines at a frequency, a shape, or a waveform file."""

from typing import Annotated, Any

from pydantic import Field

from ..files.validation import Block
from ..physics.curves import AtFrequency
from ..quantities import kinds
from . import curves
from . import fields as f
from .waveform_file import WaveformFile


class RippleShape(Block):
    """A ripple known by its peak-to-peak value and its shape."""

    shape: Annotated[str, *f.one_of("sine", "triangle", "square")]
    peak_to_peak: f.Current
    frequency: f.Frequency
    duty: f.Percentage | None = Field(None, description="The rising or high share of the period; 50 % when left out")


RippleLine = Annotated[
    AtFrequency,
    *f.reads(
        lambda value: curves.at_frequency(value, kinds.CURRENT, "not negative"),
        {"type": "string", "examples": ["3 A @ 100 kHz", "0 A"]},
    ),
]


def _form(value: Any) -> Any:
    if not isinstance(value, dict):
        return RippleLine
    return WaveformFile if f.has_key(value, "file", "signal") else RippleShape


_Forms = RippleLine | RippleShape | WaveformFile
RippleItem = Annotated[AtFrequency | RippleShape | WaveformFile, f.either(_form, _Forms)]
Ripple = Annotated[tuple[RippleItem, ...], Field(min_length=1), f.one_or_many(_Forms)]
