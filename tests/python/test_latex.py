"""Every table that --format latex writes fits a plain A4 article, by pdflatex's own measure."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

SAMPLE = Path(__file__).parents[1] / "samples" / "results-v1"
# Tables that the study lacks, or that it has in a narrower form.
COMMANDS = [
    "security --reset-every 20",
    "security --t 256,1024 --k 16,32 --backlog 1,100 --variant published,sealed",
    "solve --t 16,64,4096 --k 4 --messages 1000",
    "costs --t 512,1024 --rt 4,256 --variant sealed --history 5 --messages 2^32",
    "channel --t 64 --k 8 --rows 30 --drop 1% --burst 1% --junk 1% --reorder 1% --trials 2",
    "vectors --rows 40",
]


@pytest.fixture(scope="module")
def tables(study, mumhors, tmp_path_factory):
    def stored(results, name):
        return mumhors("report", results, "--table", name, "--format", "latex", "--quiet")

    listed = re.search(r"--table <.*?possible\s+values:(.*?)\]", mumhors("report", "-h"), re.DOTALL)
    sketched = shutil.copytree(
        SAMPLE.parent / "results-v1-sketch", tmp_path_factory.mktemp("a") / "b"
    )
    names = re.findall(r"[\w-]+", listed[1])
    tables = {name: stored(sketched if name == "sketch" else study, name) for name in names}
    assert {"sweep", "channel", "avr", "recommend", "reproduce"} <= tables.keys()
    older = shutil.copytree(SAMPLE, tmp_path_factory.mktemp("older") / "results")
    tables["older reproduce"] = stored(older, "reproduce")
    return tables | {line: mumhors(*line.split(), "--format", "latex") for line in COMMANDS}


def overfull_boxes(body, work, points=10):
    start = (
        rf"\documentclass[a4paper,{points}pt]{{article}}\usepackage{{booktabs}}\begin{{document}}"
    )
    (work / "paper.tex").write_text(f"{start}\n{body}\n\\end{{document}}\n", encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-draftmode", "paper.tex"]
    done = subprocess.run(command, cwd=work, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    return re.findall(r"Overfull.*", done.stdout)


def test_a_table_too_wide_or_too_long_would_be_caught(tmp_path):
    for rows, box in [("m" * 60, "hbox"), (r"m \\" * 60, "vbox")]:
        found = overfull_boxes(rf"\begin{{tabular}}{{l}}{rows}\end{{tabular}}", tmp_path)
        assert box in found[0]


@pytest.mark.parametrize("points", [10, 12])
def test_every_table_fits(tables, tmp_path, points):
    for name, table in tables.items():
        assert r"\begin{tabular}" in table, f"{name} is empty"
        assert overfull_boxes(table, tmp_path, points) == [], name
    assert overfull_boxes("".join(tables.values()), tmp_path, points) == []
