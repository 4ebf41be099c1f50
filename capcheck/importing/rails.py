"""Each pair of nets that has an electrolytic across it is a rail."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ..formats.boards.nets import Nets, named_voltage, short_name
from ..formats.boms import Entry
from ..quantities import kinds
from ..quantities.show import show
from .yaml_text import one_line


class Rail(NamedTuple):
    name: str
    nets: Nets
    beside: dict[str, list[str]]  # the designators of its other capacitors, by their value
    in_series_with: str | None  # the rail whose plus is this one's minus, if that net may float

    @property
    def offered_voltage(self) -> str | None:
        """What the nets' names say, which only the user can confirm."""
        volts = self.nets.named_voltage or 0
        return show(volts, kinds.VOLTAGE, 6).replace(",", "") if volts > 0 else None


def rails_of(entries: Sequence[Entry]) -> dict[Nets, Rail]:
    wired = [(entry.nets, entry) for entry in entries if entry.nets and entry.fitted]
    names: dict[Nets, str] = {}
    taken: set[str] = set()
    beside: dict[frozenset[str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for nets, entry in wired:
        if not entry.may_be_electrolytic:
            beside[frozenset(nets)][entry.value or "no value"] += entry.refs
        elif nets not in names:
            names[nets] = _free_name(nets, taken)
    below = {nets.plus: nets for nets in names if named_voltage(nets.plus) is None}
    return {
        nets: Rail(name, nets, beside[frozenset(nets)], names[under] if under and under.minus != nets.plus else None)
        for nets, name in names.items()
        for under in [below.get(nets.minus)]
    }


def _free_name(nets: Nets, taken: set[str]) -> str:
    """Short where that is enough: two sheets may each have a net of one name."""
    plus, minus = map(short_name, nets)
    name = _printable(plus if minus == "GND" else f"{plus} to {minus}")
    if name.casefold() in taken:
        name = _printable(str(nets))
    if name.casefold() in taken:
        name = f"{name} ({len(taken) + 1})"
    taken.add(name.casefold())
    return name


def _printable(name: str) -> str:
    """A spec takes a name that starts as `TODO` or `?` does for a gap, and `null` for nothing."""
    name = one_line(name[:100])
    return f"Rail {name}".strip() if name.lower().startswith(("todo", "tbd", "?", "null", "~")) or not name else name
