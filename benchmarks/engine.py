"""The engine, in this process, against ngspice and against bare NumPy. Each side must give the same answer."""

import re
import sys
from collections.abc import Iterator
from datetime import date
from pathlib import Path

import numpy as np
import workloads
from measuring import Ratio, best_of

from capcheck.analysis import BankFacts
from capcheck.analysis.life_facts import governing_life
from capcheck.checking import load_design
from capcheck.judging.bank import BankJudge
from capcheck.model.design import Design
from capcheck.result import BankResult
from capcheck.result.building import bank_result

sys.path.append(str(Path(__file__).parent.parent / "tests"))
import spice

RISE = 5 * (1.5**2 + (0.3 / 0.75) ** 2) / 2.18**2  # of the solar charger at full load


def _loaded(folder: Path, text: str) -> Design:
    (folder / "spec.yaml").write_text(text, encoding="utf-8")
    return load_design(str(folder / "spec.yaml"))


def _judged(design: Design) -> BankResult:
    with np.errstate(all="ignore"):
        return bank_result(BankJudge(design.banks[0], design.pack, date.today()))[0]


def cycles(folder: Path) -> Iterator[Ratio]:
    """Each case is a phase with its own ambient and timing. ngspice gets the least work that reaches 0.1 K and 1 %."""
    cases = [(60 + case / 2, 200 + 4 * case) for case in range(50)]  # °C, seconds on
    mission = [
        f"{{duration: 1 h, ambient: {ambient} °C, intermittent: {{on: {on} s, off: 900 s}}}}" for ambient, on in cases
    ]
    text = (workloads.SPECS / "rifa/intermittent.yaml").read_text(encoding="utf-8")
    text = re.sub(r"    (ambient|intermittent): .*\n", "", text)  # the phases set their own
    design = _loaded(folder, f"{text}mission: [{', '.join(mission)}]\n")

    def ours() -> list[tuple[float, float]]:
        facts = BankFacts(design.banks[0], design.pack)
        return list(zip(facts["hot_spot"], governing_life(facts).phase_lives, strict=True))

    def ngspice(count: int, points: int) -> list[tuple[float, float]]:
        network, esr = (7.7, 18, 21, 2.5), [(20, 0.0087)]
        runs = [
            spice.thermal_cycle(network, ambient, [(on, 20), (900, 0)], esr, count, points) for ambient, on in cases
        ]
        return [(hot_spot.max(), spice.rifa_life(seconds, hot_spot)) for seconds, hot_spot, _ in runs]

    exact = np.array(ours())
    for setting in sorted(((count, points) for count in (3, 4, 5, 6) for points in (25, 50, 100)), key=np.prod):
        errors = abs(np.array(ngspice(*setting)) - exact)
        if errors[:, 0].max() <= 0.1 and (errors / exact)[:, 1].max() <= 0.01:
            break
    else:
        raise AssertionError("ngspice never came within the accuracy")
    times = best_of(5, ours, lambda: ngspice(*setting))
    yield Ratio("a cycle and its life ÷ ngspice, per case", *(seconds / len(cases) for seconds in times), 1 / 20)


def _bare_lives(ambient: np.ndarray, load: np.ndarray) -> dict[str, float]:
    rise, x = RISE * load**2, 28.8 / 35
    hot, floored = ambient + rise, np.maximum(ambient, 40)
    lives = {
        "elna": 1e4 * 2 ** ((105 - floored) / 10) * 2 ** ((5 - rise) / 10),
        "rifa": 1e4 * 2 ** (25 / 12) * 2 ** ((85 - hot) / 12),
        "cde": 1e4 * 2 ** ((110 - hot) / 10) * (4.3 - 3.3 * x),
        "cde-arrhenius": 1e4 * np.exp(10910 * (1 / (hot + 273.15) - 1 / 383.15)) * (4.3 - 3.3 * x),
        "jianghai": 1e4 * 2 ** ((105 - ambient) / 10) * 2 ** ((1 - rise / 5) * 0.5) * x**-2.5,
        "dfr": 1e4 * 2 ** ((105 - hot) / 10),
        "panasonic": 1e4 * 2 ** ((105 - hot) / 10),
        "esr-drift": 0.5 / (58 * np.exp(-4700 / (hot + 273.15))),
        "rubycon": 1e4 * 2 ** ((105 - ambient) / 10) * 2 ** (5 / 8.75 - rise / (10 - rise / 4)),
        "chemi-con": 1e4 * 2 ** ((105 - floored) / 10) * 2 ** ((5 - rise) / 5),
    }
    return {model: 1 / (1 / hours).mean() for model, hours in lives.items()}


def hourly_year(folder: Path) -> Iterator[Ratio]:
    """capcheck's side also applies the floor, checks each model's range and judges every rule."""
    chance = np.random.default_rng(0)
    ambient, load = chance.uniform(5, 70, 8760).round(2), chance.integers(0, 101, 8760)
    rows = "".join(f"1,{degrees},{percent}\n" for degrees, percent in zip(ambient, load, strict=True))
    (folder / "year.csv").write_text("Duration (h),Ambient (°C),Load (%)\n" + rows, encoding="utf-8")
    design, bare = _loaded(folder, workloads.with_mission("{file: year.csv}")), _bare_lives(ambient + 5, load / 100)
    np.testing.assert_allclose([_judged(design).models[model].life_h for model in bare], list(bare.values()))
    yield Ratio(
        "an hourly year ÷ bare NumPy",
        *best_of(30, lambda: _judged(design), lambda: _bare_lives(ambient + 5, load / 100)),
        10,
    )


def monte_carlo(folder: Path) -> Iterator[Ratio]:
    spreads = "ambient: {normal: 3 K}, ripple: {normal: 10 %}, esr: {normal: 10 %}, rated_life: {normal: 10 %}"
    design = _loaded(folder, workloads.SOLAR + f"uncertainty: {{draws: 100000, {spreads}}}\n")

    def bare() -> float:
        chance, draws = np.random.default_rng(0), 100_000
        warmer, ripple = chance.normal(0, 3, draws), chance.normal(1, 0.1, draws)
        esr, rated = chance.normal(1, 0.1, (2, 2, draws))
        day = 2 ** ((105 - np.maximum(60 + warmer, 40) - RISE * ripple**2 * esr) / 10)
        night = 2 ** ((105 - np.maximum(30 + warmer, 40)) / 10)
        return float(np.quantile((1e4 * rated * 24 / (8 / day + 16 / night)).min(axis=0), [0.01, 0.1])[1])

    np.testing.assert_allclose(_judged(design).facts["bank_b10_life"].value, bare(), rtol=0.01)
    yield Ratio("100,000 Monte Carlo draws ÷ bare NumPy", *best_of(10, lambda: _judged(design), bare), 10)
