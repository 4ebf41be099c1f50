"""One spelling for each sign that has several: minus, degree, mu (as u), omega and full-width characters."""

import unicodedata

_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "‑": "-", "º": "°", "˚": "°", "’": "'", "\u200b": None, "\ufeff": None}
)
_MUS = str.maketrans("μΜ", "uu")  # upper-casing a µ gives the capital
_SPOILT = {"Âµ": "u", "Î¼": "u", "Вµ": "u", "Â": ""}  # UTF-8 that was read in a code page, and saved again


def fold_signs(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_MUS)


def tidy_cell(text: str) -> str:
    """Free text from a table, with plain signs and single spaces, even where a wrong code page has spoilt them."""
    if not text.isascii():
        for spoilt, mended in _SPOILT.items():
            text = text.replace(spoilt, mended)
    return " ".join(fold_signs(text).split())
