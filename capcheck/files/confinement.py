"""Where a file really is: outside its spec's folder and repository, or outside the folders that a run may read."""

import os
from collections.abc import Iterable
from pathlib import PurePath

from ..problems import Location


def is_within(path: str, folder: str) -> bool:
    """Both are real paths."""
    return os.path.normcase(os.path.join(path, "")).startswith(os.path.normcase(os.path.join(folder, "")))


def real_path(path: str, at: Location) -> str:
    try:
        return os.path.realpath(path)
    except (OSError, ValueError) as error:
        raise at.error(f"cannot read '{path}': {getattr(error, 'strerror', None) or error}") from None


def home_of(folder: str) -> str:
    """The real path of the git repository that holds a folder; with none, of the folder itself."""
    real = above = os.path.realpath(folder)
    while not os.path.exists(os.path.join(above, ".git")):
        if above == (above := os.path.dirname(above)):
            return real
    return above


def _drive(path: str) -> str:
    return os.path.normcase(os.path.splitdrive(os.path.abspath(path))[0])


class Confinement:
    """The folders that a run may read from. With none, it may read any file."""

    def __init__(self, folders: Iterable[str] = ()) -> None:
        named = list(folders)
        for folder in named:
            if not os.path.isdir(folder):
                raise Location(folder).error("there is no such folder to confine the run to: check the path")
        self._folders = [os.path.realpath(folder) for folder in named]
        self._drives = {_drive(folder) for folder in (*named, *self._folders)}

    def admit(self, path: str, at: Location) -> None:
        """A file outside is refused in the same words whether or not it exists."""
        if not self._folders:
            return
        # Windows would log in to a network share merely to find a real path on it.
        real = real_path(path, at) if _drive(path) in self._drives else os.path.abspath(path)
        if not self._holds(real):
            raise at.error(
                f"'{real}' is outside {' and '.join(self._folders)}, so --confine refuses it: "
                "copy the file in, or give its folder another --confine"
            )

    def admit_chosen(self, path: str) -> None:
        """A file that the user chose may be anywhere, unless a link in the confined folders leads to it."""
        if self._folders and any(self._holds(os.path.realpath(up)) for up in PurePath(os.path.abspath(path)).parents):
            self.admit(path, Location(path))

    def _holds(self, real: str) -> bool:
        return any(is_within(real, folder) for folder in self._folders)


UNCONFINED = Confinement()
