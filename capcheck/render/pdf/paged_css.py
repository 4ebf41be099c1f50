"""Stand-ins for the CSS of paged media that PlutoPrint lacks: named strings, page references and bookmarks."""

import re
from collections.abc import Mapping
from html import escape, unescape
from itertools import count
from typing import NamedTuple

from .layout import MEANINGS

_HEADING = re.compile(r"<h([1-3])\b([^>]*)>(.*?)</h\1>", re.S)
_STYLE = re.compile(r"<style\b([^>]*)>(.*?)</style>", re.S)
_FOR_BROWSERS = 'media="(min-width: 0)"'
_NAMED_STRING = re.compile(r"\bstring\(\s*([\w-]+)[^)]*\)")
_PAGE_REFERENCE = re.compile(r"target-counter\(\s*attr\(href[^)]*\)\s*,\s*page\s*\)")
_LINK = re.compile(r'(<a\b[^>]*?\shref=)"#([^"]*)"')
_OPENED_BY_HEADING = re.compile(r'\sid="([^"]*)"[^<>]*>\s*<div class="with-next[^>]*><h[23] id="([^"]*)"')
_HEAD_OF_PAGE = 85  # points from the paper's edge, within which a heading is the first thing on its page


class Place(NamedTuple):
    page: int  # from 0
    left: float  # in points, as PDF measures: from the bottom left
    top: float
    depth: float  # from the top


class Heading(NamedTuple):
    id: str
    level: int
    title: str
    part: str | None  # what the running header calls the pages from here on


def _attribute(name: str, tag: str) -> str | None:
    found = re.search(rf'\s{name}="([^"]*)"', tag)
    return found and unescape(found[1])


def _css_string(text: str) -> str:
    """Each sign is escaped, so a user's text stays text."""
    return '"' + "".join(each if each.isalnum() else f"\\{ord(each):06x} " for each in text) + '"'


class PagedHtml:
    """Lay out `html()`, find the places of its ids, and lay out `html(places, page_count)`."""

    def __init__(self, html: str) -> None:
        self.headings: list[Heading] = []
        numbers = count()

        def with_id(found: re.Match[str]) -> str:
            level, attributes, inner = found.groups()
            name = _attribute("id", attributes) or f"heading-{next(numbers)}"
            title = " ".join(unescape(re.sub("<[^>]*>", "", inner)).split())
            self.headings.append(Heading(name, int(level), title, _attribute("data-part", attributes)))
            marked = f'<h{level} id="{escape(name)}"{attributes}>{inner}</h{level}>'
            return f'<div class="with-next under-h{level}">{marked}</div>' if level != "1" else marked

        self._html = _HEADING.sub(with_id, html)
        # An element that spans pages is placed on its last, so a link to a section goes to its heading.
        self._openings: dict[str, str] = dict(_OPENED_BY_HEADING.findall(self._html))
        self._header = found[0] if (found := re.search(r"<header\b[^>]*>", html)) else ""

    def _parts(self, places: Mapping[str, Place], page_count: int) -> list[str]:
        parts = [_attribute("data-kind", self._header) or ""] * page_count
        for heading in self.headings:
            if heading.part and (place := places.get(heading.id)):
                first = place.page + (place.depth > _HEAD_OF_PAGE)
                parts[first:] = [heading.part] * len(parts[first:])
        return parts

    def html(self, places: Mapping[str, Place] | None = None, page_count: int = 1) -> str:
        known = places or {}

        def named_string(found: re.Match[str]) -> str:
            if found[1] == "part":
                return "counter(page, part-by-page)"
            return _css_string(_attribute(f"data-{found[1]}", self._header) or "")

        def style(found: re.Match[str]) -> str:
            css = _PAGE_REFERENCE.sub("attr(data-page)", _NAMED_STRING.sub(named_string, found[2]))
            return "" if _FOR_BROWSERS in found[1] else f"<style{found[1]}>{css}</style>"

        def link(found: re.Match[str]) -> str:
            name = self._openings.get(found[2]) or found[2]
            place = known.get(unescape(name))
            return f'{found[1]}"#{name}" data-page="{place.page + 1 if place else 0}"'

        symbols = " ".join(map(_css_string, self._parts(known, page_count)))
        wanted = [*(heading.id for heading in self.headings), *(f"signature-{meaning}" for meaning in MEANINGS)]
        links = "".join(f'<a href="#{escape(name)}"></a>' for name in wanted)  # only a link's target gets a place
        added = f"<style>@counter-style part-by-page {{ system: cyclic; symbols: {symbols} }}</style>"
        return f'{_LINK.sub(link, _STYLE.sub(style, self._html))}{added}<div style="display: none">{links}</div>'
