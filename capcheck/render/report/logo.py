"""The logo, as a data URI. An <img> runs no script of an SVG's, and loads nothing that it links to."""

import base64
import io
from xml.etree import ElementTree

from ...files.sources import Source

_RASTERS = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


def _is_svg(data: bytes) -> bool:
    try:
        return ElementTree.fromstring(data).tag == "{http://www.w3.org/2000/svg}svg"
    except (ElementTree.ParseError, ValueError, LookupError):
        return False


def _check_raster(logo: Source) -> None:
    """A damaged picture would be left out of a PDF without a word."""
    from PIL import Image, ImageFile

    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False  # WeasyPrint's import sets it
    try:
        Image.open(io.BytesIO(logo.data), formats=("PNG", "JPEG")).load()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise logo.at().error("the logo is damaged, or has far too many pixels: save it again") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def logo_uri(logo: Source) -> str:
    kind = next((kind for start, kind in _RASTERS.items() if logo.data.startswith(start)), None)
    if kind:
        _check_raster(logo)
    elif not _is_svg(logo.data):
        raise logo.at().error("the logo is not a PNG, a JPEG or a well-formed SVG with its xmlns: save it as one")
    return f"data:{kind or 'image/svg+xml'};base64,{base64.b64encode(logo.data).decode()}"
