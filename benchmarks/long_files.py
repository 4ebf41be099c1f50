"""Time and memory for long waveforms and logs, and how they grow for ten times the size.

    python benchmarks/long_files.py [--quick]

The files are made up. Each is read in a process of its own. The exit status is 1 if a ratio is out of proportion.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

GROWTH = 10
MOST_RATIO = 2 * GROWTH
BLOCK = 100_000


def ripple(seconds: np.ndarray) -> np.ndarray:
    return 3 * np.sin(2 * np.pi * 65_432 * seconds) + np.sin(2 * np.pi * 100 * seconds)


def write_raw(path: Path, points: int) -> None:
    seconds = np.cumsum(np.random.default_rng(0).uniform(0.5e-7, 1.5e-7, points))
    header = (
        "Title: made up\nPlotname: Transient Analysis\nFlags: real forward\nNo. Variables: 2\n"
        f"No. Points: {points}\nVariables:\n\t0\ttime\ttime\n\t1\tI(C1)\tdevice_current\nBinary:\n"
    )
    path.write_bytes(header.encode("utf-16-le") + np.rec.fromarrays([seconds, ripple(seconds).astype("<f4")]).tobytes())


def write_csv(path: Path, points: int) -> None:
    with path.open("w") as file:
        file.write("Time (s),Current (A)\n")
        for start in range(0, points, BLOCK):
            seconds = np.arange(start, min(start + BLOCK, points)) * 1e-7
            file.writelines(map("{:.8e},{:.4e}\n".format, seconds.tolist(), ripple(seconds).tolist()))


def write_log(path: Path, rows: int) -> None:
    stamps = (np.datetime64("2023-01-01T00:00") + np.arange(rows)).astype(str).tolist()
    swing = np.sin(np.arange(rows) * 2 * np.pi / 1440)
    with path.open("w") as file:
        file.write("Time,Ambient (degC),Load (%)\n")
        file.writelines(
            map("{},{:.2f},{:.1f}\n".format, stamps, (40 + 15 * swing).tolist(), (50 + 40 * swing).tolist())
        )


def write_workbook(path: Path, rows: int) -> None:
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(["Time", "Ambient (degC)", "Load (%)"])
    stamps = (np.datetime64("2023-01-01T00:00") + 10 * np.arange(rows)).tolist()
    for stamp, swing in zip(stamps, np.sin(np.arange(rows) * 2 * np.pi / 144).tolist(), strict=True):
        sheet.append([stamp, round(40 + 15 * swing, 2), round(50 + 40 * swing, 1)])
    book.save(path)


CASES = {
    "binary raw file": (write_raw, 5_000_000, "waveform"),
    "waveform CSV": (write_csv, 5_000_000, "waveform"),
    "log by the minute": (write_log, 525_600, "mission"),
    "log in a workbook": (write_workbook, 52_560, "mission"),
}


def measure(role: str, path: str) -> None:
    """Prints seconds, and the most megabytes that reading held at once."""
    import tracemalloc

    from capcheck.files.sources import Source, Sources
    from capcheck.formats.missions import reader as missions
    from capcheck.formats.waveforms import reader as waveforms

    def read(key: str) -> None:
        owner = Source(str(Path(path).with_name("spec.yaml")), f"{key}/spec.yaml", "spec", b"")
        if role == "mission":
            missions.read_mission(missions.MissionFile(file=Path(path).name), Sources(), owner, owner.at())
        else:
            waveforms.read_waveform(waveforms.WaveformFile(file=Path(path).name), Sources(), owner, owner.at())

    start = time.process_time()
    read("timed")
    seconds = time.process_time() - start
    tracemalloc.start()
    read("traced")  # under another key, so that the first result is not used again
    print(json.dumps([seconds, tracemalloc.get_traced_memory()[1] / 1e6]))


def main() -> int:
    shrink = GROWTH if "--quick" in sys.argv else 1
    worst = 0.0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "long")
        for name, (write, size, role) in CASES.items():
            results = []
            for rows in (size // shrink // GROWTH, size // shrink):
                write(path, rows)
                command = [sys.executable, __file__, "--measure", role, str(path)]
                results.append(json.loads(subprocess.check_output(command)))
            (few_seconds, few_megabytes), (seconds, megabytes) = results
            worst = max(worst, seconds / few_seconds, megabytes / few_megabytes)
            print(
                f"{name:18}{rows:>10,} rows {seconds:5.1f} s {megabytes:5.0f} MB   "
                f"time × {seconds / few_seconds:.1f}, memory × {megabytes / few_megabytes:.1f}"
            )
    return int(worst > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(measure(*sys.argv[2:]) if "--measure" in sys.argv else main())
