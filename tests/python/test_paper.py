"""From a study to a paper: the comparison, one figure, a two-column page, and a rerun."""

import csv
import json
import re
import struct
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import pandas as pd
import pytest
from devices import PROGRAM, ROOT, shell

import mumhors

SWEEP = "mumhors sweep --t 256,1024 --k 16,25 --rt 2..8 --messages 2^10 --trials 4 --out s -q"
SETTING = "--t 4096 --k 14 --rt 3 --variant sealed --messages 2^20"


@pytest.fixture(scope="module")
def work(tmp_path_factory):
    folder = tmp_path_factory.mktemp("paper")
    shell(folder, f"{SWEEP}; mumhors costs {SETTING} --out s -q")
    return folder


def files(folder, pattern="**/*"):
    return {it.relative_to(folder): it.read_bytes() for it in folder.glob(pattern) if it.is_file()}


def rerun(work, status=0):
    return shell(work, f"MUMHORS={PROGRAM} sh s/rerun.sh 'new one'", status)


def warnings_of_two_column_page(work, body):
    start = r"\documentclass{IEEEtran}\usepackage{graphicx,booktabs}\begin{document}Text.\par"
    (work / "page.tex").write_text(f"{start}\n{body}\\end{{document}}", encoding="utf-8")
    log = shell(work, "pdflatex -interaction=nonstopmode -halt-on-error page.tex")
    return re.findall(r"(?i).*(?:warning|overfull).*", log)


def test_the_alternatives_are_sized_for_the_same_messages(work):
    with open(work / "s/alternatives.csv", encoding="utf-8") as file:
        rows = {row["scheme"]: row for row in csv.DictReader(file)}
    costs = json.loads(shell(work, f"mumhors costs {SETTING} --json -q"))[0]
    assert len(rows) == 9 and len({row["messages_compared"] for row in rows.values()}) == 1
    assert [name for name in rows if rows[name]["basis"] == "cited"] == ["Ed25519", "ECDSA"]
    ours, theirs = rows["this setting"], rows["Winternitz, w = 16"]
    assert float(ours["cycles"]) == pytest.approx(costs["sign_cycles"] + costs["update_cycles"])
    # A counter, a salt, two chains for each byte of the digest, and three for the checksum.
    size, messages = int(theirs["value_bytes"]), int(theirs["messages_compared"])
    assert int(theirs["packet_bytes"]) == 4 + size * (1 + 2 * size + 3)
    assert float(theirs["public_key_bytes"]) == size * messages
    assert "Winternitz, w = 16" in shell(work, f"mumhors costs {SETTING}")


def test_one_figure_fits_a_column_and_leaves_the_directory_alone(work):
    before = files(work / "s")
    for kind in ("svg", "png"):
        shell(work, f"mumhors report s --plot utilization --k 25 --bare --to figure.{kind}")
    assert files(work / "s") == before
    *_, width, height = map(
        float, ElementTree.parse(work / "figure.svg").getroot().get("viewBox").split()
    )
    assert 220 * height / width < 250
    png = (work / "figure.png").read_bytes()
    (pixels,) = struct.unpack_from(">I", png, 16)
    (pixels_a_metre,) = struct.unpack_from(">I", png, png.index(b"pHYs") + 4)
    assert pixels / pixels_a_metre / 0.0254 * 72 == pytest.approx(220, abs=1)


def test_columns_are_chosen_and_a_wrong_one_is_named(work):
    table = "mumhors report s --table sweep --t 256 --k 25 -q --columns"
    assert shell(work, f"{table} rt,k --format csv").split()[:2] == ["rt,k", "2,25"]
    assert "--columns takes only" in shell(work, f"{table} nothing", 2)


def test_a_two_column_page_compiles_with_no_warning(work):
    shell(
        work,
        """mumhors report s --plot utilization --k 25 --bare --to figure.pdf
        mumhors report s --plot utilization-memory --k 25 --bare --to second.pdf
        table() { mumhors report s --table sweep --k 25 --rt 4,8 --format latex -q "$@"; }
        table >whole.tex
        table --columns t,rt,keys_lost,utilization,p_loss,p_short,bitmap_bytes >wide.tex
        table --columns t,rt,p_loss >small.tex""",
    )
    wide = (work / "wide.tex").read_text(encoding="utf-8")
    assert wide.count(r"\begin{tabular}") == 1 and r"p\_loss" not in wide
    body = r"""\begin{table*}\input{whole}\end{table*}
        \begin{table*}\input{wide}\end{table*}\begin{table}\input{small}\end{table}
        \begin{figure}\includegraphics{figure.pdf}
        \includegraphics{second.pdf}\caption{Utilization.}\end{figure}"""
    assert warnings_of_two_column_page(work, body) == []


