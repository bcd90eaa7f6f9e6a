"""Writes a rule, with all of the user's that it uses, as one module in which `RULE` is the rule.

Nothing is run here. Functions and classes are copied as text, and values are written as literals.
"""

from __future__ import annotations

import ast
import dis
import enum
import functools
import inspect
import math
import sys
import textwrap
import types
from collections.abc import Iterable
from typing import Any

from ._fingerprint import is_installed, with_inner

HEAD = '''"""A rule that a study ran, with the values that it used. rerun.sh runs `RULE`."""

from __future__ import annotations
'''
# Whoever has the package has these too.
AT_HAND = {"mumhors", "numpy", "pandas", "tqdm", *sys.stdlib_module_names}
MOST_CHARACTERS = 1 << 20
OF_ARITHMETIC = ("BINARY_OP", "COMPARE_OP")
ANY_DEFINITION = (ast.FunctionDef, ast.Lambda)


class NotWritableError(Exception):
    """Its words follow "since"."""


def source_of(rule: object, outside: Iterable[str]) -> tuple[str | None, str | None]:
    """The module's text, and why it is not enough. `outside` is from the rule's fingerprint."""
    module = Module()
    module.lacks += [f"it uses {name}, which may give other values" for name in sorted(outside)]
    try:
        module.lines.append(f"RULE = {module.expression(rule, 'the rule')}")
    except NotWritableError as why:
        return None, str(why)
    except Exception as why:  # A user's object may raise anything when it is taken apart.
        return None, f"it could not be read: {why!r}"
    parts = [HEAD, "".join(f"{line}\n" for line in sorted(module.imports)), *module.lines]
    text = "\n\n".join(part.strip("\n") for part in parts if part) + "\n"
    if len(text) > MOST_CHARACTERS:
        return None, "the values that it uses take over a megabyte"
    return text, ", and ".join(dict.fromkeys(module.lacks)) or None


