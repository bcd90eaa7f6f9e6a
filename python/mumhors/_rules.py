"""Takes a user's own rules out of a sweep's arguments, and finds what the library must know."""

from __future__ import annotations

import inspect
import random
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice

from . import _native
from ._arguments import plain, text
from ._errors import refusal
from ._fingerprint import examine
from ._source import source_of

CONTEXT = ("ages", "rng", "state")


@dataclass(frozen=True)
class GivenRule:
    """python/src/rule.rs reads these fields."""

    name: str
    extra_bytes: str
    function: object
    takes_ages: bool
    takes_rng: bool
    takes_state: bool
    fingerprint: str | None
    source: str | None
    source_lacks: str | None
    global_random: object


@dataclass(frozen=True)
class StoredRule:
    """A rule that a rerun has loaded. The new directory keeps the same source."""

    function: object
    source: str


def take_rules(given: dict[str, object]) -> list[GivenRule]:
    """Leaves only the names of built-in rules in `evict`."""
    evict, named = plain(given.pop("evict", None)), []
    if evict is not None:
        is_one = isinstance(evict, str | bytes | Mapping) or not isinstance(evict, Iterable)
        rules = [evict] if is_one else list(islice(evict, _native.MOST_VALUES + 1))  # type: ignore[call-overload]
        built_in = []
        for rule in rules:
            if isinstance(rule, Mapping) and rule:
                named += [(str(name), function) for name, function in rule.items()]
            elif callable(rule):
                named.append((getattr(rule, "__name__", ""), rule))
            else:
                built_in.append(rule)
        if built_in or not named:
            given["evict"] = built_in

    for name, rule in named:
        if name in ("", "<lambda>") or not (callable(rule) or isinstance(rule, StoredRule)):
            raise refusal("evict", 'needs each function with a name; pass {"name": function}')
    extra_bytes = bytes_by_name(given.pop("extra_bytes", None), dict(named))
    return [described(name, rule, extra_bytes[name], "out" in given) for name, rule in named]


def bytes_by_name(extra_bytes: object, rules: dict[str, object]) -> dict[str, str]:
    if extra_bytes is not None and not rules:
        raise refusal("extra_bytes", "is for a rule of your own; add evict=function")
    if not isinstance(extra_bytes, Mapping):
        extra_bytes = dict.fromkeys(rules, 0 if extra_bytes is None else extra_bytes)
    by_name = dict.fromkeys(rules, "0")
    for key, count in extra_bytes.items():
        names = [name for name, rule in rules.items() if key in (name, rule)]
        if not names:
            raise refusal("extra_bytes", f"has {key!r}, but your rules are {', '.join(rules)}")
        by_name |= dict.fromkeys(names, text("extra_bytes", plain(count)))
    return by_name


def described(name: str, rule: object, extra_bytes: str, is_stored: bool) -> GivenRule:
    function = rule.function if isinstance(rule, StoredRule) else rule
    wanted, found = context_of(name, function), examine(function)
    source, lacks = None, None
    if isinstance(rule, StoredRule):
        source = rule.source
    elif is_stored:
        source, lacks = source_of(function, found.outside - {"random"})
    return GivenRule(
        name,
        extra_bytes,
        function,
        *("ages" in wanted, "rng" in wanted, "state" in wanted),
        found.fingerprint,
        source,
        lacks,
        global_random_state if "random" in found.outside else None,
    )


def context_of(name: str, function: object) -> set[str]:
    """A rule asks by keyword-only parameters that have no default."""
    try:
        _, *further = inspect.signature(function).parameters.values()  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return set()
    needed = [it for it in further if it.default is it.empty]
    needed = [it for it in needed if it.kind not in (it.VAR_POSITIONAL, it.VAR_KEYWORD)]
    for parameter in needed:
        if parameter.kind != parameter.KEYWORD_ONLY or parameter.name not in CONTEXT:
            mend = "a rule takes the counts, and any of these: def rule(rows, *, ages, rng, state)"
            raise refusal("evict", f"cannot give {name} its parameter {parameter.name}; {mend}")
    return {parameter.name for parameter in needed}


def global_random_state() -> object:
    """That of the module `random`, and of NumPy's like it."""
    if (of_numpy := sys.modules.get("numpy.random")) is None:
        return random.getstate()
    _, words, *rest = of_numpy.get_state()
    return random.getstate(), words.tobytes(), rest
