"""The components of a KiCad board or netlist, each with its fields and the nets on its pins."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ...files.sources import Source
from ...files.text import decode
from .tree import Node, read_brackets, read_xml

_BOARD_NODES = "kicad_pcb version module footprint descr tags fp_text property attr variant pad net pinfunction"
_NETLIST_NODES = (
    "export components comp ref value footprint description fields field name property libsource lib part variants "
    "libparts libpart aliases alias pins pin num nets net code node pinfunction"
)
_FIRST_WITH_DNP_ATTRIBUTE = "20230410"  # KiCad 7 kept the mark as an empty property
_OF_THE_LIBRARY = ("ki_keywords", "ki_fp_filters")
_NOT_OF_THE_PART = re.compile(
    r"(?i)reference|value|footprint|sheet ?(name|file)|ki_locked|exclude_from_\w+|(sim\.|spice_).*"
)


class Pin(NamedTuple):
    number: str
    function: str  # the name of the symbol's pin, such as +
    net: str


class Component(NamedTuple):
    line: int
    ref: str
    value: str
    footprint: str
    fields: dict[str, str]
    library: tuple[str, ...]  # what the libraries say of its symbol and footprint, and so of many parts
    pins: tuple[Pin, ...]  # those on a net
    fitted: bool
    fitted_doubt: str | None


def read_components(source: Source, kind: str) -> tuple[list[Component], str | None]:
    """Also a note, if the file's encoding was a guess."""
    text, note = decode(source)
    if (conflict := text.find("\n<<<<<<< ")) >= 0:
        raise source.at(text.count("\n", 0, conflict) + 2).error("this file holds a merge conflict: resolve it first")
    if kind == "board":
        return list(_of_board(read_brackets(source, text, _BOARD_NODES))), note
    top = read_xml(source, text) if kind == "XML netlist" else read_brackets(source, text, _NETLIST_NODES)
    if not any(top.all("components")):
        raise source.at().error("this netlist has no list of components: export it again from KiCad")
    return list(_of_netlist(top)), note


def _of_board(board: Node) -> Iterator[Component]:
    net_names = {net.words[0]: net.words[1] for net in board.all("net") if len(net.words) > 1}
    version = board.text("version").zfill(8)
    footprints = [(node, _pairs(node, "property")) for node in board.children if node.name in ("module", "footprint")]
    # A field of the user's own with that name is filled in somewhere.
    empty_dnp_marks = version < _FIRST_WITH_DNP_ATTRIBUTE and not any(fields.get("dnp") for _, fields in footprints)
    for node, fields in footprints:
        texts, flags = _pairs(node, "fp_text"), node.text("attr").split()
        pins = [
            Pin(pad.words[0], pad.text("pinfunction"), _net_name(net, net_names))
            for pad in node.all("pad")
            for net in pad.all("net")
            if pad.words and net.words
        ]
        yield _component(
            node,
            (fields.get("Reference") or texts.get("reference", ""), fields.get("Value") or texts.get("value", "")),
            next(iter(node.words), ""),
            fields,
            (node.text("descr"), node.text("tags")),
            pins,
            dnp="dnp" in flags or (empty_dnp_marks and "dnp" in fields),
            off_bom="exclude_from_bom" in (*flags, *fields) or "virtual" in flags,
        )


def _net_name(net: Node, by_number: dict[str, str]) -> str:
    """A pad gives its net's number, its name, or both."""
    return net.words[1] if len(net.words) > 1 else by_number.get(net.words[0], net.words[0])


def _pairs(node: Node, name: str) -> dict[str, str]:
    return {child.words[0]: child.words[1] for child in node.all(name) if len(child.words) > 1}


def _of_netlist(netlist: Node) -> Iterator[Component]:
    pin_names = {
        (symbol.text("lib"), name): {pin.text("num"): pin.text("name") for pin in symbol.all("pins", "pin")}
        for symbol in netlist.all("libparts", "libpart")
        for name in (symbol.text("part"), *(alias.text() for alias in symbol.all("aliases", "alias")))
    }
    connected = defaultdict(list)
    for net in netlist.all("nets", "net"):
        name = net.text("name") or f"Net {net.text('code')}"
        for node in net.all("node"):
            connected[node.text("ref")].append(Pin(node.text("pin"), node.text("pinfunction"), name))
    for node in netlist.all("components", "comp"):
        ref, symbol = node.text("ref"), node.text("libsource", "part")
        names = pin_names.get((node.text("libsource", "lib"), symbol), {})
        # A mark is a property with no value; a field of the user's has one, if only an empty one.
        marks = {mark.text("name") for mark in node.all("property") if not any(mark.all("value"))}
        fields = {"Description": node.text("description") or node.text("libsource", "description")}
        fields |= {field.text("name"): field.text("value") for field in node.all("property") if field.text("value")}
        fields |= {field.text("name"): field.text() for field in node.all("fields", "field") if field.text()}
        yield _component(
            node,
            (ref, node.text("value")),
            node.text("footprint"),
            fields,
            (symbol,),
            [pin._replace(function=names.get(pin.number) or pin.function) for pin in connected.pop(ref, ())],
            dnp="dnp" in marks,
            off_bom="exclude_from_bom" in marks,
        )


def _component(
    node: Node,
    ref_and_value: tuple[str, str],
    footprint: str,
    fields: dict[str, str],
    library: tuple[str, ...],
    pins: list[Pin],
    *,
    dnp: bool,
    off_bom: bool,
) -> Component:
    ref, value = ref_and_value
    value = re.sub(r"\$\{([^{}]*)\}", lambda variable: fields.get(variable[1], variable[0])[:200], value[:1000])
    library += tuple(fields.get(name, "") for name in _OF_THE_LIBRARY)
    own = {
        name: text
        for name, text in fields.items()
        if text.strip("~ ") and name not in _OF_THE_LIBRARY and not _NOT_OF_THE_PART.fullmatch(name)
    }
    fitted, doubt = not dnp, None
    if dnp and any(child.name in ("variant", "variants") for child in node.children):
        fitted, doubt = True, "it may be fitted only in a variant"
    elif off_bom:
        doubt = "it may not be fitted (it is excluded from the BOM)"
    on_nets = tuple(pin for pin in pins if pin.net and "unconnected-(" not in pin.net)
    return Component(node.line, ref.strip(), value.strip("~ "), footprint, own, library, on_nets, fitted, doubt)