class Module:
    """The module so far. Each definition comes after those that it needs at once."""

    def __init__(self) -> None:
        self.imports: set[str] = set()
        self.lines: list[str] = []
        self.lacks: list[str] = []
        # Each global name with its value, and by id the name of each function and class.
        self.bound: dict[str, object] = {}
        self.defined: dict[int, str] = {}
        # The attributes that the code so far may take from a module of the user's.
        self.attributes: set[str] = set()

    def bind(self, name: str, value: object) -> None:
        """Makes a global of the rule's a global here."""
        if name in self.bound:
            if self.bound[name] is not value:
                self.lacks.append(f"it uses two values that are both named {name}")
            return
        self.bound[name] = value
        if isinstance(value, types.ModuleType) and is_installed(value.__name__):
            self.note_package(value.__name__)
            alias = "" if name == value.__name__ else f" as {name}"
            self.imports.add(f"import {value.__name__}{alias}")
            for inner in self.attributes:
                if f"{value.__name__}.{inner}" in sys.modules:
                    self.imports.add(f"import {value.__name__}.{inner}")
            return
        try:
            if (written := self.expression(value, name)) != name:
                self.lines.append(f"{name} = {written}")
        except NotWritableError as why:
            self.lacks.append(str(why))

    def note_package(self, module: str) -> None:
        if (package := module.partition(".")[0]) not in AT_HAND:
            self.lacks.append(f"it needs {package}, which is not stored")

    def imported(self, module: str, name: str) -> str:
        if module == "builtins":
            return name
        self.note_package(module)
        alias = "_" + module.replace(".", "_")
        self.imports.add(f"import {module} as {alias}")
        return f"{alias}.{name}"

    def expression(self, value: Any, what: str) -> str:  # noqa: ANN401
        """Code that gives `value`. `what` names it in a refusal."""
        kind = type(value)

        def listed(values: Iterable[object]) -> str:
            return ", ".join(self.expression(each, what) for each in values)

        if kind is float and not math.isfinite(value):
            return f"float('{value}')"
        if kind in (type(None), bool, int, float, complex, str, bytes, range):
            return repr(value)
        if kind is list:
            return f"[{listed(value)}]"
        if kind is tuple:
            return f"({listed(value)}{',' * (len(value) == 1)})"
        if kind in (set, frozenset):
            return f"{kind.__name__}([{listed(sorted(value, key=repr))}])"
        if kind is dict:
            return "{" + ", ".join(f"{listed([k])}: {listed([v])}" for k, v in value.items()) + "}"
        if id(value) in self.defined:
            return self.defined[id(value)]
        if importable := installed_place(value):
            return self.imported(*importable)
        if kind is types.FunctionType:
            return self.function(value)
        if isinstance(value, type):
            return self.define_class(value)
        if isinstance(value, enum.Enum):
            return f"{listed([kind])}({listed([value.value])})"
        if kind is types.MethodType:
            return f"{listed([value.__self__])}.{value.__name__}"
        if kind is functools.partial:
            arguments = f"{listed([value.func, *value.args])}, **{listed([value.keywords])}"
            return f"{self.imported('functools', 'partial')}({arguments})"
        if hasattr(value, "cache_info") and hasattr(value, "__wrapped__"):
            return f"{self.imported('functools', 'cache')}({listed([value.__wrapped__])})"
        if kind is types.ModuleType:
            used = {name: it for name, it in vars(value).items() if name in self.attributes}
            return f"{self.imported('types', 'SimpleNamespace')}(**{listed([used])})"
        if kind.__module__ == "numpy" and hasattr(value, "tolist"):
            array = (
                f"{self.imported('numpy', 'array')}({listed([value.tolist(), str(value.dtype)])})"
            )
            return array + ("[()]" if value.ndim == 0 else "")
        if isinstance(value, tuple) and hasattr(kind, "_fields"):
            maker, shape = self.imported("collections", "namedtuple"), [kind.__name__, kind._fields]
            return f"{maker}({listed(shape)})({listed(value)})"
        if (
            not is_installed(kind.__module__)
            and kind.__base__ is object
            and hasattr(value, "__dict__")
        ):
            name = self.new_name("instance", value)
            self.lines.append(f"{name} = object.__new__({listed([kind])})")
            self.lines.append(f"vars({name}).update({listed([vars(value)])})")
            return name
        raise NotWritableError(f"{what} holds a {kind.__name__}, which cannot be written as code")

    def new_name(self, wanted: str, value: object) -> str:
        """Its own name, unless that stands for something else."""
        is_free = wanted.isidentifier() and self.bound.get(wanted, value) is value
        name = wanted if is_free and wanted != "RULE" else f"_defined{len(self.defined)}"
        self.defined[id(value)], self.bound[name] = name, value
        return name

    def bind_globals(self, names: Iterable[str], scope: dict[str, Any]) -> None:
        for name in dict.fromkeys(names):
            if name in scope:
                self.bind(name, scope[name])

    def function(self, function: types.FunctionType) -> str:
        code = function.__code__
        node, text = definition(code)
        steps = [step for inner in with_inner(code) for step in dis.get_instructions(inner)]
        self.attributes |= {name for inner in with_inner(code) for name in inner.co_names}
        for module in (step.argval for step in steps if step.opname == "IMPORT_NAME"):
            self.note_package(module)
        # A function that calls itself by a decorated name must not take that name.
        is_own = function.__globals__.get(code.co_name, function) is function
        name = self.new_name(code.co_name if is_own else "", function)
        loaded = (step.argval for step in steps if step.opname in ("LOAD_GLOBAL", "LOAD_NAME"))
        self.bind_globals(loaded, function.__globals__)

        # Its decorators have been applied and its defaults computed, so their text is left out.
        defaults = [it for it in (*node.args.defaults, *node.args.kw_defaults) if it]
        is_as_written = not getattr(node, "decorator_list", None) and all(
            isinstance(it, ast.Constant) for it in defaults
        )
        if not is_as_written:
            node.args.defaults, node.args.kw_defaults = [], [None] * len(node.args.kwonlyargs)
            vars(node)["decorator_list"] = []
            text = ast.unparse(node)
        cells = zip(code.co_freevars, function.__closure__ or (), strict=True)
        closure = {free: it.cell_contents for free, it in cells if it.cell_contents is not function}
        inner_name = code.co_name if isinstance(node, ast.FunctionDef) else "function"
        if isinstance(node, ast.Lambda):
            text = f"{inner_name} = ({text})"
        if closure or inner_name != name:
            values = ", ".join(self.expression(value, free) for free, value in closure.items())
            body = textwrap.indent(f"{text}\nreturn {inner_name}", "    ")
            text = f"def _make({', '.join(closure)}):\n{body}\n\n\n{name} = _make({values})"
        self.lines.append(text)
        for attribute in ("__defaults__", "__kwdefaults__"):
            if (value := getattr(function, attribute)) and not is_as_written:
                self.lines.append(f"{name}.{attribute} = {self.expression(value, 'a default')}")
        if own := {key: it for key, it in vars(function).items() if key != "__wrapped__"}:
            self.lines.append(f"vars({name}).update({self.expression(own, name)})")
        if wrapped := vars(function).get("__wrapped__"):
            self.lines.append(f"{name}.__wrapped__ = {self.expression(wrapped, name)}")
        return name

    def define_class(self, kind: type) -> str:
        methods = [it for it in vars(kind).values() if isinstance(it, types.FunctionType)]
        prefix = f"{kind.__qualname__}."
        written = [it for it in methods if it.__code__.co_qualname.startswith(prefix)]
        # A class in a notebook has no file, but its methods know their cell.
        try:
            whole = "".join(inspect.findsource(written[0].__code__ if written else kind)[0])
        except (OSError, TypeError):
            raise NotWritableError(f"Python has no source of the class {kind.__name__}") from None
        line = written[0].__code__.co_firstlineno if written else math.inf
        classes = (it for it in ast.walk(ast.parse(whole)) if isinstance(it, ast.ClassDef))
        found = [it for it in classes if it.name == kind.__name__ and it.lineno <= line]
        if not found or self.new_name(kind.__name__, kind) != kind.__name__:
            raise NotWritableError(f"the class {kind.__name__} cannot be told from another")
        node = max(found, key=lambda it: it.lineno)
        for method in written:
            definition(method.__code__)
            if set(method.__code__.co_freevars) - {"__class__"}:
                self.lacks.append(f"the class {kind.__name__} uses variables of a function")
        self.attributes |= {it.attr for it in ast.walk(node) if isinstance(it, ast.Attribute)}
        scope = written[0].__globals__ if written else vars(sys.modules[kind.__module__])
        self.bind_globals((it.id for it in ast.walk(node) if isinstance(it, ast.Name)), scope)
        self.lines.append(ast.unparse(node))
        # The program may have changed a class's constants since it was defined.
        for name, value in vars(kind).items():
            if type(value) in (bool, int, float, str) and not name.startswith("_"):
                self.lines.append(f"{kind.__name__}.{name} = {self.expression(value, name)}")
        return kind.__name__


