"""Which operations the dimensions allow. Each takes one reading of every operand, and raises if they do not fit."""

import operator
from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from ..quantities import kinds
from . import runtime
from .terms import DIMENSIONLESS, ExpressionError, Run, Term, of_kind

_ABSOLUTE_HINT = "subtract to get a difference, as in rated_temperature - 10 K, or use kelvin(…)"


def _both(function: Callable[[Any, Any], Any], left: Term, right: Term) -> Run:
    first, second, a, b = left.run, right.run, left.constant, right.constant
    if b is not None:
        return lambda scope: function(first(scope), b)
    if a is not None:
        return lambda scope: function(a, second(scope))
    return lambda scope: function(first(scope), second(scope))


def _applied(function: Callable[[Any], Any], term: Term) -> Run:
    run = term.run
    return lambda scope: function(run(scope))


def _need_numbers(verb: str, *terms: Term) -> None:
    for term in terms:
        if term.sort != "number":
            hint = _ABSOLUTE_HINT if term.sort == "absolute" else "use numbers here"
            raise ExpressionError(f"cannot {verb} {term.describe()}: {hint}")


def _plain(verb: str, term: Term) -> Term:
    _need_numbers(verb, term)
    if term.dimension != DIMENSIONLESS:
        raise ExpressionError(f"cannot {verb} {term.describe()}: divide it by its unit first")
    return term.scaled_to(1.0)


def matched(verb: str, first: Term, *others: Term) -> list[Term]:
    """The terms on the first one's scale, if they are all alike."""
    for other in others:
        if not first.like(other):
            bare = "a plain number" in (first.describe(), other.describe())
            hint = "give the number its unit" if bare else "both sides need the same dimension"
            raise ExpressionError(f"cannot {verb} {first.describe()} with {other.describe()}: {hint}")
    return [first, *(other.scaled_to(first.scale) for other in others)]


def need_flag(term: Term) -> Term:
    if term.sort != "flag":
        raise ExpressionError(f"a condition is needed here, not {term.describe()}: compare it, as in x <= limit")
    return term


def _sum(function: Callable[[Any, Any], Any], left: Term, right: Term) -> Term:
    if left.sort in ("flag", "text") or right.sort in ("flag", "text"):
        raise ExpressionError("only numbers can be added and subtracted: use `and` or `or` for conditions")
    left, right = matched("combine", left, right)
    return replace(left, run=_both(function, left, right), constant=None)


def _is_rise(term: Term) -> bool:
    return term.like(of_kind(term.run, kinds.RISE))


def add(left: Term, right: Term) -> Term:
    if "absolute" not in (left.sort, right.sort):
        return _sum(operator.add, left, right)
    if not _is_rise(left) and not _is_rise(right):
        raise ExpressionError(f"cannot add {right.describe()} to {left.describe()}: add a difference, as in 10 K")
    return of_kind(_both(operator.add, left.scaled_to(1), right.scaled_to(1)), kinds.TEMPERATURE)


def subtract(left: Term, right: Term) -> Term:
    if left.sort == "absolute" and (right.sort == "absolute" or _is_rise(right)):
        kind = kinds.RISE if right.sort == "absolute" else kinds.TEMPERATURE
        return of_kind(_both(operator.sub, left, right.scaled_to(1)), kind)
    return _sum(operator.sub, left, right)


def _product(run: Run, left: Term, right: Term, power: int) -> Term:
    dimension = tuple(a + power * b for a, b in zip(left.dimension, right.dimension, strict=True))
    kind = left.kind if right.dimension == DIMENSIONLESS else right.kind if dimension == right.dimension else None
    term = Term(run, "number", dimension, left.scale * right.scale**power, kind)
    return replace(term.scaled_to(1.0), kind=None) if dimension == DIMENSIONLESS else term


def multiply(left: Term, right: Term) -> Term:
    _need_numbers("multiply", left, right)
    return _product(_both(operator.mul, left, right), left, right, 1)


def divide(left: Term, right: Term) -> Term:
    if right.sort == "absolute" and right.constant is None:
        right = kelvin(right)  # as in Arrhenius's law: no other reading makes sense
    _need_numbers("divide", left, right)
    term = _product(_both(runtime.divide, left, right), left, right, -1)
    if isinstance(left.constant, float) and isinstance(right.constant, float) and right.constant:
        return replace(term, constant=float(term.run({})))
    return term


