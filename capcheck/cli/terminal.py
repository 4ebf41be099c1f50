"""Printing for every command."""

import os
import shutil
import sys
from collections.abc import Iterable, Mapping

import click

from ..problems import InputError
from ..render.outside import outside_lines
from ..render.screen import Screen, plain

__all__ = [
    "EXIT_BAD_INPUT",
    "EXIT_FAIL",
    "EXIT_INTERNAL",
    "EXIT_INTERRUPTED",
    "EXIT_PASS",
    "plain",
    "report_problems",
    "say",
    "say_outside",
    "say_shortfalls",
    "screen",
]

EXIT_PASS, EXIT_FAIL, EXIT_BAD_INPUT, EXIT_INTERNAL = 0, 1, 2, 3
EXIT_INTERRUPTED = 130  # 128 + SIGINT, as shells report it
MAX_WIDTH = 120


def screen(*, verbose: bool = False) -> Screen:
    """Colour is for terminals alone, and NO_COLOR turns it off."""
    colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    return Screen(max(40, min(shutil.get_terminal_size().columns, MAX_WIDTH)), colour, verbose)


def say(text: str) -> None:
    """A remark beside the output, on standard error."""
    click.echo(plain(text), err=True)


def say_outside(paths: Iterable[str]) -> None:
    """For a command whose printed text does not name them."""
    for line in outside_lines(list(dict.fromkeys(paths)), screen()):
        say(line)


def say_shortfalls(files: Mapping[str, object]) -> None:
    """What the PDFs lack among the files just written, which are given by name."""
    if any(name.lower().endswith(".pdf") for name in files):
        from ..render.pdf.shortfalls import shortfalls

        for text in shortfalls(files):
            click.echo(screen().wrap(text, ""), err=True)


def report_problems(error: InputError) -> None:
    for problem in error.problems:
        say(" ".join(str(problem).splitlines()))
