"""A mission as a file or a climate gives it."""

from dataclasses import dataclass

from ..physics.arrays import Array


@dataclass(frozen=True, eq=False)
class MissionLog:
    """One entry for each row of a mission file. A column that the file lacks is None, and comes from the bank."""

    title: str
    duration: Array  # h
    ambient: Array | None = None  # °C
    load: Array | None = None  # 1 is full load
    ripple: Array | None = None  # A rms
    ripple_frequency: float | None = None  # Hz; None gives the ripple column the spectrum of the bank's ripple
    voltage: Array | None = None  # V
    airflow: Array | None = None  # m/s
    names: tuple[str, ...] | None = None
    notes: tuple[str, ...] = ()  # gaps, and what was assumed
