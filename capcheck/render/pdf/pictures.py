"""Pictures as PDF/A and both engines take them: upright, of eight bits, and never CMYK."""

import base64
import io
import re
from contextlib import suppress
from urllib.parse import unquote_to_bytes

from PIL import Image, ImageOps

_PICTURE = re.compile(r"data:image/[\w.+-]+(?:;[\w=-]+)*;base64,((?:[\w+/=\r\n]| (?=[\w+/= ])|&#\w+;|%\w\w)++)", re.A)
_PLAIN_MODES = ("1", "L", "LA", "P", "RGB", "RGBA")
_ORIENTATION = 0x0112
_DEEPEST = 3  # of an SVG within an SVG


def _in_srgb(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):  # sixteen bits of grey, which `convert` would clip
        return picture.point(lambda level: level / 257).convert("L")
    if profile := picture.info.get("icc_profile"):
        with suppress(Exception):  # a damaged profile, or a Pillow without LittleCMS: the plain formula serves
            from PIL import ImageCms

            srgb = ImageCms.createProfile("sRGB")
            if converted := ImageCms.profileToProfile(picture, io.BytesIO(profile), srgb, outputMode="RGB"):
                return converted
    return picture.convert("RGB")


def _plain_raster(data: bytes) -> bytes:
    picture: Image.Image = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
    if picture.mode in _PLAIN_MODES and picture.getexif().get(_ORIENTATION, 1) == 1:
        return data
    picture = ImageOps.exif_transpose(picture)
    picture = picture if picture.mode in _PLAIN_MODES else _in_srgb(picture)
    picture.save(output := io.BytesIO(), "PNG", icc_profile=None)
    return output.getvalue()


def with_plain_pictures(text: str, depth: int = 0) -> str:
    """HTML or SVG, with each `data:` picture that needs it converted. One that cannot be read is left to the engine."""

    def plain(found: re.Match[str]) -> str:
        with suppress(OSError, ValueError, SyntaxError, Image.DecompressionBombError):
            data = base64.b64decode(unquote_to_bytes(re.sub(r"&#\w+;", "", found[1])))
            if not found[0].startswith("data:image/svg"):
                kind, changed = "png", _plain_raster(data)
            elif depth < _DEEPEST:
                kind, changed = "svg+xml", with_plain_pictures(data.decode("latin-1"), depth + 1).encode("latin-1")
            else:
                return found[0]
            if changed != data:
                return f"data:image/{kind};base64,{base64.b64encode(changed).decode()}"
        return found[0]

    return _PICTURE.sub(plain, text)
