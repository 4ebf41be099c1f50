"""HTML to PDF: PDF/A-3b by WeasyPrint where Pango is found, and else a plain PDF by PlutoPrint.

The same HTML, date and attachments give the same bytes.
"""

import io
from collections.abc import Callable, Sequence
from contextlib import redirect_stderr, redirect_stdout
from datetime import date
from importlib import import_module

from ...problems import Location
from ..style import Attachment
from . import process
from .layout import MEANINGS
from .shortfalls import NO_ENGINE, Pdf

__all__ = ["MEANINGS", "Pdf", "html_to_pdf", "prepare"]


def _loads(library: str) -> bool:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # WeasyPrint prints advice of its own
            import_module(library)
    except Exception:  # another program's copy of Pango, found on the PATH, can fail in any way
        return False
    return True


def _engine() -> Callable[[str, date, Sequence[Attachment]], Pdf]:
    if _loads("weasyprint"):
        from . import weasy

        return weasy.write
    if _loads("plutoprint"):
        from . import pluto

        return pluto.write
    raise Location("PDF output").error(NO_ENGINE)


def _write(html: str, today: date, attachments: Sequence[Attachment]) -> Pdf:
    return _engine()(html, today, sorted(attachments))  # a PDF's table of names must be in order


def html_to_pdf(html: str, today: date, attachments: Sequence[Attachment] = ()) -> Pdf:
    """Nothing is fetched: the HTML may refer to `data:` addresses alone."""
    return process.result_for(html, today, tuple(attachments)) or _write(html, today, attachments)


def prepare() -> None:
    """Call it early when a PDF will be wanted."""
    process.start(_engine, _write)
