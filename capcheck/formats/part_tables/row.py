"""One row of a part table as a part. What the row does not state plainly is left out, with a note."""

import re
from functools import lru_cache
from typing import Any

from ...quantities import kinds
from ...quantities.kinds import Kind
from ...quantities.parse import QuantityError, read_quantity
from .. import part_numbers
from .cells import Figure
from .columns import OWN_KEYS, Column

_ROOM = (20.0, 25.0)  # °C, at which data sheets state ESR
_SIMPLE = ("surge_voltage", "esl", "leakage", "weight", "diameter", "price")
_COPIED = OWN_KEYS - {"technology"}
_OTHER_KIND = re.compile(r"(?i)\b(tant|niobium|cer\b|ceramic|mlcc|film|super ?cap|edlc|double layer|mica\b)")
_BIPOLAR = re.compile(r"(?i)\b(bi|non)[- ]?polar")
_DISCONTINUED = re.compile(r"(?i)\beol\b|obsolete|discontinued|end of life|nrnd|not (recommended )?for new|last time")
_TERMINALS = {
    "snap-in": re.compile(r"(?i)snap"),
    "screw": re.compile(r"(?i)screw"),
    "smd": re.compile(r"(?i)\bsm[dt]\b|surface|chip"),
    "axial": re.compile(r"(?i)axial"),
    "radial": re.compile(r"(?i)radial"),
}
_DEGREES = re.compile(r"((?<![0-9CF])(?<![0-9CF] )-|\+)? ?([0-9]+)(?:[.,]0+)? ?(° ?[CF]|[CF]\b)?")
_TWO_SIZES = re.compile(
    r"[øØφΦϕD]? ?([0-9]+(?:[.,][0-9]{1,2})?) ?(?:mm)? ?[xX×*] ?L? ?([0-9]+(?:[.,][0-9]{1,2})?) ?L? ?(mm)?"
)
_DIAMETER = re.compile(r"(?i)dia\w* \(([0-9]+(?:[.,][0-9]{1,2})?) ?mm\)$")
_AXIAL_SIZE = re.compile(r"(?i)dia\w* x .* L \(([0-9.]+) ?mm x ([0-9.]+) ?mm\)$")


class Unusable(Exception):
    """The row is not read. The text says why, in words that other rows can share."""


