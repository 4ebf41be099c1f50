import math
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from capcheck.render.charts import Chart, linear_axis, log_axis, svg, weibull_axis
from capcheck.render.charts.layout import Box, runs_within, spread

seeded = settings(derandomize=True, deadline=None, max_examples=60)


def elements(chart, tag):
    return list(ElementTree.fromstring(chart.figure("t").svg).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def test_a_linear_axis_ends_at_round_ticks():
    assert [words for _, words in linear_axis([0.3, 9.2]).ticks] == ["0", "2", "4", "6", "8", "10"]


def test_a_log_axis_spaces_its_decades_evenly():
    axis = log_axis([1e3, 1e6])
    assert [words for _, words in axis.ticks] == ["1k", "10k", "100k", "1M"]
    assert axis.share(1e4) - axis.share(1e3) == approx(axis.share(1e6) - axis.share(1e5))


def test_a_weibull_distribution_is_straight_on_a_weibull_axis():
    shares = [weibull_axis().share(1 - math.exp(-((hours / 1000) ** 2))) for hours in (100, 200, 400, 800)]
    steps = [b - a for a, b in pairwise(shares)]
    assert steps == approx([steps[0]] * 3)


@seeded
@given(st.lists(st.floats() | st.none(), max_size=4), st.sampled_from([linear_axis, log_axis]))
def test_any_numbers_give_a_well_formed_drawing(values, make_axis):
    axis, numbers = make_axis(values), [value for value in values if value is not None]
    chart = Chart(axis, axis)
    chart.line(numbers, numbers, label="x")
    chart.markers(numbers, numbers)
    chart.region(numbers, numbers)
    for value in numbers:
        chart.limit_x(value, "x")
        chart.limit_y(value, "y")
        chart.bar(0, value, 0, value)
    outlines = "".join(path.get("d") for path in elements(chart, "path"))
    assert outlines and "nan" not in outlines and "inf" not in outlines


def test_a_marker_stands_where_its_values_say():
    chart = Chart(linear_axis([0, 10]), linear_axis([0, 100]))
    chart.markers([5, 11], [100, 0])
    (circle,) = elements(chart, "circle")
    assert float(circle.get("cx")) == approx((chart.plot.left + chart.plot.right) / 2, abs=0.06)
    assert float(circle.get("cy")) == approx(chart.plot.top, abs=0.06)


def test_a_line_is_cut_at_the_frame_and_broken_at_a_gap():
    points = [(-10, 5), (5, 5), (6, math.nan), (7, 0), (9, 20)]
    assert runs_within(Box(0, 0, 10, 10), points) == [[(0, 5), (5, 5)], [(7, 0), (8, 10)]]


@seeded
@given(st.lists(st.floats(0, 200), min_size=1, max_size=15))
def test_labels_at_the_ends_of_lines_keep_apart_and_inside(wanted):
    places = spread(sorted(wanted), 10, 0, 200)
    assert all(b - a >= 10 - 1e-9 for a, b in pairwise(places))
    assert places[0] >= 0 and places[-1] <= 200 + 1e-9


def test_labels_of_one_point_and_of_close_limits_do_not_collide():
    chart = Chart(linear_axis([0, 10]), linear_axis([0, 10]))
    for n in range(4):
        chart.label(5, 5, f"label {n}")
        chart.limit_y(8 + n / 100, f"label of limit {n}")
    boxes = []
    for each in elements(chart, "text"):
        if each.text.startswith("label"):
            x, y, half = float(each.get("x")), float(each.get("y")), svg.text_width(each.text) / 2 - 0.1
            boxes.append(Box(x - half, y - svg.FONT_SIZE, x + half, y))
    assert len(boxes) == 8
    assert not any(a.overlap(b) for a, b in combinations(boxes, 2))


@pytest.mark.parametrize(("words", "drawn"), [("<b>&'\"", "<b>&'\""), ("a\x00\u202eb", "a\ufffd\ufffdb")])
def test_a_label_stays_text(words, drawn):
    chart = Chart(linear_axis([0, 1], words), linear_axis([0, 1]))
    chart.label(0.5, 0.5, words)
    assert [each.text for each in elements(chart, "text")].count(drawn) == 2
