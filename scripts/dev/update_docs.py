"""Fills the manual's tables and figures from the CSV in docs/data, and wraps its pages.

With --check it only compares. A table stands between `<!-- table: SOURCE -->` and `<!-- end -->`,
where SOURCE is one of:

    engines.csv    a file, shown whole
    advice         a name in manual/tables.py

A figure in a sentence is a number with a name from manual/figures.py after it: `83<!--NAME-->`.
"""

import re
import sys

import mdformat
from manual.data import ROOT, DocsError
from manual.figures import figure
from manual.tables import table

LAYOUT = {"wrap": 100, "number": True, "compact_tables": True}
TABLE = re.compile(r"(<!-- table: (.+?) -->\n).*?(<!-- end -->)", re.DOTALL)
FIGURE = re.compile(r"(\d[\d,.]*(?:e-\d+)?)?(<!--(\w+)-->)")


def fill_table(block: re.Match[str]) -> str:
    return f"{block[1]}\n{table(block[2])}\n{block[3]}"


def fill_figure(marked: re.Match[str]) -> str:
    if not marked[1]:
        raise DocsError(f"no number stands before {marked[2]}")
    return figure(marked[3]) + marked[2]


def main(arguments: list[str]) -> None:
    if arguments not in ([], ["--check"]):
        sys.exit("usage: scripts/dev/update-docs [--check]")
    stale = []
    pages = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("*/README.md")]
    for page in sorted(pages):
        name, text = str(page.relative_to(ROOT)), page.read_text(encoding="utf-8")
        try:
            filled = FIGURE.sub(fill_figure, TABLE.sub(fill_table, text))
        except DocsError as error:
            sys.exit(f"{name}: {error}")
        filled = mdformat.text(filled, options=LAYOUT, extensions={"tables"})
        if filled != text and arguments:
            stale.append(name)
        elif filled != text:
            page.write_text(filled, encoding="utf-8")
    if stale:
        sys.exit(f"stale or unwrapped: {', '.join(stale)}; run scripts/dev/update-docs")


if __name__ == "__main__":
    main(sys.argv[1:])
