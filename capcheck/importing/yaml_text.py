"""Pieces of YAML. Text from a user's file can reach a spec only quoted, or inside one comment line."""

import re
import textwrap
from collections.abc import Mapping
from typing import Any

_WIDTH = 100
_COMMENT_COLUMN = 32
_SAFE = re.compile(r"(?:[^\W_]|±|[+-](?=[0-9]))[\w .±%°@/+-]*(?<! )")
MEANS_MORE = re.compile(r"(?i)null|(todo|tbd)\b.*")


def gap(key: str, hint: str) -> str:
    return remarked(f"{key}: TODO", hint)


def remarked(line: str, remark: str) -> str:
    return f"{line}  ".ljust(_COMMENT_COLUMN) + f"# {one_line(remark)}"


def comment(text: str, indent: str) -> list[str]:
    return textwrap.wrap(one_line(text), _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}#   ")


def one_line(text: str) -> str:
    return " ".join("".join(sign if sign.isprintable() else " " for sign in text).split())


def flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(flow, value)) + "]"
    return quoted(re.sub(r"(?<=[0-9] )u(?=[FA]$)", "µ", str(value)))


def quoted(text: str) -> str:
    if _SAFE.fullmatch(text) and not MEANS_MORE.fullmatch(text):
        return text
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + "".join(sign if sign.isprintable() else _escape(sign) for sign in escaped) + '"'


def _escape(sign: str) -> str:
    return "\ufffd" if "\ud800" <= sign <= "\udfff" else f"\\U{ord(sign):08x}"
