"""The catalogue of facts, and the lazy look-up through which rules and models read them."""

from collections.abc import Callable, Iterable
from functools import cache, wraps
from typing import Any, NamedTuple, TypeVar

from ..expressions import Term, flag_term, number_term, text_term
from ..model.design import BankCase
from ..model.pack import Pack, Subject
from ..model.part import Part
from ..physics.arrays import Array
from ..problems import Missing
from ..quantities.kinds import Kind

Value = TypeVar("Value")
FactType = Kind | type[bool] | type[str] | tuple[str, ...]  # a tuple: text with these values


class Fact(NamedTuple):
    type: FactType
    about: str
    compute: Callable[["BankFacts"], Any]
    key: str | None  # the bank's key that a finding on this fact points to
    for_models: bool


CATALOGUE: dict[str, Fact] = {}
KEPT_WHEN_AGED: dict[str, Callable[["BankFacts"], Any]] = {}  # look-ups, by the name that their value is held under


class Facts(dict[str, Any]):
    """Values by name, each worked out when first read. What cannot be worked out raises `Missing`."""

    def __init__(self, part: Part, notes: Iterable[str]) -> None:
        super().__init__()
        self.part = part
        self.assumptions: dict[str, None] = dict.fromkeys(notes)

    def assume(self, text: str) -> None:
        self.assumptions[text] = None

    def if_known(self, name: str) -> Any:
        try:
            return self[name]
        except Missing:
            return None


class BankFacts(Facts):
    """A value is one number, or an array with one for each phase."""

    def __init__(self, case: BankCase, pack: Pack, heat_scale: Array | float = 1.0) -> None:
        super().__init__(case.part, case.notes)
        self.case, self.pack = case, pack
        self.bank, self.phases = case.bank, case.phases
        self.heat_scale = heat_scale  # on ESR × Rth: for aged parts and for Monte Carlo
        self.doubts: dict[str, str] = {}  # facts that may be too kind: they can fail a rule but not pass it
        self.corners: dict[
            str, Callable[[], str | None]
        ] = {}  # facts that say themselves where they are at their worst
        self.restated = list(case.restated)
        self.is_waived: Callable[[str], bool] = lambda rule_id: False
        self._missing: dict[str, Missing] = {}

    def __missing__(self, name: str) -> Any:
        return self.remember(name, CATALOGUE[name].compute)

    def remember(self, name: str, compute: Callable[["BankFacts"], Value]) -> Value:
        if name in self._missing:
            raise self._missing[name].with_traceback(None)
        try:
            value = self[name] = compute(self)
        except Missing as error:
            self._missing[name] = error
            raise
        return value

    def once_as(self, name: str, compute: Callable[["BankFacts"], Value]) -> Value:
        """As `once`, for a value whose name depends on its arguments."""
        value: Value = self[name] if name in self else self.remember(name, compute)
        return value

    def with_heat_scale(self, factor: float) -> "BankFacts":
        """The same bank with more ESR. What does not depend on the loss is carried over."""
        scaled = BankFacts(self.case, self.pack, self.heat_scale * factor)
        scaled.update({name: self[name] for name in KEPT_WHEN_AGED if name in self})
        return scaled

    def parameter(self, name: str) -> float:
        return float(self.pack.parameters[name].value)


def once(compute: Callable[[BankFacts], Value]) -> Callable[[BankFacts], Value]:
    """Work a value out once for each bank."""
    name = f"{compute.__module__}.{compute.__name__}"

    @wraps(compute)
    def look_up(facts: BankFacts) -> Value:
        value: Value = facts[name] if name in facts else facts.remember(name, compute)
        return value

    look_up.__qualname__ = name
    return look_up


def fact(
    type_: FactType, *, key: str | None = None, for_models: bool = True
) -> Callable[[Callable[[BankFacts], Value]], Callable[[BankFacts], Value]]:
    """Enter a function in the catalogue, under its name and with its docstring."""

    def enter(compute: Callable[[BankFacts], Value]) -> Callable[[BankFacts], Value]:
        name = compute.__name__
        CATALOGUE[name] = Fact(type_, " ".join((compute.__doc__ or "").split()), compute, key, for_models)

        def look_up(facts: BankFacts) -> Value:
            value: Value = facts[name]
            return value

        look_up.__qualname__ = name
        return look_up

    return enter


def kept_when_aged(look_up: Callable[[BankFacts], Value]) -> Callable[[BankFacts], Value]:
    """Over `fact` or `once`: `heat_scale` has no bearing on the value, so the aged bank need not work it out again."""
    KEPT_WHEN_AGED[look_up.__qualname__] = look_up
    return look_up


def has_worked_out(facts: BankFacts, look_up: Callable[[BankFacts], Any]) -> bool:
    return look_up.__qualname__ in facts


def need(value: Value | None, key: str, owner: str) -> Value:
    if value is None:
        raise Missing(f"add `{key}` to the {owner}")
    return value


def terms_of(name: str, type_: FactType) -> tuple[Term, ...]:
    if isinstance(type_, Kind):
        return number_term(name, type_)
    return flag_term(name) if type_ is bool else text_term(name, type_ if isinstance(type_, tuple) else ())


@cache
def design_subject() -> Subject:
    names = {name: terms_of(name, entry.type) for name, entry in CATALOGUE.items()}
    return Subject("default", names, {name: names[name] for name, entry in CATALOGUE.items() if entry.for_models})
