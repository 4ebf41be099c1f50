"""A second process that imports the PDF engine while this one starts and checks: each takes about half a second."""

import multiprocessing
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from ...workers import end_with_parent
from .shortfalls import Pdf

_waiting: dict[int, Connection] = {}  # by the id of the process that may use it


def _serve(connection: Connection, other_end: Connection, prepare: Callable[[], Any], make: Callable[..., Pdf]) -> None:
    """Whatever goes wrong here goes wrong again in the first process, which reports it."""
    other_end.close()
    end_with_parent()
    with suppress(Exception):
        prepare()
        connection.send(make(*connection.recv()))


def start(prepare: Callable[[], Any], make: Callable[..., Pdf]) -> None:
    """Only where a fork is safe and there is a core to spare."""
    if sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1:
        context = multiprocessing.get_context("fork")
        ours, theirs = context.Pipe()
        context.Process(target=_serve, args=(theirs, ours, prepare, make), daemon=True).start()
        theirs.close()
        _waiting[os.getpid()] = ours


def result_for(*arguments: Any) -> Pdf | None:
    """What the waiting process makes of the arguments. It serves once; None if there is none, or it failed."""
    if connection := _waiting.pop(os.getpid(), None):
        with connection, suppress(EOFError, OSError):
            connection.send(arguments)
            made: Pdf = connection.recv()
            return made
    return None
