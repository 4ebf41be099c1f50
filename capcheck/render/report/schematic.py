"""Draw a rail: two nets, with its circuits and capacitors between them."""

from collections.abc import Iterator

from ...result.rail_detail import Element, RailDetail
from ..charts import BLACK, FULL_WIDTH, GREY, PALE, WHITE, Figure, Pen, svg

_WIRE, _PLATE = Pen(BLACK, 1.0), Pen(BLACK, 1.8)
_TOP, _BOTTOM, _MIDDLE, _ROW = 20.0, 96.0, 58.0, 108.0
_IN_A_ROW = 6
_LEADING = 11.0


def _leads(x: float, y: float, gap: float) -> str:
    return svg.strokes([[(x, y + _TOP), (x, y + _MIDDLE - gap)], [(x, y + _MIDDLE + gap), (x, y + _BOTTOM)]], _WIRE)


def _symbol(kind: str, x: float, y: float) -> Iterator[str]:
    middle = y + _MIDDLE
    if kind == "bleeder":
        yield _leads(x, y, 13) + svg.rectangle(x - 4.5, middle - 13, x + 4.5, middle + 13, WHITE, BLACK)
    elif kind == "beside":
        yield _leads(x, y, 2.5) + svg.strokes(
            [[(x - 9, middle + dy), (x + 9, middle + dy)] for dy in (-2.5, 2.5)], _PLATE
        )
    else:
        yield _leads(x, y, 5) + svg.rectangle(x - 10, middle - 5, x + 10, middle - 1.5, WHITE, BLACK)
        yield svg.rectangle(x - 10, middle + 1.5, x + 10, middle + 5, BLACK) + svg.text(x - 11, middle - 8, "+")


def _element(element: Element, x: float, y: float, room: float) -> Iterator[str]:
    """`x` is the middle of its room."""
    lines = (element.name, *element.lines)
    first = y + _MIDDLE + 3 - _LEADING * (len(lines) - 1) / 2
    if boxed := element.kind in ("feeds", "draws", "supply"):
        half = min(room / 2 - 4, 62)
        yield _leads(x, y, 27) + svg.rectangle(x - half, y + _MIDDLE - 27, x + half, y + _MIDDLE + 27, PALE, BLACK)
        if element.kind != "supply":
            point = y + _TOP + (3 if element.kind == "feeds" else 10)
            base = y + _TOP + (9 if element.kind == "feeds" else 4)
            yield svg.polygon([(x, point), (x - 3, base), (x + 3, base)], BLACK)
    else:
        yield from _symbol(element.kind, x, y)
    for row, words in enumerate(lines):
        words = svg.shortened(words, 2 * half - 6 if boxed else room - 34)
        place = (
            (x, first + row * _LEADING, words, "middle") if boxed else (x + 15, first + row * _LEADING, words, "start")
        )
        yield svg.text(*place, bold=not row, shade=GREY if row else BLACK)


def schematic(rail: RailDetail) -> Figure:
    rows = [rail.elements[start : start + _IN_A_ROW] for start in range(0, len(rail.elements), _IN_A_ROW)]
    parts = []
    for number, row in enumerate(rows):
        room, y = FULL_WIDTH / max(len(row), 3), number * _ROW
        starts = (room * place + (FULL_WIDTH - room * len(row)) / 2 for place in range(len(row)))
        xs = [
            x + (room / 2 if each.kind in ("feeds", "draws", "supply") else max(16, room / 2 - 40))
            for x, each in zip(starts, row, strict=True)
        ]
        left, right = xs[0] - 12 * (number > 0 or len(row) == 1), xs[-1] + 12 * (row is not rows[-1] or len(row) == 1)
        parts.append(
            svg.strokes([[(left, y + level), (right, y + level)] for level in (_TOP, _BOTTOM)], Pen(BLACK, 1.4))
        )
        title = ", ".join(filter(None, (svg.shortened(rail.name, 200), "continued" if number else rail.voltage)))
        parts.append(svg.text(left, y + _TOP - 6, title, bold=True))
        parts += [piece for x, each in zip(xs, row, strict=True) for piece in _element(each, x, y, room)]
    return Figure("What is across the rail", svg.drawing(FULL_WIDTH, _ROW * len(rows) - 6, rail.name, parts), "", True)
