"""Turn daily highs and lows into phases (DfR)."""

import numpy as np

from ..files.sources import Sources
from ..files.validation import validate
from ..files.yaml_tree import read_yaml
from ..hints import suggest
from ..model.duty import HOURS_PER_DAY, Climate, Seasons
from ..model.mission_log import MissionLog
from ..problems import Location

RAMP_STEPS = 48  # a ramp of 25 K in this many steps errs by about 0.01 % of life
_INSTANT = 1e-9  # h; with no dwell, the extremes are still reached


def day_profile(high: float, low: float, ramp: float) -> list[tuple[str, float, float]]:
    """(name, hours, ambient): equal dwells at each extreme, joined by two ramps of `ramp` hours."""
    dwell = max(HOURS_PER_DAY / 2 - ramp, _INSTANT)
    profile = [("high", dwell, high), ("low", dwell, low)]
    for step in range(RAMP_STEPS if ramp else 0):
        profile.append((f"ramp {step + 1}", 2 * ramp / RAMP_STEPS, low + (high - low) * (step + 0.5) / RAMP_STEPS))
    return profile


def climate_log(climate: Climate, sources: Sources, at: Location) -> MissionLog:
    title, seasons = "Daily highs and lows", climate.climate
    if isinstance(seasons, str):
        names = sources.shipped_names("rules/climates")
        if seasons.lower() not in names:
            raise at.error(f"there is no climate '{seasons}': {suggest(seasons, names)}")
        named, _ = validate(
            Seasons, read_yaml(sources.open_shipped(f"rules/climates/{seasons.lower()}.yaml", "climate"))
        )
        title, seasons = f"{named.title} ({named.source})", named.seasons
    rows = [
        (f"{season.high:g}/{season.low:g} °C days, {name}", season.days * hours, ambient + climate.neighbour_heating)
        for season in seasons
        for name, hours, ambient in day_profile(season.high + (climate.sun or 0.0), season.low, climate.ramp)
    ]
    notes = ["The climate states no `sun`: the equipment is taken to be in shade"] if climate.sun is None else []
    names, hours, ambients = zip(*rows, strict=True)
    return MissionLog(title, np.array(hours), np.array(ambients), names=names, notes=tuple(notes))
