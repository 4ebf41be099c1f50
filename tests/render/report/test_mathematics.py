import re

import pytest
from designs import spec
from rendered import Page, html_of

from capcheck.render.report.mathematics import typeset


def inner(notation):
    return re.sub(r"^<span[^>]*>|</span>$", "", str(typeset(notation)))


@pytest.mark.parametrize(
    ("notation", "html"),
    [
        ("T_h − ΔT_0", "<i>T</i><sub>h</sub> − Δ<i>T</i><sub>0</sub>"),
        ("x^(−2.5)", "<i>x</i><sup>−2.5</sup>"),
        ("(1 + 2) ÷ 3 × 4", '<span class="fraction">1 + 2<span class="below">3</span></span> × 4'),
        ("1 ÷ 2 ÷ 3", '<span class="fraction">1<span class="below">2 × 3</span></span>'),
        ("1 ÷ (2 ÷ (3 + 4))", '<span class="fraction">1<span class="below">2 / (3 + 4)</span></span>'),
        ("√(1 + 2) + 3", '√<span class="root">1 + 2</span> + 3'),
        ("1.2e−5 /h", "1.2×10<sup>−5</sup>\xa0/h"),
        ("(1 + <b> ÷", "(1 + &lt;<i>b</i>&gt; ÷"),
    ],
)
def test_notation_is_typeset(notation, html):
    assert inner(notation) == html


def test_a_report_prints_no_source_form():
    text = Page(html_of(spec(None, {"series": 2, "balance_resistor": "none"}))).text
    assert "4.3 − 3.3 × min(" in text
    assert not re.search(r"\*|<=|>=|==|known\(|kelvin\(| if \S+ else |\b(true|false)\b", text)
