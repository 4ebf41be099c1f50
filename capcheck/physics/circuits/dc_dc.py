"""Converters with one inductor for each phase. `output_current` is the total, and `inductance` one phase's."""

from .inductor import inductor_current, not_modelled, power_drawn
from .operating_point import OperatingPoint, Unreachable
from .ranges import Range, in_range
from .waveform import periodic

_LEAKAGE = "leakage inductance and its clamp, which add to the input's ripple"


@in_range()
def buck(
    *,
    input_voltage: float,
    output_voltage: float,
    output_current: float,
    switching_frequency: float,
    inductance: float,
    diode_drop: float = 0.0,
    efficiency: float = 1.0,
    synchronous: bool = False,
    phases: int = 1,
) -> OperatingPoint:
    if output_voltage >= efficiency * input_voltage:
        raise Unreachable(
            "output_voltage",
            f"a buck cannot make {output_voltage:.4g} V from {input_voltage:.4g} V at {efficiency:.0%} efficiency",
            f"keep the input above {output_voltage / efficiency:.4g} V, or lower the output voltage",
        )
    on, ohms = input_voltage - output_voltage, inductance * switching_frequency
    duty = (output_voltage + diode_drop) / (efficiency * input_voltage + diode_drop)
    inductor = inductor_current(on, duty, output_current / phases, ohms, synchronous)
    diode_loss = diode_drop * output_current * on / (input_voltage + diode_drop)
    return OperatingPoint(
        periodic(switching_frequency, inductor.ramps(rise=1), phases),
        periodic(switching_frequency, inductor.ramps(rise=1, fall=1), phases),
        power_drawn(output_voltage * output_current, diode_loss, efficiency),
        inductor.figures(),
        not_modelled(phases),
    )


@in_range()
def boost(
    *,
    input_voltage: float,
    output_voltage: float,
    output_current: float,
    switching_frequency: float,
    inductance: float,
    diode_drop: float = 0.0,
    efficiency: float = 1.0,
    synchronous: bool = False,
    phases: int = 1,
) -> OperatingPoint:
    if input_voltage > output_voltage:
        raise Unreachable(
            "output_voltage",
            f"a boost cannot make {output_voltage:.4g} V from {input_voltage:.4g} V",
            "keep the input below the output, or raise the output voltage",
        )
    on = efficiency * input_voltage  # a boost's loss lies mostly in its winding and switch, in series with the input
    duty = 1 - on / (output_voltage + diode_drop)
    mean = output_current / phases / (1 - duty)
    inductor = inductor_current(on, duty, mean, inductance * switching_frequency, synchronous)
    return OperatingPoint(
        periodic(switching_frequency, inductor.ramps(rise=1, fall=1), phases),
        periodic(switching_frequency, inductor.ramps(fall=1), phases),
        power_drawn(output_voltage * output_current, diode_drop * output_current, efficiency),
        inductor.figures(),
        not_modelled(phases),
    )


@in_range()
def flyback(
    *,
    input_voltage: float,
    output_voltage: float,
    output_current: float,
    switching_frequency: float,
    inductance: float,
    turns_ratio: float,
    diode_drop: float = 0.0,
    efficiency: float = 1.0,
    synchronous: bool = False,
    phases: int = 1,
) -> OperatingPoint:
    """`inductance` is the primary's, and `turns_ratio` is primary ÷ secondary."""
    off = turns_ratio * (output_voltage + diode_drop)
    duty = off / (efficiency * input_voltage + off)
    mean = output_current / phases / (turns_ratio * (1 - duty))
    inductor = inductor_current(input_voltage, duty, mean, inductance * switching_frequency, synchronous)
    return OperatingPoint(
        periodic(switching_frequency, inductor.ramps(rise=1), phases),
        periodic(switching_frequency, inductor.ramps(fall=turns_ratio), phases),
        power_drawn(output_voltage * output_current, diode_drop * output_current, efficiency),
        inductor.figures(),
        not_modelled(phases, _LEAKAGE),
    )


@in_range(output_voltage=Range(-1e6, 1e6, "V"))
def inverting_buck_boost(
    *,
    input_voltage: float,
    output_voltage: float,
    output_current: float,
    switching_frequency: float,
    inductance: float,
    diode_drop: float = 0.0,
    efficiency: float = 1.0,
    synchronous: bool = False,
    phases: int = 1,
) -> OperatingPoint:
    """A flyback with one winding. The output's sign does not matter."""
    return flyback(
        input_voltage=input_voltage,
        output_voltage=abs(output_voltage),
        output_current=output_current,
        switching_frequency=switching_frequency,
        inductance=inductance,
        turns_ratio=1.0,
        diode_drop=diode_drop,
        efficiency=efficiency,
        synchronous=synchronous,
        phases=phases,
    )._replace(not_modelled=not_modelled(phases))
