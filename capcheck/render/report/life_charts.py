"""Charts of a bank's life."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from ...quantities import kinds as k
from ...quantities.sense import senseless_life, senseless_margin
from ...quantities.show import show
from ...result import BankResult, ModelResult
from ...result.detail import BankDetail, LifeAgainstAmbient
from ..charts import BLACK, DOTTED, GREY, LIGHT, Chart, Figure, Pen, svg
from ..charts.axes import category_axis, linear_axis, log_axis, weibull_axis
from .wording import percent, times

_MOST_CURVES = 16
_FAR_OFF = 5.0
_HEIGHT = 170
_STRIP_WIDTH, _STRIP_HEIGHT = 72, 12


class LifeLimits(NamedTuple):
    required: float | None
    margin: float  # the least wear margin that passes
    cap: float

    @property
    def lives(self) -> tuple[float, ...]:
        """The lives that a printed one must be told from."""
        return (self.required, self.required * self.margin) if self.required else ()


def input_name(key: str) -> str:
    return "ESR" if key == "esr" else key.replace("_", " ")


def ranked(bank: BankResult) -> list[ModelResult]:
    """The models that gave a number, the shortest life first."""
    return sorted((each for each in bank.models.values() if each.wear_life_h), key=lambda each: each.wear_life_h or 0)


def is_far_off(result: ModelResult, bank: BankResult) -> bool:
    """A model that is not sound, and far from those that are, must not stretch a chart."""
    trusted = [each for each in ranked(bank) if each.status == "ok" or each.model.id == bank.governing_model]
    lives = [each.wear_life_h or 0 for each in trusted]
    return bool(lives) and not lives[0] / _FAR_OFF <= (result.wear_life_h or 0) <= lives[-1] * _FAR_OFF


def margin_strips(banks: Sequence[BankResult], needed: float) -> list[Markup]:
    """For each bank, its models' margins on one log scale that all the banks share."""
    margins = [
        {
            name: each.wear_margin
            for name, each in bank.models.items()
            if each.wear_margin
            and not senseless_margin(each.wear_margin)
            and (each.status == "ok" or name == bank.governing_model)
        }
        for bank in banks
    ]
    axis = log_axis([needed / 2, needed * 2, *(margin for found in margins for margin in found.values())])
    strips, middle = [], _STRIP_HEIGHT / 2

    def across(margin: float) -> float:
        return 3 + axis.share(margin) * (_STRIP_WIDTH - 6)

    for bank, found in zip(banks, margins, strict=True):
        marks = [svg.strokes([[(0, middle), (_STRIP_WIDTH, middle)]], Pen(LIGHT, 0.6))]
        if needed > 0:
            marks.insert(0, svg.rectangle(0, 2, across(needed), _STRIP_HEIGHT - 2, svg.PALE))
            marks.append(svg.strokes([[(across(needed), 1), (across(needed), _STRIP_HEIGHT - 1)]], Pen(BLACK, 1)))
        marks += [svg.marker(across(margin), middle, "circle", GREY, 1.2) for margin in found.values()]
        if governing := found.get(bank.governing_model or ""):
            marks.append(svg.marker(across(governing), middle, "diamond", BLACK, 2.4))
        strips.append(svg.drawing(_STRIP_WIDTH, _STRIP_HEIGHT, "Margin by model", marks) if found else Markup())
    return strips


def _draw_limits(draw: Callable[[float, str, Pen], None], limits: LifeLimits) -> None:
    if limits.required:
        draw(limits.required, "required", Pen(BLACK, 1))
        if limits.margin != 1:
            draw(limits.required * limits.margin, f"{times(limits.margin)} required", Pen(BLACK, 0.9, svg.DASHED))
    draw(limits.cap, "seal", Pen(BLACK, 1, DOTTED))


