"""A draft as JSON, and as a few lines for the terminal."""

import json
import textwrap

from .draft import Draft

_WIDTH = 79


def as_json(draft: Draft) -> str:
    """One item for each row of a BOM, or for like parts on one pair of nets, in F and V."""
    capacitors = [
        {
            "refs": list(capacitor.entry.refs),
            "part": capacitor.number,
            "capacitance": capacitor.capacitance,
            "rated_voltage": capacitor.rated_voltage,
            "certain": not capacitor.doubts,
            "nets": capacitor.entry.nets,
        }
        for capacitor in draft.capacitors
    ]
    return json.dumps({"capacitors": capacitors}, indent=2) + "\n"


def summary(draft: Draft) -> str:
    sure = [capacitor for capacitor in draft.capacitors if not capacitor.doubts]
    count = sum(len(capacitor.entry.refs) or 1 for capacitor in sure)
    known = sum(capacitor.library is not None for capacitor in sure)
    found = f"Found {_counted(count, 'aluminium electrolytic')}"
    if sure:
        found += f" in {_counted(len(sure), 'row' if draft.noun == 'BOM' else 'bank')}"
    if rails := {capacitor.entry.nets for capacitor in sure} - {None}:
        found += f" on {_counted(len(rails), 'rail')}"
    lines = [found + (f", {known} with a known part." if known else ".")]
    for capacitor in draft.capacitors:
        about = f"{capacitor.entry.label} ({capacitor.entry.place})"
        if capacitor.entry.polarity_doubt:
            lines.append(f"Warning: {about} may be reversed: {capacitor.entry.polarity_doubt}")
        lines += [f"Unsure: {about}: {'; '.join(capacitor.doubts)}"] if capacitor.doubts else []
        lines += [f"Note: {about}: {remark}" for remark in capacitor.entry.remarks]
        if taken := capacitor.from_number:
            lines.append(f"Note: {about}: {', '.join(taken.values())} read from the part number {capacitor.number}")
    if offered := [f"{rail.offered_voltage} on {rail.name}" for rail in draft.rails.values() if rail.offered_voltage]:
        lines.append(f"To confirm, from the names of nets: {'; '.join(offered)}")
    lines += [f"Not fitted: {entry.label} ({entry.place})" for entry in draft.not_fitted]
    lines += [f"Note: {note}" for note in draft.notes]
    return "\n".join(textwrap.fill(line, _WIDTH, subsequent_indent="  ", break_on_hyphens=False) for line in lines)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