class PartRow:
    """`typed` holds the part's keys as a spec would write them."""

    def __init__(self, texts: dict[str, list[tuple[Column, str]]], figures: dict[Column, dict[str, Figure]]) -> None:
        self._texts, self._figures = texts, figures
        self.typed: dict[str, Any] = {}
        self.notes: list[str] = []
        self.name = self.text("number") or self.text("any number")

    def text(self, role: str) -> str:
        return self._texts[role][0][1] if role in self._texts else ""

    def joined(self, *roles: str) -> str:
        return " | ".join([text for role in roles for _, text in self._texts.get(role, ())])

    def figures(self, role: str) -> list[tuple[Column, Figure]]:
        if role not in self._texts:
            return []
        return [(column, self._figures[column][text]) for column, text in self._texts[role]]

    def read(self) -> None:
        if not self.name:
            raise Unusable("no part number")
        self._read_kind()
        for key in ("capacitance", "rated_voltage"):
            self._read_required(key)
        rated = self._read_temperatures()
        self._read_life(rated)
        self._read_ripple(rated)
        self._read_esr()
        self._read_impedance()
        self._read_size()
        self._read_others()

    def _read_kind(self) -> None:
        words = self.joined("kind", "description", "technology")
        family = part_numbers.family(self.name)
        if _OTHER_KIND.search(words) or family == "other":
            raise Unusable("not an aluminium electrolytic")
        said = "hybrid" if "hyb" in words.lower() else "polymer" if "poly" in words.lower() else None
        if "technology" in self._texts and said is None:
            self.typed["technology"] = self.text("technology")
        elif said and family == "wet" and "technology" not in self._texts:
            self.notes.append(f"the table calls it {said}, but its number is of a wet series: it is taken as wet")
        elif family == "hybrid" and "technology" not in self._texts:
            self.typed["technology"] = family
        elif said or family == "polymer":
            self.typed["technology"] = said or family
        elif family == "solid":
            raise Unusable("polymer or hybrid, and no `technology` column says which")
        if _BIPOLAR.search(self.joined("polarity", "kind", "description")):
            self.notes.append("the part is bipolar, but no reverse voltage is credited: it is checked as a polar one")
        if _DISCONTINUED.search(self.joined("status")):
            self.notes.append(
                f"the table marks the part as discontinued or not for new designs ({self.text('status')})"
            )

    def _read_required(self, key: str) -> None:
        stated = self.figures(key)
        if not stated:
            raise Unusable(f"no {key}")
        figure = next((figure for _, figure in stated if not figure.unitless), None)
        if figure is None:
            raise Unusable(f"no unit for the {key}: add it to the header, as in Capacitance (µF)")
        self.typed[key] = figure.text

    def _read_temperatures(self) -> float:
        """The top of the operating range; without one, the temperature at which life or ripple is stated."""
        stated = [degrees for column, text in self._texts.get("temperature", ()) for degrees in _degrees(text, column)]
        lows = [
            degrees for column, text in self._texts.get("min_temperature", ()) for degrees in _degrees(text, column)
        ]
        highs = [degrees for degrees in stated if degrees > 0]
        if not highs:
            ratings = self.figures("life") + self.figures("ripple")
            highs = [figure.temperature for _, figure in ratings if figure.temperature is not None]
            if not highs:
                raise Unusable("no rated or maximum temperature")
            self.notes.append(f"the table gives no temperature range: its ratings' {min(highs):g} °C is taken as rated")
        if lows := [degrees for degrees in lows + stated if degrees < 0]:
            self.typed["min_temperature"] = f"{max(lows):g} °C"
        elif text := self.text("min_temperature"):
            self.notes.append(f"the lowest temperature '{text}' is not used: it is not plainly under 0 °C")
        self.typed["rated_temperature"] = f"{min(highs):g} °C"
        return min(highs)

    def _read_life(self, rated: float) -> None:
        """The shortest, where there are several: endurance, not useful life."""
        stated = [figure for _, figure in self.figures("life")]
        usable = [
            (hours, f) for f in stated if f.temperature in (None, rated) and (hours := _value(f.text, kinds.TIME))
        ]
        if usable:
            figure = min(usable, key=lambda pair: pair[0])[1]
            self.typed["rated_life"] = figure.text
            if figure.temperature is None:
                self.notes.append(f"the table's life has no temperature: it is taken to hold at {rated:g} °C")
            if "life_includes_ripple" not in self._texts:
                self.notes.append("the table does not say that the life is rated with ripple, so none is credited")
        elif stated:
            self.notes.append(f"the life '{self.text('life')}' is not used: it is not a time at the rated {rated:g} °C")

    def _by_frequency(
        self, what: str, stated: list[tuple[Column, Figure]], kind: Kind, temperatures: tuple[float, ...]
    ) -> list[tuple[float, float, Figure]]:
        """Hertz, value and figure, in rising order."""
        usable = []
        for column, figure in stated:
            value, hertz = _value(figure.text, kind), _value(figure.frequency or "", kinds.FREQUENCY)
            if value and hertz and figure.temperature in (None, *temperatures):
                usable.append((hertz, value, figure))
                continue
            cause = "has no unit" if figure.unitless else "cannot be read" if not value else "has no frequency"
            cause = f"is stated at {figure.temperature:g} °C" if value and hertz else cause
            self.notes.append(f"the {what} under '{column.header}' is not used: it {cause}")
        return sorted(usable, key=lambda point: point[:2])

    def _read_ripple(self, rated: float) -> None:
        """Ratings at several frequencies become multipliers."""
        if self.text("ripple").lower() == "none":
            self.typed["rated_ripple"] = "none"
            return
        points = self._by_frequency("ripple rating", self.figures("ripple"), kinds.CURRENT, (rated,))
        points = sorted({point[0]: point for point in reversed(points)}.values(), key=lambda point: point[0])
        if not points:
            return
        _, top, figure = points[-1]
        self.typed["rated_ripple"] = f"{figure.text} @ {figure.frequency}"
        if any(amperes > top for _, amperes, _ in points):
            self.notes.append("the table's ripple rating falls as the frequency rises: only the last one is used")
        elif len(points) > 1:
            self.typed["ripple_multipliers"] = {f.frequency: f"{amperes / top:.9g}" for _, amperes, f in points}
            self.notes.append("the ripple multipliers are the ratios of the table's ratings at its frequencies")

    def _read_esr(self) -> None:
        stated = self.figures("esr")
        for key in ("esr", "typical_esr") if stated else ():
            chosen = [pair for pair in stated if ("typ" in pair[0].header.lower()) == (key != "esr")]
            if points := self._by_frequency("ESR", chosen, kinds.RESISTANCE, _ROOM):
                highest = {hertz: figure for hertz, _, figure in points}
                self.typed[key] = {figure.frequency: figure.text for figure in highest.values()}

    def _read_impedance(self) -> None:
        """It is only a bound on the ESR, so one that cannot be used needs no note."""
        stated = [pair for pair in self.figures("impedance") if "typ" not in pair[0].header.lower()]
        usable = [pair for pair in stated if pair[1].frequency and pair[1].temperature in (None, *_ROOM)]
        if points := self._by_frequency("impedance", usable, kinds.RESISTANCE, _ROOM):
            self.typed["impedance"] = f"{points[-1][2].text} @ {points[-1][2].frequency}"

    def _read_size(self) -> None:
        for column, text in self._texts.get("size", ()):
            two = _TWO_SIZES.fullmatch(text)
            if (
                match := two
                if two and (two[3] or column.unit == "mm")
                else _AXIAL_SIZE.search(text) or _DIAMETER.search(text)
            ):
                for key, size in zip(("diameter", "length"), match.groups(), strict=False):
                    self.typed[key] = f"{size.replace(',', '.')} mm"
        # Beside a width, a length is that of the base.
        lengths = self.figures("height") if "width" in self._texts else self.figures("length") + self.figures("height")
        if lengths:
            self.typed.setdefault("length", lengths[0][1].text)

    def _read_others(self) -> None:
        for key in (*_SIMPLE, "tan_delta"):
            for _, figure in self.figures(key)[:1]:
                if key == "tan_delta" and figure.frequency not in (None, "120 Hz", "100 Hz"):
                    self.notes.append(f"tan δ is not used: it is stated at {figure.frequency}, not at 120 Hz")
                else:
                    self.typed[key] = figure.text
        for key in sorted(self._texts.keys() & _COPIED):
            column, text = self._texts[key][0]
            self.typed[key] = f"{text} {column.unit}" if column.unit and text[-1].isdigit() else text
        if "manufacturer" in self._texts:
            self.typed["manufacturer"] = self.text("manufacturer")
        if tolerance := self.text("tolerance"):
            in_percent = "%" in self._texts["tolerance"][0][0].header and "%" not in tolerance
            self.typed["tolerance"] = tolerance + " %" * in_percent
        if terminals := _terminals(self.joined("terminals", "kind")):
            self.typed["terminals"] = terminals


@lru_cache(maxsize=256)
def _terminals(words: str) -> str | None:
    return next((name for name, pattern in _TERMINALS.items() if pattern.search(words)), None)


@lru_cache(maxsize=4096)
def _value(text: str, kind: Kind) -> float | None:
    try:
        return max(read_quantity(text, kind).value, 0.0) if text else None
    except QuantityError:
        return None


@lru_cache(maxsize=256)
def _degrees(text: str, column: Column) -> list[float]:
    """`-40°C ~ 85°C` or `+ 105 C`, in °C."""
    found = _DEGREES.findall(text)
    unit = next((unit for _, _, unit in found if unit), column.unit)
    try:
        return [read_quantity(f"{sign}{digits} {own or unit}", kinds.TEMPERATURE).value for sign, digits, own in found]
    except QuantityError:
        return []
