"""A rule's ages, random numbers and state, and the rerun of its stored source."""

import os
import random
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import mumhors
from mumhors._fingerprint import fingerprint

SMALL = {"t": 64, "k": 8, "row_keys": 24, "rt": [4, 6], "messages": 600, "trials": 4}
pytestmark = pytest.mark.filterwarnings("ignore::mumhors.Caution")


def losses(rule, **changes):
    return list(mumhors.sweep(**SMALL | changes, evict=rule).keys_lost_mean)


def test_ages_count_the_fresh_rows_since_and_follow_a_merge():
    def eldest(rows, *, ages, rng):
        rng.random()
        return np.argmax(ages)

    def merging(rows, *, ages, state):
        # Only this rule takes rows out, unless one runs empty.
        assert ages[-1] == 0 and ages[0] > state.get("age", 0)
        state["age"] = ages[0]
        return [(rows[0] + rows[1], ages[0]), *zip(rows[2:], ages[2:], strict=True)]

    assert fingerprint(eldest) is not None
    assert losses(eldest) == losses("oldest")
    assert losses(merging, rt=4) == [0]


def test_a_released_rule_keeps_its_own_parameters_of_those_names():
    def first(rows, ages=1, *, state=0):
        return rows[ages + state :]

    assert losses(first) == losses("oldest")


def test_chance_and_state_give_the_same_trials_however_they_are_run(tmp_path):
    def dice(rows, *, rng, state):
        state["calls"] = state.get("calls", 0) + 1
        return rng.randrange(1 + state["calls"] % 3)

    whole = mumhors.sweep(**SMALL, evict=dice, threads=1, out=tmp_path / "whole")
    assert whole.rows_for_risk.isna().all() and losses(dice, seed=2) != list(whole.keys_lost_mean)
    for shard in "01":
        mumhors.sweep(**SMALL, evict=dice, shard=f"{shard}/2", out=tmp_path / shard)
    mumhors.merge([tmp_path / "0", tmp_path / "1"], out=tmp_path / "merged")
    mumhors.sweep(**SMALL, evict=dice, threads=3, out=tmp_path / "0")
    for table in ("sweep", "trials", "life", "occupancy"):
        for other in ("merged", "0"):
            both = (mumhors.load(tmp_path / name, table) for name in ("whole", other))
            pd.testing.assert_frame_equal(*both)


@pytest.mark.parametrize(
    "rule",
    [
        lambda rows: random.randrange(2),
        lambda rows: int(random.random() < 1e-9),
        lambda rows, choose=random.choice: choose([0, 0]),
        lambda rows: np.random.randint(2) * 0,
        lambda rows: np.random.default_rng().integers(3),
    ],
)
def test_random_numbers_from_elsewhere_are_refused_before_anything_is_stored(tmp_path, rule):
    with pytest.raises(mumhors.RequestError, match="rng"):
        mumhors.sweep(**SMALL, evict={"mine": rule}, out=tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        (lambda rows: 4, "from 0 to 3"),
        (lambda rows: -1, "returned -1"),
        (lambda rows: True, "returned True"),
        (lambda rows, *, ages: rows[1:], "pairs"),
        (lambda rows, ages: 0, r"\*, ages"),
        (lambda rows, *, age: 0, "parameter age"),
    ],
)
def test_a_slip_in_the_contract_names_its_mend(rule, words):
    with pytest.raises(mumhors.RequestError, match=words):
        losses({"mine": rule})


def test_each_rule_has_its_own_extra_bytes():
    rules = ["oldest", {"a": lambda rows: 0, "b": lambda rows: 0, "c": lambda rows: 0}]
    rows = mumhors.sweep(**SMALL | {"rt": 4}, evict=rules, extra_bytes={"a": 5, "b": "1KiB"})
    added = rows.set_index("evict").ram_bytes - rows.ram_bytes.min()
    assert added.to_dict() == {"oldest": 0, "a": 5, "b": 1024, "c": 0}
    with pytest.raises(mumhors.RequestError, match="your rules are a, b, c"):
        mumhors.sweep(**SMALL, evict=rules, extra_bytes={"d": 5})