def _against_ambient(bank: BankResult, data: LifeAgainstAmbient, limits: LifeLimits, width: float) -> Figure:
    far_off = [each.model.id for each in ranked(bank) if is_far_off(each, bank)]
    near = (each.model.id for each in ranked(bank) if each.model.id not in far_off)
    order = sorted(near, key=lambda name: name != bank.governing_model)
    names = [name for name in order if name in data.curves][:_MOST_CURVES]
    ambients = data.ambients.tolist()
    lives = [life for name in names for life in data.curves[name].wear_life.tolist() if 10 <= life <= 1e8]
    lives += [bank.models[name].wear_life_h for name in names[:1]]
    x = linear_axis(ambients, "Ambient in the hottest phase, °C", tight=True)
    y = log_axis([*lives, *limits.lives, limits.cap], "Wear life, h")
    chart = Chart(x, y, width=width, height=max(_HEIGHT, 50 + 11 * len(names)), end_labels=names)
    for name in reversed(names):
        curve, governs = data.curves[name], name == bank.governing_model
        sound = curve.in_range & (bank.models[name].status != "estimated")
        pen = Pen(BLACK, 1.8) if governs else Pen(GREY, 0.6)
        solid = [life if good else math.nan for life, good in zip(curve.wear_life, sound, strict=True)]
        chart.line(ambients, curve.wear_life, pen if sound.all() else pen._replace(dash="3 2"), name, bold=governs)
        if not sound.all():
            chart.line(ambients, solid, pen)
    _draw_limits(chart.limit_y, limits)
    if (governing := bank.models.get(bank.governing_model or "")) and governing.wear_life_h:
        chart.markers([data.design_ambient], [governing.wear_life_h], "diamond", BLACK, 3.4)
    caption = (
        f"The whole mission made warmer or cooler; ◆ is the design, at {show(data.design_ambient, k.TEMPERATURE)}. "
        "A broken curve is estimated or out of range."
    )
    caption += f" Too far off to draw: {', '.join(far_off)}." if far_off else ""
    left_out = len(data.curves) - len(names) - len(far_off)
    return chart.figure("Life against ambient", caption + f" The {left_out} longest are left out." * bool(left_out))


def life_charts(bank: BankResult, detail: BankDetail, limits: LifeLimits) -> list[Callable[[float], Figure]]:
    """Each is drawn at the width that it is given."""
    data = detail.life_against_ambient
    return [partial(_against_ambient, bank, data, limits)] if data and ranked(bank) else []


def spread_figures(bank: BankResult, detail: BankDetail) -> list[Figure]:
    if (run := detail.distribution) is None or senseless_life(float(run.bank_hours[-1])):
        return []
    x = log_axis([*run.capacitor_hours, *run.bank_hours, bank.required_life_h], "Wear life, h")
    chart = Chart(x, weibull_axis(float(run.shares[0]), float(run.shares[-1]), "Worn out, %"), height=180)
    chart.line(run.capacitor_hours, run.shares, Pen(GREY, 1.1, svg.DASHED))
    chart.line(run.bank_hours, run.shares, Pen(BLACK, 1.7))
    if bank.required_life_h:
        chart.limit_x(bank.required_life_h, "required", Pen(BLACK, 1))
    for name, share in (("B1", 0.01), ("B10", 0.1)):
        if (fact := bank.facts.get(f"bank_{name.lower()}_life")) and fact.value:
            chart.markers([fact.value], [share])
            chart.label(fact.value, share, name, bold=True)
    figures = [chart.figure("Life distribution", "On Weibull axes. Solid: the bank. Broken: one capacitor.")]
    if bank.importance:
        shares = sorted(bank.importance.items(), key=lambda pair: -pair[1])
        y = category_axis([input_name(name) for name, _ in shares], downward=True)
        x = linear_axis([0, 120], "Share of the variance, %", tight=True)
        chart = Chart(x._replace(ticks=x.ticks[:-1]), y, height=60 + 24 * len(shares))
        for place, (_, share) in enumerate(shares):
            chart.bar(0, share * 100, place - 0.25, place + 0.25, LIGHT if place else BLACK)
            chart.label(max(share, 0) * 100, place, percent(share))
        figures.append(chart.figure("Which input matters most", "Narrowing the top one gains the most."))
    return figures
