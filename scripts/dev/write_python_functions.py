"""Prints python/mumhors/_questions.py, from the inputs that the installed library declares.

The functions are written out so that editors can show their keywords.
"""

import json
import textwrap
from typing import Any

from mumhors import _native

HEAD = '''"""The questions as functions. scripts/dev/write_python_functions.py writes this file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ._arguments import AnyPath, ExtraBytes, Names, Number, Numbers, Paths, Points, Rules
from ._asking import answer

if TYPE_CHECKING:
    import pandas as pd
'''
TYPES = {
    "Whole": "Number",
    "Number": "Number",
    "Wholes": "Numbers",
    "Numbers": "Numbers",
    "Name": "str | None",
    "Names": "Names",
    "Text": "str | None",
    "Path": "AnyPath | None",
    "Paths": "Paths",
    "Switch": "bool | None",
}
OWN_TYPES = {"points": "Points", "evict": "Rules", "extra_bytes": "ExtraBytes"}
MORE_HELP = {
    "points": "It may be a DataFrame",
    "evict": "It also takes functions of your own, alone, in the list, or in a dict by name. Each "
    "takes the counts of the held rows, oldest first, and returns the position to drop, or the "
    "counts that are left. It may also take the keyword-only parameters ages, rng and state",
}
EXTRA_BYTES = {
    "name": "extra_bytes",
    "help": "The bytes that a function in `evict` needs besides the rows: one number for "
    "all, or a dict by name",
    "kind": "Whole",
    "is_operand": False,
}
# The tests run these. Each is some lines of code, and then what the last one gives.
EXAMPLES = {
    "sweep": [
        "rows = mumhors.sweep(t=256, k=16, rt=[3, 10], messages=2000)",
        "list(rows.keys_lost_mean > 1000)",
        "[True, False]",
    ],
    "predict": ["round(mumhors.predict(rt=11).keys_lost_mean.item(), 1)", "4.3"],
    "tail": [
        "rows = mumhors.tail(t=256, k=16, rt=14, messages=2000)",
        "rows.p_loss.item() < 0.01",
        "True",
    ],
    "solve": [
        'mumhors.solve(t=256, k=25)[["rt_solver", "rt_all_signed"]].values.tolist()',
        "[[5, 10]]",
    ],
    "recommend": [
        'rows = mumhors.recommend(security=128, messages=2**12, chip="atmega328p")',
        'rows.query("recommended")[["t", "k", "rt"]].values.tolist()',
        "[[256, 30, 5]]",
    ],
    "costs": ["mumhors.costs(t=1024, k=25, rt=11).signature_bytes.item()", "804"],
    "security": ['round(mumhors.security(variant="sealed").security_bits.item(), 1)', "165.9"],
    "channel": [
        "rows = mumhors.channel(t=256, k=16, rt=8, packets=200, drop=[0, 0.2], trials=4)",
        "rows.accepted_share.iloc[0].item()",
        "1.0",
    ],
    "avr": ["mumhors.avr(t=256, k=16, rt=3, signings=100).mismatches.item()", "0"],
    "reproduce": ['"differs" in set(mumhors.reproduce().verdict)', "True"],
    "merge": [
        "for n in range(2):",
        '...     _ = mumhors.sweep(rt=3, messages=100, trials=4, shard=f"{n}/2", out=f"part{n}")',
        'mumhors.merge(["part0", "part1"], out="whole").trials.item()',
        "4",
    ],
}
QUIET = {"name": "quiet", "help": "Show no progress bar", "kind": "Switch", "is_operand": False}


def parameter(about: dict[str, Any]) -> str:
    annotation = OWN_TYPES.get(about["name"], TYPES[about["kind"]])
    return f"{about['name']}: {annotation}" + ("" if about["is_operand"] else " = None")


def explanation(about: dict[str, Any]) -> str:
    sentences = [about["help"]]
    # The instruction sets differ by machine.
    if about.get("names") and about["name"] != "backend":
        sentences.append(f"Its values are {', '.join(about['names'])}")
    if about["name"] in MORE_HELP:
        sentences.append(MORE_HELP[about["name"]])
    if about.get("default"):
        sentences.append(f"The default is {about['default']}")
    text = f"{about['name']}: {'. '.join(sentences)}."
    return textwrap.fill(text, 100, initial_indent=" " * 8, subsequent_indent=" " * 12)


def example(name: str) -> list[str]:
    *code, result = EXAMPLES[name]
    prompted = [line if line.startswith("...") else f">>> {line}" for line in code]
    return ["", "    Example:", *(f"        {line}" for line in [*prompted, result])]


def function(question: dict[str, Any]) -> str:
    name, inputs = question["name"], [*question["inputs"], QUIET]
    if name == "sweep":
        inputs.append(EXTRA_BYTES)
    operands = [parameter(about) for about in inputs if about["is_operand"]]
    keywords = [parameter(about) for about in inputs if not about["is_operand"]]
    summary = f'"""{question["about"]}.'
    lines = [
        f"def {name}(",
        *(f"    {each}," for each in [*operands, "*", *keywords]),
        ") -> pd.DataFrame:",
        textwrap.fill(summary, 100, initial_indent="    ", subsequent_indent="    "),
        "",
        "    Args:",
        *map(explanation, inputs),
        *example(name),
        '    """',
        f'    return answer("{name}", locals())',
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    # `report` is three functions, which are in _stored.py.
    questions = [it for it in json.loads(_native.questions()) if it["name"] != "report"]
    print("\n\n".join([HEAD, *map(function, questions)]), end="")