STUDY = """
    import dataclasses, enum, functools, heapq, math, warnings
    from collections import namedtuple
    from operator import itemgetter
    import numpy as np
    import helpers
    import mumhors
    warnings.simplefilter("always")
    LIMIT, WEIGHTS, Pair = 3, np.array([1.0, 2.5, math.inf]), namedtuple("Pair", "a b")
    FIRST = Pair(0, 1)

    def pooling(limit):
        def pool(rows, spare=LIMIT):
            if sum(rows[:2]) <= limit + spare:  # both fit in the list
                return [sum(rows[:2]), *rows[2:]]
            return helpers.emptiest(rows)
        return pool

    def logged(rule):
        @functools.wraps(rule)
        def wrapper(*arguments, **keywords):
            return rule(*arguments, **keywords)
        return wrapper

    @functools.cache
    def weight(at: int) -> float:
        return WEIGHTS[min(at, 2)]

    @logged
    def weighed(rows: list[int], *, ages, rng):
        scores = [(at, weight(at) * rows[at] / (1 + ages[at] + rng.random())) for at in FIRST]
        return heapq.nsmallest(1, scores, key=itemgetter(1))[0][0]

    @dataclasses.dataclass
    class Capped:
        most: int
        def __call__(self, rows):
            return int(rows[0] > self.most)

    class E(enum.IntEnum):
        OLDEST = 0
        NEXT = 1

    CHOICE = E.NEXT

    def recursive(rows):
        if len(rows) > recursive.most:
            return recursive(rows[:-1])
        return int(E.OLDEST if rows[0] < rows[1] else CHOICE)

    recursive.most = 3
    rules = {"two": pooling(2), "nine": pooling(9), "weighed": weighed, "capped": Capped(4),
             "part": functools.partial(lambda n, rows: n, 1), "recursive": recursive}
    setting = dict(t=64, k=8, row_keys=24, rt=[4, 6], messages=600, trials=4, risk=1e-3)
    for shard in "01":
        mumhors.sweep(**setting, evict=["fewest", rules], extra_bytes={"two": 4},
                      shard=f"{shard}/2", out=shard)
    mumhors.merge(["0", "1"], out="study")
"""
HELPERS = "STEP = 1\ndef emptiest(rows):\n    return rows.index(min(rows[::STEP]))\n"


def run(*command, cwd, **environment):
    beside_python = {"MUMHORS": str(Path(sys.executable).with_name("mumhors"))}
    environment = os.environ | beside_python | environment
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)


def test_a_reviewer_reruns_a_study_from_its_directory_alone(tmp_path):
    author, reviewer = tmp_path / "author", tmp_path / "a reviewer"
    author.mkdir()
    (author / "study.py").write_text(textwrap.dedent(STUDY))
    (author / "helpers.py").write_text(HELPERS)
    made = run(sys.executable, "study.py", cwd=author)
    assert made.returncode == 0 and "source of the rule" not in made.stderr, made.stderr
    (author / "study").rename(reviewer)

    rerun = run("sh", reviewer / "rerun.sh", "again", cwd=tmp_path)
    assert rerun.returncode == 0, rerun.stderr
    pd.testing.assert_frame_equal(mumhors.load(reviewer), mumhors.load(tmp_path / "again"))
    assert run("sh", "again/rerun.sh", "third", cwd=tmp_path).returncode == 0

    # Nothing else runs the stored code, and a change to it fails the rerun.
    stored = reviewer / "rules/capped.py"
    stored.write_text(stored.read_text().replace("> self", "< self") + "open('ran', 'w')\n")
    for command in (["report", reviewer, "--table", "life"], ["merge", reviewer, "--out", "m"]):
        assert run(sys.executable, "-m", "mumhors", *command, cwd=tmp_path).returncode == 0
    assert not (tmp_path / "ran").exists()
    assert run("sh", reviewer / "rerun.sh", "fourth", cwd=tmp_path).returncode == 1
    assert (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("import os\ndef rule(rows): return int(os.environ.get('N', 0))", "it uses os"),
        ("import pytest\ndef rule(rows): return int(not pytest)", "it needs pytest"),
        ("import re\nP = re.compile('')\ndef rule(rows): return P.groups", "P holds a Pattern"),
        ("exec('def rule(rows): return 0')", "is not stored"),
        (
            "def rule(rows): return 0\n"
            "import pathlib; me = pathlib.Path(__file__)\n"
            "me.write_text(me.read_text().replace('return 0', 'return 1'))",
            "has changed since",
        ),
    ],
)
def test_a_source_that_is_not_enough_is_said_so_when_it_is_stored(tmp_path, source, words):
    sweep = f"import mumhors; mumhors.sweep(**{SMALL}, evict=rule, out='study')"
    (tmp_path / "study.py").write_text(f"{source}\n{sweep}\n")
    made = run(sys.executable, "study.py", cwd=tmp_path)
    assert made.returncode == 0 and words in made.stderr, made.stderr
