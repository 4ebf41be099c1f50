"""The template environment that every report shares."""

import os
import traceback
from collections.abc import Callable, Mapping
from datetime import date
from functools import lru_cache
from typing import Any, NamedTuple
from urllib.parse import quote

import jinja2
from jinja2.loaders import split_template_path
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from ...files.sources import MEGABYTE, Source, read_bytes
from ...files.text import decode
from ...problems import InputError, Location
from ...quantities import kinds
from ...quantities.show import counted
from ...shipped import TEMPLATES
from ...version import __version__
from ...working.formula_working import check_in_symbols
from ..charts.svg import printable
from ..style import ReportStyle
from . import wording
from .logo import logo_uri
from .mathematics import typeset, worked

SHIPPED_PREFIX = "capcheck/"  # `{% extends "capcheck/design.html" %}` always means the shipped file
MAX_TEMPLATE_BYTES = 10 * MEGABYTE
_FILTERS: dict[str, Callable[..., Any]] = {
    "prose": wording.prose,
    "typeset": typeset,
    "worked": worked,
    "formula": check_in_symbols,
    "sentence": wording.sentence,
    "clipped": wording.clipped,
    "counted": counted,
    "listed": wording.listed,
    "quantity": wording.quantity,
    "times": wording.times,
    "life": wording.life,
    "years": wording.years,
    "percent": wording.percent,
    "shown": lambda value, kind, *limits: wording.shown(value, getattr(kinds, kind.upper()), *limits),
    "link": lambda name: "./" + quote(os.fsencode(name)),
}


class Heading(NamedTuple):
    """What names a report on each of its pages."""

    kind: str  # as in "Capacitor life and stress report"
    name: str
    date: date
    revision: str | None = None
    document: str | None = None


class _Loader(jinja2.BaseLoader):
    def __init__(self, folder: str | None) -> None:
        self.folder = folder

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        pieces = split_template_path(template.removeprefix(SHIPPED_PREFIX))
        own = self.folder and not template.startswith(SHIPPED_PREFIX) and os.path.join(self.folder, *pieces)
        if own and os.path.exists(own):
            data = read_bytes(own, Location(own), MAX_TEMPLATE_BYTES)
            return decode(Source(own, own, "template", data))[0], own, None
        if not (shipped := TEMPLATES.joinpath(*pieces)).is_file():
            raise jinja2.TemplateNotFound(template)
        return shipped.read_text(encoding="utf-8"), f"<{SHIPPED_PREFIX}{shipped.name}>", None


def _finished(value: Any) -> Any:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _environment(folder: str | None) -> jinja2.Environment:
    environment = ImmutableSandboxedEnvironment(
        loader=_Loader(folder),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_finished,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
    )
    environment.filters.update(_FILTERS)
    return environment


@lru_cache(maxsize=1)
def _shipped_environment() -> jinja2.Environment:
    return _environment(None)


def _users_fault(error: Exception, folder: str) -> InputError | None:
    """At the innermost line of the user's own templates."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if frame.filename.startswith(folder) and not frame.filename.endswith(".py")]
    if not own and not isinstance(error, jinja2.TemplateError):
        return None
    at = Location(own[-1].filename, own[-1].lineno or 1) if own else Location(folder)
    if isinstance(error, RecursionError):
        return at.error(
            f'the template uses itself: to build on a shipped one, write "{SHIPPED_PREFIX}" before its name'
        )
    if isinstance(error, jinja2.TemplateNotFound):
        return at.error(f"there is no template named {error.name}: put it in {folder}")
    cause = error.message if isinstance(error, jinja2.TemplateError) else f"{type(error).__name__}: {error}"
    return at.error(f"the template cannot be used ({cause}): correct it, or remove it to use the shipped one")


def render_page(template: str, context: Mapping[str, Any], style: ReportStyle) -> str:
    """A template that extends base.html needs `heading`, a `Heading`. Raises `InputError` for a user's fault."""
    names = {"paper": style.paper.lower(), "logo": style.logo and logo_uri(style.logo), "version": __version__}
    names |= context
    if style.document_number and isinstance(heading := context.get("heading"), Heading):
        names |= {"heading": heading._replace(document=style.document_number)}  # type: ignore[dict-item]
    if style.templates is None:
        return _shipped_environment().get_template(template).render(names)
    if not os.path.isdir(style.templates):
        raise Location(style.templates).error("there is no such folder of templates")
    try:
        return _environment(style.templates).get_template(template).render(names)
    except InputError:
        raise
    except Exception as error:
        if fault := _users_fault(error, style.templates):
            raise fault from None
        raise
