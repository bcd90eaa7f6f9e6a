"""Knows a rule by its code and the values that it uses, so that stale trials are not reused.

The digest covers the bytecode, the closure, the defaults and the globals that the code names, and
likewise every function and class of the user's that those lead to. Installed code counts by its
name and version.
"""

from __future__ import annotations

import builtins
import copyreg
import dis
import functools
import hashlib
import importlib
import itertools
import sys
import types
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

PLAIN = (type(None), bool, float, complex, str, range, type(...), type(NotImplemented))
# Code that uses one of these can depend on what no digest of ours sees.
OPAQUE_BUILTINS = {"__import__", "eval", "exec", "globals", "input", "open", "vars"}
OPAQUE_MODULES = {
    *("_io", "builtins", "datetime", "importlib", "io", "nt", "os", "pathlib", "posix", "random"),
    *("secrets", "shelve", "socket", "sqlite3", "subprocess", "sys", "time", "urllib"),
}
OPAQUE_ATTRIBUTES = {"fromfile", "genfromtxt", "load", "loadtxt", "random", "read_csv"}
# These entries of a class do not change what it does.
OF_BOOKKEEPING = {
    *("__annotate_func__", "__annotations__", "__annotations_cache__", "__dataclass_fields__"),
    *("__dataclass_params__", "__dict__", "__doc__", "__firstlineno__", "__module__"),
    *("__orig_bases__", "__slotnames__", "__weakref__", "_abc_impl"),
}
MOST_VALUES = 1_000_000


class OpaqueError(Exception):
    """The rule uses something whose value cannot be known. The argument names it."""


class Examined(NamedTuple):
    fingerprint: str | None
    # The modules and functions that can give it other values another time, such as "time".
    outside: frozenset[str]


def examine(rule: object) -> Examined:
    """Bytecode differs between Pythons, so a fingerprint begins with their tag."""
    digests = Digests()
    try:
        whole = f"{sys.implementation.cache_tag}:{digests.of(rule, frozenset()).hex()}"
    except Exception:  # A user's object may raise anything when it is taken apart.
        return Examined(None, frozenset(digests.outside))
    return Examined(None if digests.outside else whole, frozenset(digests.outside))


def fingerprint(rule: object) -> str | None:
    """None if it cannot be known."""
    return examine(rule).fingerprint


class Digests:
    """In each method, `names` has the attributes that the code so far may take from a module."""

    def __init__(self) -> None:
        self.count = 0
        self.outside: set[str] = set()
        # By id, the depth of each value that is being digested. A cycle leads back to one of them.
        self.unfinished: dict[int, int] = {}

    def of(self, value: object, names: frozenset[str]) -> bytes:
        self.count += 1
        if self.count > MOST_VALUES:
            raise OverflowError
        if (depth := self.unfinished.get(id(value))) is not None:
            return digest(f"cycle to {depth}".encode())
        if type(value) is bytes:
            return digest(b"bytes " + value)
        if type(value) is int:
            return digest(hex(value).encode())
        if type(value) in PLAIN:
            return digest(ascii(value).encode())
        self.unfinished[id(value)] = len(self.unfinished)
        if isinstance(value, types.FunctionType):
            names |= {name for code in with_inner(value.__code__) for name in names_in(code)}
        try:
            inner = parts(value, names)
        except OpaqueError as opaque:
            inner = []
            self.outside.update(opaque.args)
        digests = [self.of(part, names) for part in inner]
        del self.unfinished[id(value)]
        if type(value) in (set, frozenset):
            digests.sort()
        return digest(type(value).__name__.encode() + b"".join(digests))


def digest(data: bytes) -> bytes:
    return hashlib.blake2b(data, digest_size=16).digest()


def parts(value: Any, names: frozenset[str]) -> list[object]:  # noqa: ANN401
    """The values that decide what `value` does."""
    if type(value) in (list, tuple, set, frozenset):
        return list(value)
    if type(value) in (dict, types.MappingProxyType):
        return list(value.items())
    match value:
        case types.CodeType():
            shape = (value.co_argcount, value.co_kwonlyargcount, value.co_flags)
            handlers = getattr(value, "co_exceptiontable", None)
            return [value.co_code, value.co_consts, value.co_names, shape, handlers]
        case types.FunctionType():
            return parts_of_function(value)
        case types.ModuleType():
            return parts_of_module(value, names)
        case type():
            return parts_of_class(value)
        case types.MethodType():
            return [value.__func__, value.__self__]
        case types.BuiltinFunctionType() if isinstance(value.__self__, types.ModuleType):
            return [installed_name(value.__module__, value.__name__)]
        case staticmethod() | classmethod():
            return [value.__func__]
        case property():
            return [value.fget, value.fset]
        case functools.cached_property():
            return [value.func]
        case types.MemberDescriptorType() | types.GetSetDescriptorType():
            return [value.__name__]
    return parts_of_instance(value)


