"""Options that several commands share."""

from collections.abc import Callable, Sequence
from datetime import date, datetime
from typing import Any, TypeVar

import click

from ..files.confinement import Confinement
from ..files.sources import MEGABYTE, Source, read_bytes
from ..problems import Location
from ..render.style import ReportStyle

MAX_LOGO_BYTES = 2 * MEGABYTE
Command = TypeVar("Command", bound=Callable[..., Any])


def _day(_context: click.Context, _option: click.Parameter, value: datetime | None) -> date:
    return value.date() if value else date.today()


rules = click.option("--rules", metavar="PACK", help="A shipped pack or a pack file, in place of the spec's own.")
confine = click.option(
    "--confine",
    "confinement",
    multiple=True,
    type=click.Path(exists=True, file_okay=False),
    metavar="FOLDER",
    callback=lambda _context, _option, folders: Confinement(folders),
    help="Refuse an input, or a file that it names, outside this folder. May be repeated.",
)
today = click.option(
    "--date",
    "today",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    callback=_day,
    help="The day for waivers and reports.  [default: today]",
)
text_or_json = click.option(
    "--format",
    "printed",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help="What to print.  [default: text]",
)
fail_on = click.option(
    "--fail-on",
    type=click.Choice(["error", "warning"], case_sensitive=False),
    default="error",
    help="Exit 1 for warnings too.  [default: error]",
)
verbose = click.option("-v", "--verbose", is_flag=True, help="Print every rule, model and assumption.")


def output(endings: Sequence[str]) -> Callable[[Command], Command]:
    text = f"Write a file, by its ending: {' '.join(endings)}. May be repeated."
    return click.option("-o", "--output", "files", multiple=True, metavar="FILE", help=text)


def report_look(command: Command) -> Command:
    """Adds `paper`, `logo`, `document_number` and `templates`: pass them to `report_style`."""
    for option in (
        click.option(
            "--templates",
            type=click.Path(exists=True, file_okay=False),
            metavar="FOLDER",
            help="Templates that take the place of the shipped ones.",
        ),
        click.option("--document-number", metavar="TEXT", help="Printed on every page of a report."),
        click.option("--logo", metavar="FILE", help="A PNG, JPEG or SVG for a report's first page."),
        click.option(
            "--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), default="a4", help="[default: a4]"
        ),
    ):
        command = option(command)
    return command


def of_a_review(endings: Sequence[str]) -> Callable[[Command], Command]:
    """The options that `check` and `audit` both take."""

    def add(command: Command) -> Command:
        return rules(confine(text_or_json(output(endings)(fail_on(today(verbose(report_look(command))))))))

    return add


def report_style(paper: str, logo: str | None, document_number: str | None, templates: str | None) -> ReportStyle:
    image = Source(logo, logo, "logo", read_bytes(logo, Location(logo), MAX_LOGO_BYTES)) if logo else None
    return ReportStyle(paper, image, document_number, templates)
