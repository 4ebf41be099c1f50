import base64
import io

import pytest
from designs import BANK, PART, spec
from PIL import Image
from rendered import Page, html_of

from capcheck.files.sources import Source
from capcheck.problems import InputError

MARKUP = "</style></title>\"'><script>alert(1)</script><img src=x>{{ 7 * 7 }}"
SVG = b'<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"/>'


def picture(kind):
    data = io.BytesIO()
    Image.linear_gradient("L").save(data, kind)
    return data.getvalue()


def with_logo(data):
    return html_of(spec(), logo=Source("logo.png", "logo.png", "logo", data))


def with_templates(folder, encoding="utf-8", **files):
    for name, text in files.items():
        (folder / name.replace("_", ".")).write_text(text, encoding=encoding)
    return html_of(spec(), templates=str(folder))


def test_markup_in_any_text_stays_text():
    def report(words):
        part = PART | {"manufacturer": words, "source": words, "assumed": words}
        mission = [{"name": words, "duration": "1 h", "ambient": "90 °C"}, {"duration": "1 h", "ambient": "50 °C"}]
        waiver = {"rule": "life.required", "bank": words, "reason": words, "approved_by": words}
        data = spec(
            design=dict.fromkeys(("name", "revision", "document", "notes"), words),
            parts={words: part},
            banks={words: {"part": words, "mission": mission, "voltage": "36 V", "ripple": BANK["ripple"]}},
            waivers=[waiver | {"expires": "2031-01-01"}],
        )
        return Page(html_of(data))

    hostile, plain = report(MARKUP), report("x" * len(MARKUP))
    assert [(tag, *found) for tag, found in hostile.tags] == [(tag, *found) for tag, found in plain.tags]
    assert hostile.text.count(MARKUP) == plain.text.count("x" * len(MARKUP)) > 10


def test_the_page_refers_to_nothing_outside_itself():
    html = html_of(spec())
    tags = Page(html).tags
    assert {found[key][0] for _, found in tags for key in ("href", "src") if key in found} == {"#"}
    assert "url(" not in html and "@import" not in html and "<script" not in html
    assert any(found.get("content", "").startswith("default-src 'none'") for _, found in tags)


@pytest.mark.parametrize(("kind", "data"), [("png", picture("PNG")), ("jpeg", picture("JPEG")), ("svg+xml", SVG)])
def test_a_logo_is_known_by_its_bytes(kind, data):
    sources = [found["src"] for tag, found in Page(with_logo(data)).tags if tag == "img"]
    assert sources == [f"data:image/{kind};base64,{base64.b64encode(data).decode()}"]


@pytest.mark.parametrize("data", [b"", picture("GIF"), picture("PNG")[:80], b"<html><svg/></html>", SVG[:-3]], ids=len)
def test_any_other_logo_is_refused(data, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as after an earlier PDF
    with pytest.raises(InputError, match=r"logo\.png:1:1: the logo is"):
        with_logo(data)


def test_the_document_number_of_the_run_replaces_that_of_the_spec():
    html = html_of(spec(design={"name": "N", "document": "OLD-1"}), document_number="NEW-2")
    assert "NEW-2" in html and "OLD-1" not in html


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_template_can_extend_the_shipped_one_of_its_name(tmp_path, encoding):
    design = '{% extends "capcheck/design.html" %}{% block signoff %}<p>Für {{ heading.name }}</p>{{ super() }}'
    html = with_templates(tmp_path, encoding, design_html=design + "{% endblock %}", custom_css="h1 { color: teal }")
    assert html.lstrip().startswith("<!DOCTYPE html>")
    assert "Für spec Sign-off" in Page(html).text
    assert "h1 { color: teal }" in html


def test_a_template_can_drop_one_part_of_a_bank(tmp_path):
    html = with_templates(tmp_path, bank_html='{% extends "capcheck/bank.html" %}{% block working %}{% endblock %}')
    assert "Life by each model" in html and "Appendix" not in html and "Ripple in each" not in html


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ no_such_name }}", "no_such_name"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ bank.__class__.__mro__ }}", "unsafe"),
        ('{% include "absent.html" %}', "no template named absent.html"),
        ('{% include "../outside.html" %}', "no template named"),
        ('{% extends "bank.html" %}', "uses itself"),
    ],
)
def test_a_fault_in_a_users_template_gives_its_file_and_line(tmp_path, fault, cause):
    with pytest.raises(InputError, match=cause) as caught:
        with_templates(tmp_path, bank_html=f"\n\n{fault}")
    assert caught.value.problems[0].at[:2] == (str(tmp_path / "bank.html"), 3)
