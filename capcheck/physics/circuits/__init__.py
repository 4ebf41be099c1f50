"""What each circuit drives into its rails at one operating point, in SI units. See docs/circuit-methods.md."""

from collections.abc import Callable

from .current import Current, Envelope, Trace, lines_without_phases
from .dc_dc import boost, buck, flyback, inverting_buck_boost
from .drives import h_bridge, pwm_load, stepper
from .forward import forward, full_bridge, half_bridge
from .inverter import MODULATION_LIMITS, inverter
from .llc import llc
from .operating_point import Figure, OperatingPoint, RailVoltage, Unreachable
from .pfc import pfc
from .rectifier import rectifier

TOPOLOGIES: dict[str, Callable[..., OperatingPoint]] = {
    "buck": buck,
    "boost": boost,
    "inverting-buck-boost": inverting_buck_boost,
    "flyback": flyback,
    "forward": forward,
    "half-bridge": half_bridge,
    "full-bridge": full_bridge,
    "llc": llc,
    "pfc": pfc,
    "rectifier": rectifier,
    "inverter": inverter,
    "h-bridge": h_bridge,
    "stepper": stepper,
    "pwm-load": pwm_load,
}

__all__ = [
    "MODULATION_LIMITS",
    "TOPOLOGIES",
    "Current",
    "Envelope",
    "Figure",
    "OperatingPoint",
    "RailVoltage",
    "Trace",
    "Unreachable",
    "lines_without_phases",
]
