"""Tell a column's decimal mark from its thousands mark."""

import re
from collections.abc import Sequence


def _written_with(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}(?:[{thousands} '’][0-9]{{3}})+"
    return re.compile(rf"[-+]?(?:(?:{whole})(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+)(?:[eE][-+]?[0-9]+)?")


_FORMS = {".": _written_with(".", ","), ",": _written_with(",", ".")}
_TO_PLAIN = {".": str.maketrans("", "", ", '’"), ",": str.maketrans(",", ".", ". '’")}


class AmbiguousNumbers(ValueError):
    """A column reads two ways. The message names the cause and the remedy; `index` is the cell that shows it."""

    def __init__(self, index: int, message: str) -> None:
        super().__init__(message)
        self.index = index


def plain_number(cell: str, mark: str) -> str | None:
    """The number with a decimal point and no thousands marks, or None if the cell is not a number."""
    return cell.translate(_TO_PLAIN[mark]) if _FORMS[mark].fullmatch(cell) else None


def decimal_mark(cells: Sequence[str], separator: str) -> str:
    """A point is doubted only in a file with semicolons, which spreadsheets write where the comma is decimal."""
    if separator != ";" and not any("," in cell for cell in cells):
        return "."
    proof: dict[str, int] = {}
    doubtful = None
    for index, cell in enumerate(cells):
        if "," in cell or "." in cell:
            marks = [mark for mark, form in _FORMS.items() if form.fullmatch(cell)]
            if len(marks) == 1:
                proof.setdefault(marks[0], index)
            elif marks and doubtful is None and ("," in cell or separator == ";"):
                doubtful = index
    if len(proof) == 2:
        raise AmbiguousNumbers(
            max(proof.values()),
            f"this column has both '{cells[proof['.']]}' and '{cells[proof[',']]}': use one decimal mark throughout",
        )
    if proof or doubtful is None:
        return next(iter(proof), ".")
    cell = cells[doubtful]
    raise AmbiguousNumbers(
        doubtful,
        f"'{cell}' is ambiguous: the {'comma' if ',' in cell else 'point'} may be a decimal or a thousands mark. "
        "Save the column without thousands marks, and with more or fewer than three decimals",
    )
