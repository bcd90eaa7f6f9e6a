"""The Python package, held to the command line. MUMHORS names the binary."""

import doctest
import inspect
import itertools
import json
import os
import pickle
import random
import re
import runpy
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from arguments import COMMANDS, arguments, flags

import mumhors

ROOT = Path(__file__).parents[2]
PROGRAM = Path(os.environ.get("MUMHORS", ROOT / "scripts" / "run")).resolve()
SMALL = {"t": 64, "k": 8, "messages": 500}
WEARING = {"rt": 1, "rows": 2**20, "messages": 2**20}
pytestmark = pytest.mark.filterwarnings("ignore::mumhors.Caution")


def command(*words):
    return subprocess.check_output([PROGRAM, *map(str, words), "--quiet"], encoding="utf-8")


def assert_same(frame, printed):
    """Names, order, values and types: repr tells 1 from 1.0 and from True."""
    rows = frame.astype(object).where(frame.notna(), None).to_dict("records")
    assert repr(rows) == repr(json.loads(printed))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", COMMANDS)
def test_each_function_gives_the_rows_of_its_command(name, seed):
    given = arguments(name, seed)
    assert_same(getattr(mumhors, name)(**given), command(name, *flags(given), "--json"))


def test_reproduce_and_every_stored_table_load_as_the_command_prints_them(study):
    tables = re.search(r"table: (.*?)\.\n", mumhors.load.__doc__, re.DOTALL)[1]
    listed = re.search(r"values: (sweep,.*?)\]", command("report", "-h"), re.DOTALL)[1]
    assert re.split(r",\s+| or ", tables) == re.split(r",\s+", listed)
    for table in re.split(r",\s+", listed):
        printed = command("report", study, "--table", table, "--json")
        assert_same(mumhors.load(study, table), printed)
    pd.testing.assert_frame_equal(mumhors.reproduce(), mumhors.load(study, "reproduce"))


@pytest.mark.parametrize("name", [*COMMANDS, "reproduce", "merge", "report"])
def test_every_flag_has_a_keyword(name):
    functions = [getattr(mumhors, name)] + [mumhors.load, mumhors.plot] * (name == "report")
    keywords = {each for it in functions for each in inspect.signature(it).parameters}
    found = re.findall(r"^ +(?:-\w, )?--([\w-]+)", command(name, "--help"), re.MULTILINE)
    # These say how or where to print. A DataFrame and a figure have methods for that.
    of_printing = {"help", "json", "format", "quiet", "plot", "to", "columns"}
    assert len(found) > 5
    assert {flag.replace("-", "_") for flag in found} - of_printing <= keywords


def test_the_written_functions_are_those_of_the_library(capsys):
    runpy.run_path(ROOT / "scripts/dev/write_python_functions.py", run_name="__main__")
    assert capsys.readouterr().out == (ROOT / "python/mumhors/_questions.py").read_text("utf-8")


def test_a_list_may_be_written_in_any_way():
    expected = mumhors.predict(**SMALL, rt=[2, 3, 4])
    for rt in [
        range(2, 5),
        "2..4",
        (2, "3,4"),
        {4, 3, 2},
        iter([2, 3, 4]),
        np.arange(2, 5, dtype=np.uint8),
        np.linspace(2, 4, 3),
        expected.rt,
        expected.rt.astype("Int64"),
    ]:
        found = mumhors.predict(t=np.int32(64), k=np.array(8), messages=5e2, rt=rt, rows=None)
        pd.testing.assert_frame_equal(found, expected)


def test_columns_keep_their_types_beside_missing_values(tmp_path):
    solved = mumhors.solve(t=[64, 1024], k=8, messages=500)
    assert solved.rt_all_signed_simulated.isna().all()
    assert solved.rt_all_signed_simulated.dtype == "Int64"
    assert (solved.t.dtype, solved.rough.dtype, solved.risk.dtype) == ("int64", "bool", "float64")
    assert mumhors.sweep(**SMALL, rt=2, seed=2**64 - 1).seed.item() == 2**64 - 1
    mumhors.predict(**SMALL, out=tmp_path)
    empty = mumhors.load(tmp_path, "solve")
    assert empty.empty and empty.dtypes.equals(solved.dtypes)


