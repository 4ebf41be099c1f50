"""Write output files atomically, and never over an input or a signed report."""

import errno
import mmap
import os
from collections.abc import Iterable
from contextlib import suppress
from functools import partial

from ..problems import Location, lack_of_room


def refuse_overwriting(path: str, inputs: Iterable[str]) -> None:
    if os.path.exists(path) and any(os.path.exists(name) and os.path.samefile(path, name) for name in inputs):
        raise Location(path).error("this file is an input, and would be lost: write to another name")
    if _is_signed_pdf(path):
        raise Location(path).error("this PDF is signed, and its signatures would be lost: move it, or use another name")


def _is_signed_pdf(path: str) -> bool:
    if not (path.lower().endswith(".pdf") and os.path.isfile(path)):
        return False
    try:
        with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
            return data.rfind(b"/ByteRange") >= 0
    except (OSError, ValueError):  # unreadable, or empty
        return False


def write_atomically(path: str, data: bytes | Iterable[bytes], *, inputs: Iterable[str] = ()) -> None:
    """A reader sees the old file or the whole new one. `inputs` are the paths that must not be replaced."""
    refuse_overwriting(path, inputs)
    target = os.path.realpath(path)
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            raise Location(path).error("this is not an ordinary file: name a file to write")
        os.makedirs(os.path.dirname(target), exist_ok=True)
        # Not tempfile: on Windows it takes a folder's refusal for a clash of names, and tries again for hours.
        temporary = os.path.join(os.path.dirname(target), f".capcheck-{os.urandom(8).hex()}")
        mode = os.stat(target).st_mode if os.path.exists(target) else None
        try:
            with open(temporary, "xb", opener=partial(os.open, mode=0o666 if mode is None else 0o600)) as file:
                file.writelines([data] if isinstance(data, bytes) else data)
                file.flush()
                os.fsync(file.fileno())
            if mode is not None:
                os.chmod(temporary, mode)
            _replace(temporary, target, Location(path))
        except BaseException:
            with suppress(OSError):
                os.chmod(temporary, 0o600)  # Windows removes no read-only file
            with suppress(OSError):
                os.unlink(temporary)
            raise
    except OSError as error:
        cause = lack_of_room(error) or f"{error.strerror}; check the folder"
        raise Location(path).error(f"cannot write this file: {cause}") from None


def _replace(temporary: str, target: str, at: Location) -> None:
    """The folder took a new file, so a refusal is about the old one. Windows replaces no file that is open."""
    try:
        os.replace(temporary, target)
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EBUSY, errno.ETXTBSY):
            raise
        raise at.error(
            "cannot replace this file, as it is open in another program or is read-only: close it, or use another name"
        ) from None
