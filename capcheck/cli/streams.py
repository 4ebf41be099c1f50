"""Standard output and error that never stop a command: a closed pipe or a full disk must lose no output file."""

import errno
import io
import os
import sys
from typing import Any

_READER_LEFT = (errno.EPIPE, errno.EINVAL, errno.ECONNRESET)  # Windows reports a closed pipe as EINVAL


class Outlet(io.FileIO):
    """Keeps the first error, and drops all that is written from then on."""

    error: OSError | None = None

    def write(self, data: Any, /) -> int:
        if self.error is None:
            try:
                return super().write(data)
            except OSError as error:
                self.error = error
        return len(data)

    @property
    def failure(self) -> OSError | None:
        """A reader that has seen enough, as `head` has, is no failure."""
        return self.error if self.error and self.error.errno not in _READER_LEFT else None


def guard(name: str) -> Outlet | None:
    """Replaces `sys.stdout` or `sys.stderr`, unless it is a terminal. What is not a terminal gets UTF-8."""
    stream = getattr(sys, name)
    if stream is None:
        outlet = Outlet(os.devnull, "w")
    elif stream is getattr(sys, f"__{name}__") and not stream.isatty():
        outlet = Outlet(stream.fileno(), "w", closefd=False)
    else:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
        return None
    setattr(sys, name, io.TextIOWrapper(io.BufferedWriter(outlet), "utf-8", "replace", line_buffering=name == "stderr"))
    return outlet
