"""The command line. Each command is a module with a click `command`, imported only when it runs."""

import gc
import io
import os
import sys
from importlib import import_module

import click

from ..problems import InputError
from ..version import __version__
from .terminal import EXIT_BAD_INPUT, EXIT_INTERNAL, report_problems, say

_COMMANDS = {
    "check": "check",
    "init": "init",
    "import": "import_bom",
    "parts": "parts",
    "size": "size",
    "compare": "compare",
    "audit": "audit",
    "diff": "diff",
    "sign": "sign",
    "verify": "verify",
    "rules": "rules",
    "models": "models",
    "schema": "schema",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{_COMMANDS[cmd_name]}").command
        return command

    def invoke(self, ctx: click.Context) -> None:
        try:
            super().invoke(ctx)
        except InputError as error:
            report_problems(error)
            ctx.exit(EXIT_BAD_INPUT)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except Exception as error:
            if os.environ.get("CAPCHECK_DEBUG"):
                raise
            say(f"capcheck: internal error: {error!r}\nPlease report it. CAPCHECK_DEBUG=1 shows the traceback.")
            ctx.exit(EXIT_INTERNAL)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="capcheck", message="%(prog)s %(version)s")
def group() -> None:
    """Check the life and stress of aluminium electrolytic capacitors.

    Exit status: 0 pass, 1 fail or incomplete, 2 bad input or usage, 3 internal error.
    """


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its threads only slow the start; batches use processes
    gc.set_threshold(50_000)  # start-up makes many objects and little garbage
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    if sys.argv[1:2] in (["check"], ["audit"], ["compare"]) and any(word.lower().endswith(".pdf") for word in sys.argv):
        from ..render.pdf import prepare

        prepare()
    group(prog_name="capcheck")
