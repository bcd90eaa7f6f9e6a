#!/usr/bin/env python3
"""Fills the tables in the docs from the CSV in docs/data. With --check it only compares.

A table stands between `<!-- table: SOURCE -->` and `<!-- end -->`. SOURCE is a CSV file, or a
results directory and a name for `mumhors report --table`.
"""

import csv
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "docs" / "data"
BLOCK = re.compile(r"(<!-- table: (.+?) -->\n).*?(<!-- end -->)", re.DOTALL)


def from_file(name: str) -> str:
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    columns = ("".join(cells) for cells in zip(*rows, strict=True))
    rules = ["---:" if re.fullmatch(r"[\d.]*", column) else "---" for column in columns]
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, rules, *rows])


def from_results(study: str, table: str) -> str:
    program = os.environ.get("MUMHORS", str(ROOT / "scripts" / "run"))
    # The command also draws plots, which do not belong in docs/data.
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(DATA / study, scratch, dirs_exist_ok=True)
        command = [program, "report", scratch, "--table", table, "--format", "markdown", "-q"]
        return subprocess.check_output(command, encoding="utf-8")


def fill(block: re.Match[str]) -> str:
    source = block[2].split()
    table = from_file(*source) if len(source) == 1 else from_results(*source)
    return f"{block[1]}\n{table}\n{block[3]}"


def main(arguments: list[str]) -> None:
    if arguments not in ([], ["--check"]):
        sys.exit("usage: scripts/update_docs.py [--check]")
    for page in sorted((ROOT / "docs").glob("*.md")):
        text = page.read_text(encoding="utf-8")
        filled = BLOCK.sub(fill, text)
        if filled != text and arguments:
            sys.exit(f"the tables in docs/{page.name} are stale; run scripts/update_docs.py")
        if filled != text:
            page.write_text(filled, encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
