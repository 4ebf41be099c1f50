"""Data-sheet tables as they are written in YAML: multipliers, ESR and thermal resistance."""

from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, WrapValidator, model_validator

from ..files.validation import At, Block
from ..physics.curves import AtFrequency, Curve, EsrTable, RthTable
from ..quantities import kinds
from ..quantities.kinds import Kind
from ..quantities.parse import split_condition
from . import fields as f


def at_frequency(value: Any, kind: Kind, sign: f.Sign = "positive", *, optional: bool = False) -> AtFrequency:
    """`2 A @ 100 kHz`. Zero needs no frequency."""
    text = f.scalar(value, f"{kind.example} @ 100 kHz")
    amount, condition = split_condition(text)
    number = f.quantity(amount, kind, sign)
    if condition is None and number and not optional:
        raise ValueError(f"'{text}' has no frequency: write it as in {text} @ 100 kHz")
    return AtFrequency(number, None if condition is None else f.quantity(condition, kinds.FREQUENCY))


def _distinct_keys(raw: Any, handler: Callable[[Any], dict[float, Any]]) -> dict[float, Any]:
    table = handler(raw)
    if len(table) != len(raw):
        raise ValueError("two keys of this table are the same value in different units: remove one")
    return dict(sorted(table.items()))


def _curve(table: dict[float, float]) -> Curve:
    return Curve(tuple(table), tuple(table.values()))


def _rising(axis: tuple[float, ...]) -> tuple[float, ...]:
    if list(axis) != sorted(set(axis)):
        raise ValueError("list these in rising order, each once")
    return axis


def _check_rows(key: str, rows: dict[float, tuple[float, ...]], axis: str, width: int) -> None:
    for number, row in enumerate(rows.values(), 1):
        if len(row) != width:
            raise At(key, f"row {number}, in rising order, has {len(row)} values for {width} {axis}: give one for each")


_TABLE = (Field(min_length=1), WrapValidator(_distinct_keys))
_AXIS = (Field(min_length=1), AfterValidator(_rising))


class EsrMatrix(Block):
    reference: f.Resistance
    temperatures: Annotated[tuple[f.Temperature, ...], *_AXIS]
    factors: Annotated[dict[f.Frequency, tuple[f.Factor, ...]], *_TABLE]

    @model_validator(mode="after")
    def _rows_fit(self) -> Self:
        _check_rows("factors", self.factors, "temperatures", len(self.temperatures))
        return self


class RthMatrix(Block):
    airflows: Annotated[tuple[f.Speed, ...], *_AXIS]
    hot_spot_to_ambient: Annotated[dict[f.Temperature, tuple[f.ThermalResistance, ...]], *_TABLE]
    case_to_ambient: Annotated[dict[f.Temperature, tuple[f.ThermalResistance, ...]], *_TABLE]

    @model_validator(mode="after")
    def _rows_fit(self) -> Self:
        _check_rows("hot_spot_to_ambient", self.hot_spot_to_ambient, "air speeds", len(self.airflows))
        _check_rows("case_to_ambient", self.case_to_ambient, "air speeds", len(self.airflows))
        if self.hot_spot_to_ambient.keys() != self.case_to_ambient.keys():
            raise At("case_to_ambient", "give the same case temperatures as under hot_spot_to_ambient")
        for whole, outer in zip(self.hot_spot_to_ambient.values(), self.case_to_ambient.values(), strict=True):
            if any(part > total for total, part in zip(whole, outer, strict=True)):
                raise At("case_to_ambient", "a value exceeds its hot_spot_to_ambient: are the two tables swapped?")
        return self


def _single_esr(value: Any) -> EsrTable:
    ohms, frequency = at_frequency(value, kinds.RESISTANCE, optional=True)
    return EsrTable(() if frequency is None else (frequency,), (), ((ohms,),))


def _esr_matrix(matrix: EsrMatrix) -> EsrTable:
    rows = tuple(tuple(matrix.reference * factor for factor in row) for row in matrix.factors.values())
    return EsrTable(tuple(matrix.factors), matrix.temperatures, rows)


def _rth_matrix(matrix: RthMatrix) -> RthTable:
    whole, outer = matrix.hot_spot_to_ambient, matrix.case_to_ambient
    return RthTable(tuple(whole), matrix.airflows, tuple(whole.values()), tuple(outer.values()))


_EsrValue = Annotated[EsrTable, *f.reads(_single_esr, {"type": "string", "examples": ["15 mΩ @ 100 Hz"]})]
_EsrByFrequency = Annotated[
    dict[f.Frequency, f.Resistance],
    *_TABLE,
    AfterValidator(lambda table: EsrTable(tuple(table), (), tuple((ohms,) for ohms in table.values()))),
]
_EsrMatrix = Annotated[EsrMatrix, AfterValidator(_esr_matrix)]
_RthValue = Annotated[f.ThermalResistance, AfterValidator(lambda value: RthTable((), (), ((value,),)))]
_RthByAirflow = Annotated[
    dict[f.Speed, f.ThermalResistance],
    *_TABLE,
    AfterValidator(lambda table: RthTable((), tuple(table), (tuple(table.values()),))),
]
_RthMatrix = Annotated[RthMatrix, AfterValidator(_rth_matrix)]


def _esr_form(value: Any) -> Any:
    if f.has_key(value, *EsrMatrix.model_fields):
        return _EsrMatrix
    return _EsrByFrequency if isinstance(value, dict) else _EsrValue


def _rth_form(value: Any) -> Any:
    if f.has_key(value, *RthMatrix.model_fields):
        return _RthMatrix
    return _RthByAirflow if isinstance(value, dict) else _RthValue


Esr = Annotated[EsrTable, f.either(_esr_form, _EsrValue | _EsrByFrequency | _EsrMatrix)]
Rth = Annotated[RthTable, f.either(_rth_form, _RthValue | _RthByAirflow | _RthMatrix)]
_ByFrequency = Annotated[dict[f.Frequency, f.Factor], *_TABLE, AfterValidator(_curve)]
_ByTemperature = Annotated[dict[f.Temperature, f.Factor], *_TABLE, AfterValidator(_curve)]
FrequencyMultipliers = Annotated[Curve, f.either(lambda _: _ByFrequency, _ByFrequency)]
TemperatureMultipliers = Annotated[Curve, f.either(lambda _: _ByTemperature, _ByTemperature)]


OhmsAtFrequency = Annotated[
    AtFrequency,
    *f.reads(lambda value: at_frequency(value, kinds.RESISTANCE), {"type": "string", "examples": ["20 mΩ @ 100 kHz"]}),
]
