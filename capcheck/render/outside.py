"""Name the files that a spec drew from outside its folder and its repository."""

from collections.abc import Iterator, Sequence

from .screen import Screen, plain


def outside_lines(paths: Sequence[str], screen: Screen) -> Iterator[str]:
    """A path is never wrapped, so that it can be copied."""
    if paths:
        yield screen.wrap("Read from outside the input's folder and repository (see --confine):", "")
        yield from ("    " + plain(path).replace("\n", "\ufffd") for path in paths)
