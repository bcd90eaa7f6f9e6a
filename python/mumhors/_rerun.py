"""Redoes a sweep with the rules that its directory keeps. Only `rerun.sh` runs this.

Stored scripts call it as `python -m mumhors._rerun sweep FLAGS --rule NAME BYTES FILE`, so that
form must keep working.
"""

import argparse
import sys
import types
import warnings
from pathlib import Path

from ._arguments import kinds
from ._asking import ask
from ._errors import Caution, Error
from ._rules import StoredRule


def loaded(path: Path, number: int) -> StoredRule:
    """An import would leave compiled files in the directory."""
    source, module = path.read_text(encoding="utf-8"), types.ModuleType(f"stored_rule_{number}")
    sys.modules[module.__name__] = module
    exec(compile(source, path, "exec"), vars(module))
    return StoredRule(module.RULE, source)


def main() -> None:
    parser = argparse.ArgumentParser(allow_abbrev=False)
    parser.add_argument("question", choices=["sweep"])
    parser.add_argument("--rule", nargs=3, action="append", required=True)
    for name in kinds("sweep"):
        parser.add_argument("--" + name.replace("_", "-"))
    given = vars(parser.parse_args())
    question, rules = given.pop("question"), given.pop("rule")
    own = {name: loaded(Path(file), at) for at, (name, _, file) in enumerate(rules)}
    given["evict"] = [own, given["evict"]] if given["evict"] else own
    given["extra_bytes"] = {name: extra_bytes for name, extra_bytes, _ in rules}
    warnings.simplefilter("ignore", Caution)
    try:
        ask(question, given)
    except Error as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
