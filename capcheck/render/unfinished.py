"""For the terminal: the keys that a spec still lacks, each once, and what holds without them."""

import re
from collections.abc import Iterator

from ..judging.findings import Finding
from ..quantities.show import counted
from ..result import Reviewed
from .emphasis import among, says_nothing, wanted_key
from .screen import Screen

_FEW_KEYS = 2  # with no more than these, there is room to name the rules that wait
_FEW_RULES = 3
_NAMED_PASSES = 6
_AT_LEAST_RIPPLE = re.compile(r", at a `rated_ripple` of .*")  # which the list has given by then
_WOULD_PASS = re.compile(r"; ([^;]* would pass[^;]*)")


def _scope(groups: list[str], result: Reviewed) -> str:
    words = among(groups, [name for name, _ in result.groups])
    return f" [{words}]" if words else ""


def _key_words(waiting: list[tuple[str, Finding]], result: Reviewed, *, with_rules: bool) -> str:
    rules = dict.fromkeys(finding.rule.id for _, finding in waiting)
    message = min((_WOULD_PASS.sub("", finding.message) for _, finding in waiting), key=len)
    named = f" (for {', '.join(rules)})" if with_rules and len(rules) <= _FEW_RULES else ""
    return message + named + _scope([group for group, _ in waiting], result)


def _enough_lines(waiting: list[tuple[str, Finding]], result: Reviewed, screen: Screen) -> Iterator[str]:
    """The least ratings that would pass, each with its banks."""
    enough: dict[str, list[str]] = {}
    for group, finding in waiting:
        for words in _WOULD_PASS.findall(finding.message):
            enough.setdefault(_AT_LEAST_RIPPLE.sub(", at that ripple rating", words), []).append(group)
    for words, groups in enough.items():
        yield screen.wrap(words + _scope(groups, result), first="    ")


def _holding_words(unfinished: set[str], result: Reviewed) -> str:
    passes: dict[str, list[str]] = {}
    for group, findings in result.groups:
        for finding in findings:
            if group in unfinished and finding.outcome == "pass" and not says_nothing(finding):
                passes.setdefault(finding.rule.id, []).append(group)
    if not passes:
        return "Nothing is shown to hold yet."
    named = sorted(passes, key=lambda rule: -len(passes[rule]))[:_NAMED_PASSES]
    by_scope: dict[str, list[str]] = {}
    for rule in named:
        by_scope.setdefault(_scope(passes[rule], result), []).append(rule)
    rest = len(passes) - len(named)
    more = f"; and {counted(rest, 'more rule')}, which -v lists" if rest else ""
    return f"Already holds: {'; '.join(', '.join(rules) + scope for scope, rules in by_scope.items())}{more}"


def unfinished_lines(result: Reviewed, screen: Screen) -> Iterator[str]:
    keys: dict[str, list[tuple[str, Finding]]] = {}
    for group, findings in result.groups:
        for finding in findings:
            if (key := wanted_key(finding)) and not says_nothing(finding):
                keys.setdefault(key, []).append((group, finding))
    if not keys:
        return
    waiting = [finding for each in keys.values() for _, finding in each]
    place, count = f"{result.file}:{min(finding.line for finding in waiting)}", counted(len(waiting), "check")
    head = screen.wrap(f"{place} MISSING {counted(len(keys), 'key')}, leaving {count} not evaluated", first="")
    yield screen.label("MISSING").join(head.rsplit("MISSING", 1))
    for each in sorted(keys.values(), key=lambda each: any(_AT_LEAST_RIPPLE.search(f.message) for _, f in each)):
        yield screen.wrap(_key_words(each, result, with_rules=len(keys) <= _FEW_KEYS), first="  - ")
        yield from _enough_lines(each, result, screen)
    yield screen.wrap(_holding_words({group for each in keys.values() for group, _ in each}, result), first="  ")
