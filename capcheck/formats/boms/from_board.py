"""A board's or a netlist's capacitors as entries: like parts on one pair of nets make one."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

from ...files.sources import Source
from ..boards import Component, read_components
from ..boards.nets import Nets, plus_pin
from ..part_numbers import without_packing
from ..tables.headers import split_header
from .columns import Table, role_of
from .describing import describe
from .designators import MAX_DESIGNATORS
from .entries import Bom, Entry
from .kind import has_polarity
from .ratings import tidy
from .rows import Row, row_from

_MAY_BE_CAPACITOR = re.compile(r"(?i)[0-9]*[CE]|REF\*")
_PAD_1_IS_PLUS = re.compile(r"(?:^|:)CP_(?:Radial|Elec|Axial)")


def read_board(source: Source, kind: str) -> Bom:
    components, note = read_components(source, kind)
    if len(components) > MAX_DESIGNATORS:
        raise source.at().error(f"this {kind} has over {MAX_DESIGNATORS:,} designators: use one board of the panel")
    uses = Counter(component.ref for component in components)
    # A netlist lists pins by designator, so it cannot tell two parts of one name apart.
    entries = [
        _entry(part, repeated=uses[part.ref] > 1, pins_known=kind == "board" or uses[part.ref] == 1)
        for part in components
    ]
    entries.sort(key=lambda entry: _in_order(entry.label))
    entries = _joined(_facing_one_way(entries), uses)
    return Bom(tuple(entries), (note,) if note else (), "board file" if kind == "board" else "netlist")


def _in_order(ref: str) -> list[str]:
    return [piece.zfill(12) if piece.isdecimal() else piece for piece in re.split("([0-9]+)", ref)]


def _row(part: Component) -> Row:
    """Its fields, read as the cells of a BOM with those headers."""
    roles = ["other" if role in ("refs", "board") else role for role in map(role_of, part.fields)]
    units = [split_header(name)[1] for name in part.fields]
    table = Table(("value", "footprint", *roles), (None, None, *units), [], [], True)
    row = row_from(table, [part.value, part.footprint, *part.fields.values()], part.line)
    row.refs = (part.ref,) if part.ref else ()
    if _MAY_BE_CAPACITOR.match(part.ref):  # a choke on a can's footprint is still a choke
        row.cells += [("library", tidy(text)) for text in part.library if text]
    row.fitted &= part.fitted
    row.fitted_doubt = row.fitted_doubt or part.fitted_doubt
    return row


def _entry(part: Component, *, repeated: bool, pins_known: bool) -> Entry:
    row = _row(part)
    entry = describe(row, f"line {part.line}", "")
    if entry.kind == "not a capacitor":
        return entry
    remarks = [f"more than one part is called {part.ref}"] if repeated else []
    names = sorted({pin.net for pin in part.pins}) if pins_known else []
    if len(names) != 2:
        remarks.append(f"it is on {len(names)} nets, not 2" if names[1:] else "its two nets are not known")
        return replace(entry, remarks=(*entry.remarks, *remarks), footprint=part.footprint)
    plus, polar, doubt = plus_pin(part.pins), has_polarity(row, entry.kind), None
    nets = Nets(*(names[::-1] if plus and plus.net == names[1] else names))
    if not (polar and plus):
        nets = Nets(nets.minus, nets.plus) if nets.seem_reversed else nets
        remarks += ["its pads do not say which is plus: check which way round it is"] if polar else []
    elif nets.seem_reversed:
        pad = "pad 1, the plus in KiCad's libraries," if plus.number == "1" else f"its plus, pad {plus.number},"
        doubt = f"{pad} is on {nets.plus}, and the other on {nets.minus}"
    elif plus.number == "2" and _PAD_1_IS_PLUS.search(part.footprint):
        doubt = "its symbol has plus on pin 2, but its footprint marks pad 1"
    return replace(
        entry,
        remarks=(*entry.remarks, *remarks),
        nets=nets,
        polar=bool(polar and plus),
        polarity_doubt=doubt,
        footprint=part.footprint,
    )


def _facing_one_way(entries: list[Entry]) -> list[Entry]:
    """Of two parts that face opposite ways across the same nets one is reversed, whatever the nets are called."""
    facing = {e.nets: e for e in reversed(entries) if e.nets and e.polar and e.fitted and e.may_be_electrolytic}
    ways = set(facing)
    turned = []
    for entry in entries:
        if nets := entry.nets:
            other = Nets(nets.minus, nets.plus)
            if not entry.polar:
                entry = replace(
                    entry, nets=other if other in ways and nets not in ways and not other.seem_reversed else nets
                )
                ways.add(entry.nets or nets)
            elif other in facing and not (entry.polarity_doubt or other.seem_reversed):
                doubt = f"its plus is on {nets.plus}, but that of {facing[other].label} is on {nets.minus}"
                entry = replace(entry, polarity_doubt=doubt)
        turned.append(entry)
    return turned


def _joined(entries: list[Entry], uses: Counter[str]) -> list[Entry]:
    groups: dict[object, list[Entry]] = defaultdict(list)
    for index, entry in enumerate(entries):
        joins = entry.nets and entry.may_be_electrolytic and uses[entry.label] == 1
        groups[_likeness(entry) if joins else index].append(entry)
    return [replace(group[0], refs=tuple(ref for entry in group for ref in entry.refs)) for group in groups.values()]


def _likeness(entry: Entry) -> Entry:
    """All that is known of the part, without how it was spelt. With no number, the footprint must agree too."""
    return replace(
        entry,
        place="",
        refs=(),
        text="",
        value="" if entry.capacitances else entry.value,
        numbers=tuple(map(without_packing, entry.numbers[:1])),
        manufacturer=None if entry.numbers else entry.manufacturer,
        from_number=(),
        footprint="" if entry.numbers else entry.footprint.rpartition(":")[2],
    )
