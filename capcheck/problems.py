"""What is wrong with the input, and what is missing from it."""

import errno
from collections.abc import Iterable
from typing import NamedTuple


class Location(NamedTuple):
    """A place in a file, counted from 1."""

    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"

    def error(self, message: str) -> "InputError":
        return InputError([Problem(self, message)])


class Problem(NamedTuple):
    """One fault in the input. The message names the cause and the remedy."""

    at: Location
    message: str

    def __str__(self) -> str:
        return f"{self.at}: {self.message}"


class InputError(Exception):
    """Bad input. Its text has one `file:line:column: message` line for each problem."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def lack_of_room(error: BaseException) -> str | None:
    """What to say, if the error comes of a full disk."""
    if not isinstance(error, OSError):
        return None
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return f"there is no room on the disk ({error.strerror}): free some, or write to another"
    if "No usable temporary directory" in str(error):
        return "no temporary folder can be written to: free some room, or set TMPDIR to another"
    return None


class Missing(Exception):
    """A value cannot be worked out. The text says what to add, as in "add `rated_life` to the part"."""
