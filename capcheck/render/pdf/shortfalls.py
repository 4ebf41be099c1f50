"""What a PDF lacks, and what to install to make it whole."""

import unicodedata
from collections.abc import Iterator, Mapping
from typing import Self

INSTALL_PANGO = (
    "Debian, Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core`. "
    "Fedora: `dnf install pango dejavu-sans-fonts`. macOS: `brew install pango`. "
    "Windows: install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in it, and set WEASYPRINT_DLL_DIRECTORIES to its "
    "mingw64\\bin folder"
)
NO_ENGINE = (
    "a PDF needs the Pango library or PlutoPrint, and neither loaded; every other format works without them. "
    f"Run `pip install plutoprint`, or for PDF/A install Pango. {INSTALL_PANGO}"
)
NO_FONTS = (
    "this machine has no font to print with: install DejaVu Sans. "
    "Debian, Ubuntu: `apt install fonts-dejavu-core`. Fedora: `dnf install dejavu-sans-fonts`"
)
_WITHOUT_PANGO = (
    "Note: the Pango library was not found, so PlutoPrint made the PDF. It has the same contents and evidence, but it "
    "is not PDF/A, and its pages may break elsewhere. For PDF/A, install Pango as docs/report.md says."
)
_SHOWN = 8
_CJK = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "BOPOMOFO", "IDEOGRAPHIC", "FULLWIDTH", "HALFWIDTH", "KANGXI")
_SCRIPTS = (  # each has a font "Noto Sans SCRIPT"
    *("ARABIC", "ARMENIAN", "BENGALI", "DEVANAGARI", "ETHIOPIC", "GEORGIAN", "GUJARATI", "GURMUKHI", "HEBREW"),
    *("KANNADA", "KHMER", "LAO", "MALAYALAM", "MYANMAR", "ORIYA", "SINHALA", "TAMIL", "TELUGU", "THAI"),
)
_EMOJI = range(0x1F300, 0x1FB00)


class Pdf(bytes):
    """A PDF's bytes, which know what they lack."""

    missing: str = ""  # the characters for which no font has a glyph
    without_pango: bool = False
    cmyk: bool = False  # it has such a colour, which PDF/A forbids beside sRGB

    def lacking(self, missing: str, *, without_pango: bool = False, cmyk: bool = False) -> Self:
        self.missing, self.without_pango, self.cmyk = missing, without_pango, cmyk
        return self


def _font_for(character: str) -> str | None:
    script = unicodedata.name(character, "").replace("-", " ").partition(" ")[0]
    if not script:  # for private use, or not yet a character
        return None
    if script in _CJK:
        return "Noto Sans CJK (Debian: fonts-noto-cjk)"
    if script in _SCRIPTS:
        return f"Noto Sans {script.title()} (Debian: fonts-noto-core)"
    if ord(character) in _EMOJI or (ord(character) > 0xFF and unicodedata.category(character) == "So"):
        return "Symbola (Debian: fonts-symbola)"
    return "the Noto fonts (Debian: fonts-noto-core)"


def no_glyph(characters: str) -> str:
    """Which characters no font has, and the remedy."""
    codes = [f"{each} (U+{ord(each):04X})" if each.isprintable() else f"U+{ord(each):04X}" for each in characters]
    listed = ", ".join(codes[:_SHOWN]) + (f" and {len(codes) - _SHOWN:,} more" if codes[_SHOWN:] else "")
    fonts = dict.fromkeys(map(_font_for, characters))
    remedies = [f"install {' and '.join(filter(None, fonts))}"] if any(fonts) else []
    remedies += ["retype what is not a standard character, or install the font it was typed in"] * (None in fonts)
    return f"no font here has {listed}: {', and '.join(remedies)}"


def shortfalls(files: Mapping[str, object]) -> Iterator[str]:
    """What to tell the user of the files just written, which are given by name."""
    pdfs = {name: data for name, data in files.items() if isinstance(data, Pdf)}
    for name, pdf in pdfs.items():
        if pdf.missing:
            yield f"Warning: {name} has boxes in place of characters, and is not PDF/A, as {no_glyph(pdf.missing)}."
        if pdf.cmyk:
            yield f"Warning: {name} is not PDF/A, as its logo or templates have a CMYK colour: give it in RGB."
    if any(pdf.without_pango for pdf in pdfs.values()):
        yield _WITHOUT_PANGO