def test_one_result_goes_into_the_next():
    front = mumhors.recommend(messages=2000, security=60, ram=600, drop=0.01)
    setting = ["t", "k", "rt", "rows", "messages"]
    expected = front[setting].sort_values(setting).to_numpy().tolist()
    for function in (mumhors.sweep, mumhors.predict, mumhors.costs):
        for points in (front, front.set_index(["t", "k"])):
            assert function(points=points)[setting].sort_values(setting).values.tolist() == expected
        assert function(points=front.iloc[0]).rows.item() == front.rows[0]
    swept = mumhors.sweep(**SMALL, rt=[2, 3], seed=9, trials=3)
    pd.testing.assert_frame_equal(mumhors.sweep(points=swept), swept)


def test_each_resumes_the_others_directory_and_writes_the_same_bytes(tmp_path):
    given, whole, turns = SMALL | {"rt": [2, 3]}, tmp_path / "whole", tmp_path / "turns"
    command("sweep", *flags(given), "--trials=6", "--pdf", "--out", whole)
    mumhors.sweep(**given, trials=2, out=turns)
    command("sweep", *flags(given), "--trials=4", "--out", turns)
    mumhors.sweep(**given, trials=6, out=turns, pdf=True, png=False)
    files = {file.relative_to(whole) for file in whole.rglob("*.*")}
    assert files == {file.relative_to(turns) for file in turns.rglob("*.*")}
    # These record each run's command.
    for file in files - {Path("manifest.json"), Path("report.html"), Path("rerun.sh")}:
        assert (whole / file).read_bytes() == (turns / file).read_bytes(), file
    assert_same(mumhors.merge([whole, turns]), command("report", whole, "--json"))
    assert "A title" in mumhors.report(turns, title="A title").read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "given", "words"),
    [
        ("sweep", {"t": 1000}, "try 1024"),
        ("sweep", {"rt": []}, "for rt: it is empty"),
        ("sweep", {"rt": itertools.count(1)}, "at most 100000"),
        ("sweep", {"rt": 2.5}, "not a whole number"),
        ("sweep", {"trials": [1, 2]}, "trials takes one value"),
        ("sweep", {"trials": True}, "trials takes numbers or text"),
        ("sweep", {"pdf": True}, "pdf needs out; add out=..."),
        ("sweep", {"history": 2}, 'add variant="sealed"'),
        ("sweep", {"points": pd.DataFrame({"t": [64], "k": ["x"], "rt": [2]})}, "^points.*line 2"),
        ("recommend", {"messages": 1000, "ram": 100}, "raise ram to"),
        ("recommend", {"drop": 0.99, "messages": 300, "reset_every": 0}, "use reset_every=1"),
        ("predict", {"out": __file__}, "test_package.py"),
        ("predict", {"points": [(64, 8, 2)]}, "points takes a DataFrame"),
        ("load", {"directory": "nowhere"}, "holds no results"),
    ],
)
def test_bad_input_names_the_keyword_and_the_mend(name, given, words):
    with pytest.raises(mumhors.RequestError, match=words) as caught:
        getattr(mumhors, name)(**given)
    assert "--" not in str(caught.value)
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (str(copy), vars(copy)) == (str(caught.value), vars(caught.value))