def installed_place(value: object) -> tuple[str, str] | None:
    """The module and the name under which installed code can be imported."""
    module, name = getattr(value, "__module__", None), getattr(value, "__name__", None)
    if not (isinstance(module, str) and isinstance(name, str) and is_installed(module)):
        return None
    return (module, name) if getattr(sys.modules.get(module), name, None) is value else None


def definition(code: types.CodeType) -> tuple[ast.FunctionDef | ast.Lambda, str]:
    """A function's syntax and its text. The file must still say what the code does."""
    try:
        whole = "".join(inspect.findsource(code)[0])
        tree = ast.parse(whole)
    except (OSError, SyntaxError):
        words = f"Python has no source of {code.co_name}; define it in a file or a notebook"
        raise NotWritableError(words) from None
    for node in (it for it in ast.walk(tree) if isinstance(it, ANY_DEFINITION)):
        first = min(it.lineno for it in [node, *getattr(node, "decorator_list", [])])
        if first == code.co_firstlineno and does_the_same(node, code):
            text = textwrap.dedent(ast.get_source_segment(whole, node, padded=True) or "")
            # A string of several lines can keep the text from losing its indentation.
            is_sound = text.startswith("def ") and not has_long_string(node)
            return node, text if is_sound else ast.unparse(node)
    raise NotWritableError(f"the file of {code.co_name} has changed since Python read it")


def has_long_string(node: ast.AST) -> bool:
    texts = (it for it in ast.walk(node) if isinstance(it, ast.Constant | ast.JoinedStr))
    return any(it.end_lineno != it.lineno for it in texts)


def does_the_same(node: ast.FunctionDef | ast.Lambda, code: types.CodeType) -> bool:
    """By their names, numbers and operators. Other bytecode depends on what is around them."""
    cells = "".join(f"    {name} = None\n" for name in code.co_freevars)
    # Without this, a function that names itself would find that name in `outer`.
    if isinstance(node, ast.FunctionDef) and node.name not in code.co_freevars:
        cells += f"    global {node.name}\n"
    inside = f"def outer():\n{cells}{textwrap.indent(ast.unparse(node), '    ')}"
    compiled = with_inner(compile(inside, "", "exec", dont_inherit=True))
    return any(it.co_name == code.co_name and outline(it) == outline(code) for it in compiled)


def outline(code: types.CodeType) -> list[str]:
    marks = []
    for inner in with_inner(code):
        marks += [*inner.co_names, *inner.co_varnames[: inner.co_argcount]]
        for step in dis.get_instructions(inner):
            is_number = step.opname.endswith(("CONST", "INT")) and isinstance(
                step.argval, int | float | tuple
            )
            if step.opname in OF_ARITHMETIC or is_number:
                marks.append(step.argrepr or repr(step.argval))
    return marks
