"""Prints the public interface of the Python package as a stub, from the package's source.

Usage: write_python.py COMMIT PACKAGE_DIR; scripts/dev/pin-interface runs it.
tests/python/test_interface.py holds the installed package to the stub.
"""

import ast
import pathlib
import sys
from collections.abc import Iterator

Definition = ast.FunctionDef | ast.ClassDef


def parse(path: pathlib.Path) -> list[ast.stmt]:
    return ast.parse(path.read_text(encoding="utf-8")).body


def public_names(package: pathlib.Path) -> list[str]:
    for statement in parse(package / "__init__.py"):
        if isinstance(statement, ast.Assign) and ast.unparse(statement.targets[0]) == "__all__":
            return list(ast.literal_eval(statement.value))
    sys.exit("the package has no __all__")


def definitions(package: pathlib.Path) -> dict[str, Definition]:
    statements = (each for module in sorted(package.glob("*.py")) for each in parse(module))
    return {each.name: each for each in statements if isinstance(each, Definition)}


def stub(definition: Definition) -> Iterator[str]:
    if isinstance(definition, ast.FunctionDef):
        for parameter in ast.walk(definition.args):
            if isinstance(parameter, ast.arg):
                parameter.annotation = None
        yield f"def {definition.name}({ast.unparse(definition.args)}): ..."
        return
    yield f"class {definition.name}({', '.join(map(ast.unparse, definition.bases))}):"
    fields = [each.target for each in definition.body if isinstance(each, ast.AnnAssign)]
    yield from [f"    {ast.unparse(field)}: object" for field in fields] or ["    ..."]


def main(commit: str, folder: str) -> None:
    package = pathlib.Path(folder)
    print(f"# Written by scripts/dev/pin-interface, for the releases up to {commit}. Do not edit.")
    defined = definitions(package)
    for name in public_names(package):
        print("\n".join(stub(defined[name])))


if __name__ == "__main__":
    main(*sys.argv[1:])