def test_readings_with_chinese_names_are_told_apart_and_compile(tmp_path):
    sweep = "mumhors sweep --t 64 --k 8 --rt 2,3 --messages 500 --trials 2 --out s -q"
    shell(
        tmp_path,
        f"""seq 9 >温度.txt; seq 7 >湿度.txt
        {sweep} --workload file:温度.txt; {sweep} --workload file:湿度.txt
        mumhors report s --plot workloads --bare --to figure.svg
        mumhors report s --plot workloads --bare --to figure.pdf
        mumhors report s --table sweep --format latex -q >table.tex""",
    )
    for name in ("figure.svg", "table.tex"):
        text = (tmp_path / name).read_text(encoding="utf-8").replace(r"\allowbreak{}", "")
        assert "(U+6E29)(U+5EA6).txt" in text and "(U+6E7F)(U+5EA6).txt" in text, name
    body = r"\begin{table*}\input{table}\end{table*}\noindent\includegraphics{figure.pdf}"
    assert warnings_of_two_column_page(tmp_path, body) == []


def test_the_script_makes_the_same_tables_from_nothing(tmp_path):
    (tmp_path / "it's $(here).csv").write_text("t,k,rt\n64,8,3\n128,8,4\n")
    shell(
        tmp_path,
        f"""{SWEEP}
        mumhors predict --points it*.csv --out s
        mumhors security --t 256 --k 16 --out s
        mumhors costs --t 256 --k 16 --rt 4 --messages 1000 --out s
        mumhors recommend --messages 500 --security 40 --out s
        mumhors report s --security 40 --title "it's $((1 + 1)) \\$(touch x)" --bare
        rm it*.csv""",
    )
    script = (tmp_path / "s/rerun.sh").read_text(encoding="utf-8")
    assert all(flag in script for flag in ("--seed", "--nj-per-cycle", "--battery-joules"))
    rerun(tmp_path)
    assert files(tmp_path / "new one", "*.csv") == files(tmp_path / "s", "*.csv")
    assert files(tmp_path / "new one/plots") == files(tmp_path / "s/plots")
    assert "<h1>it's 2 $(touch x)</h1>" in (tmp_path / "new one/report.html").read_text("utf-8")
    assert "must not exist" in rerun(tmp_path, 2)


def test_the_script_names_what_it_cannot_redo(tmp_path):
    (tmp_path / "$(touch x).txt").write_text("1\n2\n1\n")
    shell(tmp_path, f"{SWEEP}; {SWEEP} --workload 'file:$(touch x).txt'")
    assert "needs the user's file of readings" in rerun(tmp_path, 1)
    assert (tmp_path / "new one/trials.csv").exists() and not (tmp_path / "x").exists()


def test_the_citation_and_the_manifest_have_the_programs_version(work):
    version, commit = re.match(
        r"mumhors (\S+) \(commit (.+)\)", shell(work, "mumhors --version")
    ).groups()
    assert f"\nversion: {version}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert json.loads((work / "s/manifest.json").read_bytes())["runs"][0]["commit"] == commit


def test_a_page_with_three_settings_from_python_compiles_with_no_warning(tmp_path):
    shapes = [(256, 30), (1024, 19), (4096, 14)]
    points = pd.DataFrame(
        [(*it, rt) for it in shapes for rt in range(2, 15)], columns=["t", "k", "rt"]
    )
    study = tmp_path / "study"
    mumhors.sweep(points=points, messages=2**16, trials=8, out=study)
    mumhors.solve(points=points, messages=2**16, out=study)
    with plt.rc_context({"text.usetex": True, "font.family": "serif", "font.size": 8}):
        figure, axes = plt.subplots(figsize=(3.0, 2.6), layout="constrained")
        mumhors.plot(study, "utilization", axes)
        figure.savefig(tmp_path / "figure.pdf")
    assert len(axes.get_legend().texts) == 6
    plt.close(figure)
    table = "mumhors report study -q --format latex --table"
    shell(tmp_path, f"{table} solve --columns t,k,rt_solver,rt_all_signed >solved.tex")
    shell(tmp_path, f"{table} sweep --rt 5,10 --columns t,rt,keys_lost >lost.tex")
    body = r"""\begin{figure}\includegraphics{figure.pdf}\caption{Utilization.}\end{figure}
        \begin{table}\input{solved}\end{table}\begin{table}\input{lost}\end{table}"""
    assert warnings_of_two_column_page(tmp_path, body) == []
