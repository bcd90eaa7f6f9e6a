"""The plots of --pdf --bare go into one column of a paper as they are."""

import csv
import re
import shutil
import subprocess
from itertools import pairwise
from xml.etree import ElementTree

import pytest

COLUMN_POINTS = 220
SWEEPS = [
    "--t 64..4096 --k 2,3,4,5,6,8 --rt 2..14 --messages 2^12 --trials 2",
    "--t 256 --k 16 --rt 2..12 --messages 2^8,2^12,2^16 --trials 5",
]


@pytest.fixture(scope="module", params=["the default study", *SWEEPS])
def plots(request, study, mumhors, tmp_path_factory):
    results = tmp_path_factory.mktemp("bare") / "results"
    if request.param in SWEEPS:
        mumhors("sweep", *request.param.split(), "--engine", "counts", "--out", results)
    else:
        shutil.copytree(study, results)
    mumhors("report", results, "--pdf", "--bare")
    return results / "plots"


def test_every_plot_and_its_caption_fit_a_column(plots):
    names = sorted(path.stem for path in plots.glob("*.svg"))
    assert len(names) >= 7 and all((plots / f"{name}.csv").exists() for name in names)
    body = "".join(rf"\input{{{name}.tex}}\clearpage" for name in names)
    # These columns are 221 pt wide. ACM's have 241, and IEEE's 252.
    start = r"\documentclass[a4paper,twocolumn]{article}\usepackage{graphicx}\textheight=660pt"
    paper = rf"{start}\begin{{document}}{body}\end{{document}}"
    (plots / "paper.tex").write_text(paper, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    done = subprocess.run(command, cwd=plots, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    assert re.findall(r"Overfull.*|Float too large.*", done.stdout) == []


def test_the_type_is_embedded_and_no_smaller_than_8_points(plots):
    for path in plots.glob("*.svg"):
        svg, pdf = ElementTree.parse(path).getroot(), path.with_suffix(".pdf").read_bytes()
        page_width = float(re.search(rb"/MediaBox \[0 0 ([\d.]+)", pdf)[1])
        assert page_width == pytest.approx(COLUMN_POINTS, abs=0.01)
        sizes = [float(text.get("font-size")) for text in svg.iterfind(".//{*}text")]
        assert min(sizes) * page_width / float(svg.get("width")) >= 8, path.name
        assert b"/FontFile2" in pdf and b"/Subtype /Image" not in pdf, path.name


def test_a_figure_is_about_250_points_tall_at_most(plots):
    for path in plots.glob("*.svg"):
        svg = ElementTree.parse(path).getroot()
        height = COLUMN_POINTS * float(svg.get("height")) / float(svg.get("width"))
        with path.with_suffix(".csv").open(encoding="utf-8") as file:
            panels = {row.get("panel") for row in csv.DictReader(file)}
        # Two rows of panels cannot shrink as far.
        assert height <= (250 if len(panels) <= 2 else 270), path.name


def test_a_heat_map_of_five_by_three_keeps_its_keys_lost_in_a_column(study, mumhors, tmp_path):
    mumhors("report", study, "--plot", "heat-map", "--bare", "--to", tmp_path / "map.svg")
    texts = [
        it.text.strip() for it in ElementTree.parse(tmp_path / "map.svg").iterfind(".//{*}text")
    ]
    assert sum(text.endswith(" lost") for text in texts) == 15


def test_the_parts_of_a_bar_differ_in_grey(study):
    blocks = ElementTree.parse(study / "plots/avr-phases.svg").iterfind(".//{*}rect")
    fills = {bytes.fromhex(it.get("fill")[1:]) for it in blocks if it.get("fill") != "none"}
    greys = sorted(0.299 * red + 0.587 * green + 0.114 * blue for red, green, blue in fills)
    assert len(greys) == 6 and min(b - a for a, b in pairwise(greys)) > 25
