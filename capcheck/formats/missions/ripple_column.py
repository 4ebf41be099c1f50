"""The frequency of a log's ripple, wherever it is stated."""

import re
from dataclasses import replace

import numpy as np

from ...model import fields as f
from ...model.mission_file import MissionFile
from ...problems import Location
from ...quantities import kinds
from ...quantities.parse import split_condition
from ..tables.columns import Column
from ..tables.headers import split_header

_FREQUENCY_IN_HEADER = re.compile(r"(?i)(?:@|\bat\s|,)?\s*([0-9][0-9.,]*\s*[km]?hz)")


def without_frequency(column: Column) -> Column:
    """`Ripple (A @ 100 kHz)` is the ripple, in A."""
    if not _FREQUENCY_IN_HEADER.search(column.header):
        return column
    name, unit = split_header(re.sub(r"[(\[]\s*[)\]]", "", _FREQUENCY_IN_HEADER.sub("", column.header)))
    return replace(column, name=name, unit=unit or (None if "hz" in (column.unit or "").lower() else column.unit))


def ripple_frequency(roles: dict[str, Column], options: MissionFile, at: Location, notes: list[str]) -> float | None:
    """From the spec, the header, the cells or a column of its own: they must all agree."""
    if "ripple" not in roles:
        roles.pop("frequency", None)
        if options.ripple_frequency:
            raise at.error("the file has no ripple column: remove `ripple_frequency`, or name one under `columns`")
        return None
    column = roles["ripple"]
    stated = set(_FREQUENCY_IN_HEADER.findall(column.header))
    if re.search(r"[@＠]| at ", "\n".join(column.cells)):
        pairs = [split_condition(cell) for cell in column.cells]
        stated |= {condition for _, condition in pairs if condition}
        roles["ripple"] = replace(column, cells=[amount for amount, _ in pairs])
    try:
        found = {f.quantity(text, kinds.FREQUENCY) for text in sorted(stated)}
    except ValueError as error:
        raise column.at().error(f"{column.label}: {error}") from None
    if "frequency" in roles and (not options.ripple_frequency or "ripple" in roles["frequency"].words):
        hertz = roles["frequency"].values(
            kinds.FREQUENCY, "put its unit in the header, in brackets: Hz, kHz or MHz", notes
        )
        found |= set(np.unique(hertz[hertz > 0]).tolist())
    else:
        roles.pop("frequency", None)
    found = {float(f"{value:.10g}") for value in found | {options.ripple_frequency or 0.0} if value}
    if len(found) > 1:
        raise column.at().error(
            "the ripple is given at more than one frequency, and a log takes one: "
            "keep one, here or as `ripple_frequency`, or write the phases in the spec"
        )
    return next(iter(found), None)
