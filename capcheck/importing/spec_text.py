"""Write a draft as a commented spec."""

from collections.abc import Iterator

from .draft import NEEDED, Capacitor, Draft
from .rails import Rail
from .yaml_text import MEANS_MORE, comment, flow, gap, one_line, quoted, remarked

_FIRST_KEYS = ("manufacturer", "technology", *NEEDED)
_INTRODUCTION = (
    "# Started by `capcheck import`. Replace each value marked as still to do: `capcheck check` lists those left."
)
_WIRED = """\
# Each pair of nets is a rail, and like parts on one rail are a bank. A rail's banks share its ripple.
# In place of a rail's voltage and ripple, you may describe what drives it under `circuits`."""
_NOT_WIRED = """\
# A BOM does not say how parts are wired, so each capacitor has a bank of its own. Where several share
# one ripple current, join them in one bank: list their refs, and add `parallel` or `series`."""
_RIPPLE_HINT = "rms, as in 0.8 A @ 100 kHz; 0 A for none"


def as_spec(draft: Draft, design_name: str, bom_path: str) -> str:
    lines = [
        _INTRODUCTION,
        _WIRED if draft.rails else _NOT_WIRED,
        "capcheck: 1",
        f"design: {{name: {quoted(design_name)}}}",
        f"bom: {quoted(bom_path)}",
        "",
        "requirements:",
        gap("  life", "calendar time, as in 10 years"),
        gap("ambient", "the air around the cans, as in 55 °C; or write a `mission`"),
    ]
    if draft.rails:
        lines += ["", "rails:", *(line for rail in draft.rails.values() for line in _rail(rail))]
    written: list[str] = []
    parts: dict[str, tuple[str, Capacitor]] = {}  # by the name in lower case
    alike: dict[tuple[str, ...], str] = {}
    banks: list[str] = []
    bank_names: set[str] = set()
    for capacitor in sorted(draft.capacitors, key=lambda capacitor: bool(capacitor.doubts)):
        name = _part_name(capacitor, parts)
        if capacitor.entry.footprint and not capacitor.number:  # they would be one row of the board's BOM
            name = alike.setdefault((capacitor.entry.text, repr(capacitor.keys), repr(capacitor.gaps)), name)
        if name.casefold() not in parts:
            parts[name.casefold()] = name, capacitor
            written += _part(name, capacitor, draft.noun)
        rail = draft.rails[capacitor.entry.nets] if capacitor.entry.nets else None
        banks += _banks(capacitor, name, rail, bank_names)
    lines += ["", "parts:", *written] if written else []
    lines += ["", "banks:", *banks[1:]]
    if draft.not_fitted:
        lines += ["", "# Left out, as not fitted:"]
        lines += [line for e in draft.not_fitted for line in comment(f"{e.label} ({e.place}): {e.text}", "")]
    return "\n".join(lines) + "\n"


def _rail(rail: Rail) -> Iterator[str]:
    yield f"  {quoted(rail.name)}:"
    yield from comment(f"Plus on {rail.nets.plus}, minus on {rail.nets.minus}.", "    ")
    if rail.in_series_with:
        yield from comment(
            f"It stands on the rail {rail.in_series_with}. If only these parts hold the net between them, they do not "
            "share the voltage evenly: make them one bank, with `series`, on one rail.",
            "    ",
        )
    if rail.offered_voltage:
        yield gap("    voltage", f"confirm {rail.offered_voltage}, from the net's name; or give the highest DC")
    else:
        yield gap("    voltage", "the highest DC across the rail")
    yield gap("    ripple", _RIPPLE_HINT)
    if rail.beside:
        listed = "; ".join(f"{', '.join(refs)} ({value})" for value, refs in rail.beside.items())
        yield from comment(f"Other capacitors on these nets: {listed}.", "    ")
        yield "    # To let them take their share of the ripple, add `beside` with their effective values."


def _part_name(capacitor: Capacitor, parts: dict[str, tuple[str, Capacitor]]) -> str:
    """Rows share a part only when they give the same number and the same figures."""
    entry = capacitor.entry
    name = one_line(capacitor.number or f"Part of {entry.refs[0] if entry.refs else entry.place}")
    if MEANS_MORE.fullmatch(name):
        name = f"Part {name}"
    while name.casefold() in parts:
        written, other = parts[name.casefold()]
        if capacitor.number and (other.keys, other.gaps) == (capacitor.keys, capacitor.gaps):
            return written
        name += f" ({one_line(entry.place)})"
    return name


def _part(name: str, capacitor: Capacitor, noun: str) -> Iterator[str]:
    yield f"  {quoted(name)}:"
    if capacitor.entry.text:
        yield from comment(f"The {noun}, {capacitor.entry.place}: {capacitor.entry.text}", "    ")
    for key in dict.fromkeys((*_FIRST_KEYS, *capacitor.keys)):
        value = capacitor.keys.get(key)
        if key in capacitor.gaps:
            yield gap(f"    {key}", capacitor.gaps[key])
        elif key == "assumed" and isinstance(value, list):
            yield "    assumed:"
            yield from (f"      - {quoted(note)}" for note in value)
        elif key in capacitor.from_number:
            yield remarked(f"    {key}: {flow(value)}", "from the part number")
        elif value is not None:
            yield f"    {key}: {flow(value)}"
    if capacitor.gaps.keys() & {"rated_life", "rated_ripple"}:
        yield "    # Or delete the line of the life or ripple rating: the check then gives the least that would pass."
    if "life_includes_ripple" not in capacitor.keys:
        yield "    # Add `life_includes_ripple: true` if the data sheet rates the life with ripple applied."
    if "ripple_multipliers" not in capacitor.keys:
        yield "    # Add `ripple_multipliers` if your ripple is at a lower frequency than the rating."


def _banks(capacitor: Capacitor, part: str, rail: Rail | None, taken: set[str]) -> Iterator[str]:
    entry = capacitor.entry
    yield ""
    if entry.polarity_doubt:
        yield from comment(f"WARNING: {entry.label} may be reversed: {entry.polarity_doubt}.", "  ")
    if capacitor.doubts:
        yield from comment(f"UNSURE: {entry.label}: {'; '.join(capacitor.doubts)}.", "  ")
        if entry.kind_doubt in capacitor.doubts:
            what = "bank, its part and any rail left empty" if rail else "banks and its part"
            yield f"  # If it is not an aluminium electrolytic, delete its {what}."
    for remark in entry.remarks:
        yield from comment(f"Note: {remark}.", "  ")
    for refs in [entry.refs] if rail or not entry.refs else [(ref,) for ref in entry.refs]:
        name = stem = one_line(refs[0]) if refs else part
        repeats = 1
        while name.casefold() in taken:
            repeats += 1
            name = f"{stem} ({one_line(entry.board) if entry.board and repeats == 2 else repeats})"
        taken.add(name.casefold())
        yield f"  {quoted(name)}:"
        if refs:
            yield f"    refs: {flow(refs)}"
        yield f"    part: {quoted(part)}"
        if len(refs) > 1:
            yield f"    parallel: {len(refs)}"
        if rail:
            yield f"    rail: {quoted(rail.name)}"
        else:
            yield gap("    voltage", "DC across the bank, as in 24 V")
            yield gap("    ripple", _RIPPLE_HINT)
