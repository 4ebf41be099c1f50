"""Listings whose columns are lined up with spaces, such as Eagle's part list."""

import re
from itertools import pairwise

_SAMPLE_LINES = 400
_MAX_WIDTH = 2000
_MAX_COLUMNS = 100
_GAP = re.compile(r"\s{2,}")


def split_fixed_width(lines: list[str]) -> list[list[str]]:
    """Cut where the header and the lines under it leave a gap. Titles above the header are split at wide gaps."""
    counts = [len(_GAP.split(line.strip())) for line in lines[:_SAMPLE_LINES]]
    usual = sorted(counts)[len(counts) // 2]
    top = next(index for index, count in enumerate(counts) if count >= max(min(usual, 2), usual - 2))
    cuts = _cuts(lines[top], lines[top + 1 : top + _SAMPLE_LINES])
    return [_GAP.split(line.strip()) for line in lines[:top]] + [_cut(line, cuts) for line in lines[top:]]


def _cuts(header: str, body: list[str]) -> list[int]:
    cuts = [0]
    for gap in re.finditer(r"(?<=\S) +(?=\S)", header[:_MAX_WIDTH]):
        crossed = {
            place: sum(bool(line[place - 1 : place].strip()) for line in body)
            for place in range(gap.end(), gap.start(), -1)
        }
        place = min(crossed, key=lambda candidate: crossed[candidate])
        used = any(line[place : place + 1].strip() for line in body)
        if len(gap[0]) > 1 or (used and crossed[place] <= len(body) // 20):
            cuts.append(place)
    return cuts[:_MAX_COLUMNS]


def _cut(line: str, cuts: list[int]) -> list[str]:
    """A cut that would fall inside a word moves to the word's end."""
    places = [0]
    for cut in cuts[1:]:
        place = max(cut, places[-1])
        while place < len(line) and not line[place - 1].isspace():
            place += 1
        places.append(place)
    return [line[start:end].strip() for start, end in pairwise([*places, len(line)])]