def power(base: Term, exponent: Term) -> Term:
    _need_numbers("raise", base)
    exponent = _plain("raise to the power of", exponent)
    run = _applied(np.exp2, exponent) if base.constant == 2 else _both(np.power, base, exponent)
    if base.dimension == DIMENSIONLESS:
        return Term(run, "number")
    if not isinstance(exponent.constant, float) or abs(exponent.constant) > 12:
        raise ExpressionError(f"{base.describe()} can only be raised to a small, fixed power: divide it by its unit")
    dimension = tuple(round(part * exponent.constant, 9) for part in base.dimension)
    return Term(run, "number", dimension, base.scale**exponent.constant)


def minus(term: Term) -> Term:
    _need_numbers("negate", term)
    constant = -term.constant if isinstance(term.constant, float) else None
    return replace(term, run=_applied(operator.neg, term), constant=constant)


def compare(sign: str, left: Term, right: Term) -> Term:
    left, right = matched("compare", left, right)
    if left.sort in ("number", "absolute"):
        return Term(_both(runtime.COMPARISONS[sign], left, right), "flag")
    if sign not in ("==", "!="):
        raise ExpressionError(f"{left.describe()} has no order: compare it with == or !=")
    for name, value in ((left, right), (right, left)):
        if name.choices and value.constant is not None and value.constant not in name.choices:
            raise ExpressionError(f'this is never "{value.constant}": choose from {", ".join(name.choices)}')
    return Term(_both(operator.eq if sign == "==" else operator.ne, left, right), "flag")


def choose(condition: Term, then: Term, otherwise: Term) -> Term:
    then, otherwise = matched("alternate", then, otherwise)
    return replace(then, run=runtime.chosen(need_flag(condition).run, then.run, otherwise.run), constant=None)


def kelvin(term: Term) -> Term:
    if term.sort != "absolute":
        raise ExpressionError(f"kelvin(…) takes an absolute temperature, not {term.describe()}")
    return of_kind(_applied(lambda value: value + kinds.ZERO_CELSIUS, term), kinds.RISE)


def _ordered(*terms: Term) -> list[Term]:
    if terms[0].sort in ("flag", "text"):
        raise ExpressionError(f"{terms[0].describe()} has no order: use numbers here")
    return matched("compare", *terms)


def _extreme(function: Callable[[Any, Any], Any], *terms: Term) -> Term:
    return reduce(lambda a, b: replace(a, run=_both(function, a, b), constant=None), _ordered(*terms))


def _over_phases(function: Callable[[Any], Any], term: Term) -> Term:
    return replace(term, run=_applied(function, _ordered(term)[0]), constant=None)


def _absolute_value(term: Term) -> Term:
    _need_numbers("take the size of", term)
    return replace(term, run=_applied(abs, term), constant=None)


def _of_plain(name: str, function: Callable[[Any], Any]) -> Callable[[Term], Term]:
    return lambda term: Term(_applied(function, _plain(f"take {name} of", term)), "number")


def _clamped(*terms: Term) -> Term:
    value, low, high = terms
    return _extreme(np.minimum, _extreme(np.maximum, value, low), high)


# name -> (fewest arguments, most arguments, operation)
Function = tuple[int, int, Callable[..., Term]]
FUNCTIONS: dict[str, Function] = {
    "min": (2, 8, lambda *terms: _extreme(np.minimum, *terms)),
    "max": (2, 8, lambda *terms: _extreme(np.maximum, *terms)),
    "clamp": (3, 3, _clamped),
    "abs": (1, 1, _absolute_value),
    "sqrt": (1, 1, lambda term: power(term, of_kind(lambda _: 0.5, kinds.RATIO, 0.5))),
    "exp": (1, 1, _of_plain("exp", np.exp)),
    "ln": (1, 1, _of_plain("ln", np.log)),
    "log10": (1, 1, _of_plain("log10", np.log10)),
    "kelvin": (1, 1, kelvin),
    "known": (1, 1, lambda term: Term(runtime.is_known(term.run), "flag")),
}
PHASE_FUNCTIONS: dict[str, Function] = {
    "highest": (1, 1, lambda term: _over_phases(np.max, term)),
    "lowest": (1, 1, lambda term: _over_phases(np.min, term)),
    "any": (1, 1, lambda term: Term(_applied(runtime.any_true, need_flag(term)), "flag")),
    "all": (1, 1, lambda term: Term(_applied(runtime.all_true, need_flag(term)), "flag")),
}
