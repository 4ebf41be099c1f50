"""Made-up inputs for the benchmarks, the same on every run."""

import random
import re
from pathlib import Path

SPECS = Path(__file__).parent.parent / "specs"
SOLAR = (SPECS / "solar-charger.yaml").read_text(encoding="utf-8")


def portfolio(folder: Path, count: int) -> list[str]:
    """One-bank specs that differ in every stress. About one in nine fails, and so has its fixes worked out."""
    chance = random.Random(0)
    folder.mkdir()
    for number in range(count):
        text = SOLAR.replace("Solar charger", f"Design {number}").replace("55 °C", f"{chance.uniform(40, 87):.1f} °C")
        text = text.replace("28.8 V", f"{chance.uniform(20, 32):.2f} V").replace(
            "[3 A", f"[{chance.uniform(1, 4.2):.3f} A"
        )
        (folder / f"{number}.yaml").write_text(text, encoding="utf-8")
    return [str(folder / f"{number}.yaml") for number in range(count)]


def part_table(path: Path, count: int) -> None:
    """A distributor's table."""
    chance = random.Random(0)
    rows = [
        "Manufacturer Part Number,Manufacturer,Capacitance,Tolerance,Voltage - Rated,Lifetime @ Temp.,"
        "Ripple Current @ Low Frequency,Ripple Current @ High Frequency,Size / Dimension,Height - Seated (Max)"
    ]
    for number in range(count):
        diameter, length = chance.choice(
            [(4, 5.5), (5, 5.8), (6.3, 7.7), (8, 10.5), (10, 10.5), (12.5, 13.5), (16, 16.5)]
        )
        ripple = round(chance.uniform(0.3, 1) * diameter * length * 7)
        rows.append(
            f"X{number},{chance.choice(['Panasonic', 'Nichicon', 'Rubycon', 'United Chemi-Con', 'Other'])},"
            f"{chance.choice([10, 22, 47, 100, 220, 470, 1000])}µF,±20%,"
            f"{chance.choice([6.3, 10, 16, 25, 35, 50, 63, 100])}V,"
            f"{chance.choice([1000, 2000, 5000])} Hrs @ {chance.choice([85, 105, 105, 125])}°C,"
            f"{round(ripple * 0.6)}mA @ 120Hz,{ripple}mA @ 100kHz,{diameter}mm Dia,{length}mm"
        )
    path.write_text("\n".join(rows), encoding="utf-8")


def hourly_loads(path: Path) -> None:
    """A year in which every hour has a load and an ambient of its own."""
    chance = random.Random(0)
    rows = (f"1,{chance.uniform(20, 55):.1f},{chance.uniform(0, 100):.2f}" for _ in range(8760))
    path.write_text("\n".join(["duration (h),ambient (°C),load (%)", *rows]), encoding="utf-8")


def with_mission(mission: str) -> str:
    return re.sub(r"mission:.*?\n\n", f"mission: {mission}\n\n", SOLAR, count=1, flags=re.S)


def board(path: Path, count: int) -> Path:
    """The solar charger with as many banks, which all pass and differ in every stress."""
    chance, banks = random.Random(0), []
    for number in range(1, count + 1):
        ripple = f"[{chance.uniform(0.8, 3.4):.2f} A @ 100 kHz, {chance.uniform(0.1, 0.6):.2f} A @ 120 Hz]"
        stress = (
            f"voltage: {chance.uniform(12, 31):.1f} V, ripple: {ripple}, ambient_rise: {chance.uniform(0, 20):.0f} K"
        )
        banks.append(
            f"  Rail {number}: {{refs: [C{2 * number - 1}, C{2 * number}], part: EEUFR1V681, parallel: 2, {stress}}}\n"
        )
    path.write_text(SOLAR[: SOLAR.index("banks:")] + "banks:\n" + "".join(banks), encoding="utf-8")
    return path