def parts_of_function(function: types.FunctionType) -> list[object]:
    cells = [cell.cell_contents for cell in function.__closure__ or ()]
    module = function.__globals__.get("__name__", "")
    if is_installed(module):
        # Its closure may hold a function of the user's, as a decorator's does.
        return [installed_name(module, function.__qualname__), function.__code__, cells]
    defaults = (function.__defaults__, function.__kwdefaults__)
    return [function.__code__, defaults, cells, vars(function), list(named_values(function))]


def named_values(function: types.FunctionType) -> Iterator[tuple[str, object]]:
    """The globals that it reads, and the modules that it imports."""
    for code in with_inner(function.__code__):
        for step in dis.get_instructions(code):
            name = step.argval
            if step.opname == "IMPORT_NAME":
                yield name, importlib.import_module(name)
            elif step.opname in ("LOAD_GLOBAL", "LOAD_NAME"):
                if name in function.__globals__:
                    yield name, function.__globals__[name]
                elif name in OPAQUE_BUILTINS:
                    yield name, vars(builtins)[name]


def names_in(code: types.CodeType) -> set[str]:
    """Without the methods of `rng`, so that rng.random is not taken for np.random."""
    steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]

    def is_method(last: dis.Instruction, step: dis.Instruction) -> bool:
        loaded = (
            last.argval[-1]
            if "FAST" in last.opname and isinstance(last.argval, tuple)
            else last.argval
        )
        return (
            step.opname in ("LOAD_ATTR", "LOAD_METHOD")
            and last.opname.startswith("LOAD")
            and loaded == "rng"
        )

    pairs = itertools.pairwise(steps)
    return {it.argval for last, it in pairs if it.opcode in dis.hasname and not is_method(last, it)}


def with_inner(code: types.CodeType) -> Iterator[types.CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from with_inner(constant)


def parts_of_module(module: types.ModuleType, names: frozenset[str]) -> list[object]:
    if not is_installed(module.__name__):
        if "getattr" in names or "__dict__" in names:
            raise OpaqueError("getattr")
        return [(name, vars(module)[name]) for name in sorted(names & vars(module).keys())]
    if opaque := [name for name in names & OPAQUE_ATTRIBUTES if hasattr(module, name)]:
        raise OpaqueError(*opaque)
    if module.__name__ in OPAQUE_MODULES:
        raise OpaqueError(module.__name__)
    return [installed_name(module.__name__, "")]


def parts_of_class(kind: type) -> list[object]:
    if is_installed(kind.__module__):
        return [installed_name(kind.__module__, kind.__qualname__)]
    entries = {name: entry for name, entry in vars(kind).items() if name not in OF_BOOKKEEPING}
    return [kind.__bases__, entries]


def parts_of_instance(value: object) -> list[object]:
    """It goes by what pickle would store."""
    if "__wrapped__" in getattr(value, "__dict__", ()) and is_installed(type(value).__module__):
        return [type(value), vars(value)["__wrapped__"]]
    reduce = copyreg.dispatch_table.get(type(value))
    reduced = reduce(value) if reduce else value.__reduce_ex__(4)
    if isinstance(reduced, str):
        return [type(value), reduced]
    return [type(value), *(list(part) if isinstance(part, Iterator) else part for part in reduced)]


def installed_name(module: str, name: str) -> str:
    package = module.partition(".")[0]
    is_opaque = name in OPAQUE_BUILTINS if package == "builtins" else package in OPAQUE_MODULES
    if "random" in module.split("."):
        raise OpaqueError("random")
    if is_opaque or name in OPAQUE_ATTRIBUTES:
        raise OpaqueError(name if package in ("builtins", "io", "_io") else package)
    return f"{module}.{name} {getattr(sys.modules.get(package), '__version__', '')}"


def is_installed(module: str) -> bool:
    """Whether it is of the standard library or of an installed package, and so not being edited."""
    package = module.partition(".")[0]
    file = getattr(sys.modules.get(module) or sys.modules.get(package), "__file__", None)
    if package == "__main__" or file is None:
        return package != "__main__" and package in sys.stdlib_module_names
    folders = Path(file).parents
    is_standard = package in sys.stdlib_module_names and Path(sys.base_prefix) in folders
    return is_standard or any(it.name in ("site-packages", "dist-packages") for it in folders)
