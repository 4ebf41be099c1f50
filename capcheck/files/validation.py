"""Validate YAML data against pydantic models, and say what is wrong in the user's terms, with its position."""

import re
from collections.abc import Iterable
from contextvars import ContextVar
from functools import cache
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from ..hints import suggest_key
from ..problems import InputError, Problem
from .yaml_tree import Document, Path

MAX_PROBLEMS = 200
_PLACEHOLDER = re.compile(r"(?i)(todo|tbd|\?+)(\W.*)?", re.S)
_notes: ContextVar[list[tuple[int, str]]] = ContextVar("notes")
Model = TypeVar("Model", bound=BaseModel)


class At(ValueError):
    """Raised in a block's validator, to point at one of its keys."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


class _UnknownKey(str):
    """A key that its block does not have. It carries the remedy through pydantic's error."""

    known: Iterable[str]


class Block(BaseModel):
    """A block of keys in any letter case. Unknown keys and empty values are refused."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=False)

    @model_validator(mode="before")
    @classmethod
    def _fold_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = _keys(cls)
        folded = {key.lower(): value for key, value in data.items()}
        if not folded.keys() <= known:
            for key in folded.keys() - known:
                folded[key] = _UnknownKey(key)
                folded[key].known = known
        return folded


@cache
def _keys(block: type[BaseModel]) -> frozenset[str]:
    return frozenset(field.alias or name for name, field in block.model_fields.items())


def note(text: object, message: str) -> None:
    """Record how a doubtful value was read."""
    _notes.get([]).append((getattr(text, "line", 1), message))


def validate(model: type[Model], document: Document, path: Path = ()) -> tuple[Model, list[str]]:
    """The model for the data at `path`, and notes on how doubtful values were read. All problems are raised at once."""
    data = document.data
    for step in path:
        data = data[step] if isinstance(step, int) else next(v for k, v in data.items() if k.lower() == step.lower())
    found: list[tuple[int, str]] = []
    token = _notes.set(found)
    gaps = list(_gaps(data, tuple(path)))
    problems = [Problem(document.locate(*where), message) for where, message in gaps]
    try:
        value = model.model_validate(data)
    except ValidationError as error:
        problems += _problems(error, document, tuple(path), {problem.at for problem in problems})
    finally:
        _notes.reset(token)
    if problems:
        raise InputError(sorted(problems)[:MAX_PROBLEMS])
    notes = [f"{document.source.key}, line {line}: {message}" for line, message in dict.fromkeys(found)]
    return value, ([document.note] if document.note else []) + notes


def _gaps(data: Any, path: tuple[str | int, ...]) -> Iterable[tuple[Path, str]]:
    """Values left empty or marked TODO. They are refused, so that no default slips in unseen."""
    for step, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        name = f"'{step}'" if isinstance(step, str) else "this item"
        if value is None:
            yield (*path, step), f"{name} has no value: give one, or remove it"
        elif not isinstance(value, str):
            yield from _gaps(value, (*path, step))
        elif value[:1] in "Tt?" and _PLACEHOLDER.fullmatch(value) and step not in _FREE_TEXT:
            yield (*path, step), f"{name} is still to be filled in: replace '{value}' with its value"


_FREE_TEXT = ("name", "revision", "document", "notes", "source", "title", "fix", "rationale")


def _problems(error: ValidationError, document: Document, path: Path, gaps: set[Any]) -> Iterable[Problem]:
    details = error.errors()[: MAX_PROBLEMS * 2]
    misspelt = [(d["loc"][:-1], suggest_key(d["input"], d["input"].known)) for d in details if _is_unknown_key(d)]
    for detail in details:
        where = (*path, *detail["loc"])
        cause = detail.get("ctx", {}).get("error")
        if isinstance(cause, At):
            where = (*where, cause.key)
        if detail["type"] == "missing" and (detail["loc"][:-1], f"did you mean '{where[-1]}'?") in misspelt:
            continue
        if detail["type"] == "too_short" and detail["input"]:  # its entries were refused, each with its own message
            continue
        at = document.locate(*where, key=_is_unknown_key(detail) or "[key]" in where)
        if at not in gaps:
            yield Problem(at, _message(detail, where))


def _is_unknown_key(detail: ErrorDetails) -> bool:
    return isinstance(detail["input"], _UnknownKey)


def _message(detail: ErrorDetails, where: Path) -> str:
    keys = [step for step in where if isinstance(step, str) and step != "[key]"]
    key = keys[-1] if keys else "the file"
    kind = detail["type"]
    if _is_unknown_key(detail):
        return f"unknown key '{key}': {suggest_key(key, detail['input'].known)}"
    if kind == "missing":
        return f"'{key}' is missing" + (f" from '{keys[-2]}'" if len(keys) > 1 else "") + ": add it"
    if kind == "value_error":
        return f"{key}: {detail['ctx']['error']}"
    if kind in ("model_type", "dict_type"):
        return f"{key}: expected keys and values here, written as `key: value`"
    if kind in ("list_type", "tuple_type"):
        return f"{key}: expected a list here, written as [first, second]"
    if kind == "too_short":
        return f"{key}: this is empty: add an entry"
    if kind == "string_type":
        return f"{key}: expected one line of text: put it in quotes"
    return f"{key}: {detail['msg']}"
