"""Write output files atomically, and never over an input or a signed report."""

import mmap
import os
import tempfile
from collections.abc import Iterable

from ..problems import Location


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
        handle, temporary = tempfile.mkstemp(dir=os.path.dirname(target), prefix=".capcheck-")
        try:
            with os.fdopen(handle, "wb") as file:
                file.writelines([data] if isinstance(data, bytes) else data)
                file.flush()
                os.fsync(file.fileno())
            os.chmod(temporary, os.stat(target).st_mode if os.path.exists(target) else 0o666 & ~_umask())
            os.replace(temporary, target)
        except BaseException:
            os.unlink(temporary)
            raise
    except OSError as error:
        raise Location(path).error(f"cannot write this file: {error.strerror}; check the folder") from None


def _umask() -> int:
    mask = os.umask(0o077)
    os.umask(mask)
    return mask
