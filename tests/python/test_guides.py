"""The commands of the guides, as they stand in the pages. MUMHORS names the binary."""

import csv
import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROGRAM = Path(os.environ.get("MUMHORS", ROOT / "scripts" / "run")).resolve()
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def guide(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


PAGE = guide("choosing")


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```$", page, re.DOTALL | re.MULTILINE)


def steps(page=PAGE):
    """Each sh block, with the lines of the text blocks that follow it."""
    found = []
    for language, body in blocks(page):
        assert language in ("sh", "text", "latex")
        if language == "sh":
            found.append((body, []))
        elif language == "text":
            found[-1][1].extend(body.splitlines())
    return found


def follow(page, work):
    """What each block printed."""
    printed = []
    for commands, _ in steps(page):
        done = subprocess.run(
            ["bash", "-ec", f'exec 2>&1; mumhors() {{ "$0" "$@"; }}\n{commands}', PROGRAM],
            cwd=work,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            timeout=600,
        )
        assert done.returncode == 0, commands + done.stdout
        printed.append(done.stdout)
    return printed


def table(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def walked(tmp_path_factory):
    """The directory that the commands ran in, and what each block printed."""
    work = tmp_path_factory.mktemp("choosing")
    return work, follow(PAGE, work)


def test_the_commands_print_what_the_page_shows(walked):
    for (_, shown), printed in zip(steps(), walked[1], strict=True):
        for line in shown:
            # The program wraps long lines.
            assert f" {line} " in f" {' '.join(printed.split())} "


def test_the_steps_and_the_figures_are_for_the_recommended_setting():
    flags = steps()[0][1][0].removeprefix("Recommended: ")
    for command in ("sweep", "avr", "keygen"):
        assert f"mumhors {command} {flags} " in PAGE
    assert f"mumhors security {flags.split(' --rows')[0]} " in PAGE
    assert table(ROOT / "docs" / "data" / "walkthrough" / "recommend.csv")[0]["flags"] == flags


def test_the_checks_come_out_as_the_page_says(walked):
    study = walked[0] / "study"
    (sweep,) = table(study / "summary.csv")
    assert (float(sweep["p_loss"]), float(sweep["p_short"])) == (1, 0)
    enough = {
        row["backlog"]: float(row["sealed_bits"]) >= 128 for row in table(study / "security.csv")
    }
    assert enough == {"1": True, "2": False, "10": False}
    assert {row["mismatches"] for row in table(study / "avr.csv")} == {"0"}
    assert (study / "report.html").exists()


def test_every_recommended_setting_fits_the_chip():
    picks = re.findall(r"^Recommended: (.*)$", PAGE, re.MULTILINE)
    assert len(picks) == 6
    for flags in picks:
        subprocess.run([PROGRAM, "avr", *flags.split(), "--signings", "2"], check=True, timeout=600)


def test_the_sweep_draws_the_plots_that_its_guide_names_and_they_go_into_a_paper(tmp_path):
    page = guide("sweeping")
    follow(page, tmp_path)
    cells = re.findall(r"^\| (`.*?`) \|", page.split("## 2.")[1].split("## 3.")[0], re.MULTILINE)
    named = {name for cell in cells for name in re.findall(r"`([a-z-]+)", cell)}
    drawn = {plot.stem.rstrip("0123456789") for plot in (tmp_path / "study/plots").glob("*.pdf")}
    assert drawn == named - {"messages", "designs", "designs-cost"}

    preamble, figure = dict(blocks(page))["latex"].splitlines()
    body = [r"\begin{document}", figure, r"\input{summary.tex}", r"\end{document}"]
    paper = "\n".join([r"\documentclass{article}", preamble, *body])
    (tmp_path / "paper.tex").write_text(paper, encoding="utf-8")
    latex = ["pdflatex", "-interaction=nonstopmode", "paper.tex"]
    subprocess.run(latex, cwd=tmp_path, check=True, timeout=600)


def test_the_shards_of_the_cluster_guide_make_a_whole_study(tmp_path):
    follow(guide("clusters").split("## Submit")[0], tmp_path)
    summary = table(tmp_path / "results" / "summary.csv")
    assert [(row["trials"], row["trials_missing"]) for row in summary] == [("100", "0")] * 13


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")(?!https:)([^)"]+)', page.read_text(encoding="utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link
