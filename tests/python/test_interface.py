"""The released Python interface. If this fails, a change breaks users: mend the change."""

import ast
import inspect
from pathlib import Path

import pytest

import mumhors

STUB = Path(__file__).parents[1] / "interface" / "released-python.txt"
RELEASED = ast.parse(STUB.read_text(encoding="utf-8")).body
FUNCTIONS = {it.name: it for it in RELEASED if isinstance(it, ast.FunctionDef)}
CLASSES = {it.name: it for it in RELEASED if isinstance(it, ast.ClassDef)}


def released_function(name):
    scope = {}
    exec(ast.unparse(FUNCTIONS[name]), scope)
    return scope[name]


def breaks(released, present):
    """The parameters that make a call of `released` fail, or change, as a call of `present`."""
    then, now = (inspect.signature(it).parameters for it in (released, present))
    changed = [
        name
        for place, (name, old) in enumerate(then.items())
        if name not in now
        or (old.default is not old.empty and now[name].default != old.default)
        or (old.kind != old.KEYWORD_ONLY and (now[name].kind, list(now)[place]) != (old.kind, name))
    ]
    needed = [name for name, new in now.items() if name not in then and new.default is new.empty]
    return changed + needed


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_released_call_still_works(name):
    assert name in mumhors.__all__
    assert breaks(released_function(name), getattr(mumhors, name)) == []


def test_each_kind_of_break_is_seen():
    def released(a, b=1, *, c=None): ...

    assert breaks(released, lambda a, b=1, d=2, *, c=None, e=3: None) == []
    assert breaks(released, lambda a, b=1: None) == ["c"]
    assert breaks(released, lambda a, b=2, *, c=None: None) == ["b"]
    assert breaks(released, lambda a, *, b=1, c=None: None) == ["b"]
    assert breaks(released, lambda a, d=2, b=1, *, c=None: None) == ["b"]
    assert breaks(released, lambda a, b=1, *, c=None, d: None) == ["d"]


@pytest.mark.parametrize("name", CLASSES)
def test_every_released_class_keeps_its_bases_and_fields(name):
    present, released = getattr(mumhors, name), CLASSES[name]
    fields = tuple(it.target.id for it in released.body if isinstance(it, ast.AnnAssign))
    bases = {ast.unparse(base) for base in released.bases}
    if bases == {"NamedTuple"}:
        # Programs unpack a tuple, so it cannot grow.
        assert present._fields == fields
    else:
        assert bases <= {base.__name__ for base in present.__mro__}
        assert all(hasattr(present, field) for field in fields)