@pytest.mark.parametrize("name", COMMANDS)
def test_junk_is_refused_by_every_keyword(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    function, kinds = getattr(mumhors, name), mumhors._arguments.kinds(name)
    for keyword in inspect.signature(function).parameters:
        junk = [10**5000, 1j, pd.NA, [[1]], [None], np.eye(2), object()]
        if kinds.get(keyword) not in (None, "Text", "Path", "Paths"):
            junk += [-1, np.nan, "", "junk", "\0", "\ud800", b"\xff"]
        for value in junk:
            with pytest.raises(mumhors.RequestError):
                function(**arguments(name, 0) | {keyword: value})
                pytest.fail(
                    f"{keyword} took junk number {[it is value for it in junk].index(True)}"
                )


@pytest.mark.parametrize("name", COMMANDS)
def test_an_odd_value_gives_rows_or_one_of_our_errors(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    odd = [-1, 0, 10**5000, 1j, np.nan, pd.NA, "", "\0", "\ud800", b"\xff", {}, [[1]], [None], len]
    odd += [np.eye(2), pd.DataFrame(), np.datetime64("2020")]
    function, rng = getattr(mumhors, name), random.Random(name)
    for keyword in sorted(inspect.signature(function).parameters.keys() - {"port"}):
        for value in rng.sample(odd, 3):
            try:
                function(**arguments(name, 0) | {keyword: value})
            except mumhors.Error as error:
                assert error.kind in ("request", "nothing_fits", "file", "io"), (keyword, error)
                assert not re.search(r"--[a-z]", str(error)), (keyword, error)


@pytest.mark.parametrize(
    ("name", "given", "words"),
    [
        ("sweep", SMALL | {"k": [8, 40], "rt": 2}, "skipped t=64 k=40"),
        ("predict", {"t": 4096, "messages": 500}, "cannot sign"),
        ("costs", {"rt": 2}, "runs out before its last message"),
        ("costs", WEARING | {"chip": "atmega2560"}, "EEPROM wears out"),
        ("costs", {"chip": "atmega328p", "messages": 500}, "does not fit an ATmega328P"),
        ("predict", {"points": pd.Series(SMALL | {"rt": 2, "reset_every": 1})}, "have resets"),
        ("security", {"variant": "sealed"}, "no outside review"),
    ],
)
def test_cautions_are_warnings_at_the_callers_line(name, given, words):
    with pytest.warns(mumhors.Caution, match=words) as caught:
        getattr(mumhors, name)(**given)
    assert {warning.filename for warning in caught} == {__file__}


def test_a_chip_that_was_not_named_gets_no_caution():
    for given in (WEARING, {"t": 8192, "k": 13, "rt": 12}):
        for chip, expected in ({}, False), ({"chip": "atmega2560"}, True):
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                mumhors.costs(**given, **chip)
            said = " ".join(str(it.message) for it in caught)
            assert ("EEPROM" in said or "ATmega" in said) == expected, said


@pytest.mark.parametrize(("flags", "times"), [([], 2), (["-W", "always"], 6)])
def test_a_loop_gets_each_caution_once(flags, times, tmp_path):
    (tmp_path / "loop.py").write_text(
        "import mumhors\n"
        "for rt in range(3, 8):\n"
        "    mumhors.costs(t=4096, k=14, rt=rt, variant='sealed').describe()\n"
        "mumhors.costs(t=4096, k=14, variant='sealed')\n",
        encoding="utf-8",
    )
    ran = subprocess.run(
        [sys.executable, *flags, "loop.py"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=True,
    )
    assert ran.stderr.count("no outside review") == times


def test_the_installed_command_is_the_command(tmp_path):
    installed = Path(sys.executable).parent / "mumhors"
    printed = subprocess.check_output([installed, "predict", "--json"], encoding="utf-8")
    assert printed == command("predict", "--json")
    assert subprocess.run([installed, "sweep", "--t", "1000"], capture_output=True).returncode == 2

    # With standard output closed, a receipt must not land in a key file.
    keygen = '"$0" keygen --t 64 --k 8 --rt 2 --rows 9 --secret s --public p'
    closed = subprocess.run(["sh", "-c", f"{keygen} --json >&-", installed], cwd=tmp_path)
    assert closed.returncode == 2 and not list(tmp_path.iterdir())


def test_the_old_helper_of_the_notebooks_still_works():
    helper = runpy.run_path(ROOT / "notebooks/cli.py")["mumhors"]
    assert list(helper("predict", rt="2..3", **SMALL).rt) == [2, 3]


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/designs.md"])
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (ROOT / page).read_text("utf-8")
    blocks = re.findall(r"^```python\n(.*?)^```$", text, re.DOTALL | re.MULTILINE)
    exec("\n".join(blocks), {})
    assert (tmp_path / "study/report.html").exists()


@pytest.mark.filterwarnings("ignore::mumhors.Caution")
@pytest.mark.parametrize("name", [name for name in mumhors.__all__ if name.islower()])
def test_each_function_has_an_example_that_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (example,) = doctest.DocTestFinder().find(getattr(mumhors, name), globs={"mumhors": mumhors})
    failed, attempted = doctest.DocTestRunner().run(example)
    assert failed == 0 and attempted > 0


def test_a_progress_bar_leaves_the_start_method_open():
    program = """import multiprocessing; from mumhors._progress import open_bar
bar = open_bar(); bar.show("work", 0.5); bar.close(); multiprocessing.set_start_method("spawn")"""
    subprocess.run([sys.executable, "-c", program], check=True)
