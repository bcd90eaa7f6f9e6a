"""A user's own rule, as a Python function."""

import functools
import os
import shutil
import subprocess
import sys
import types
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import mumhors

SMALL = {"t": 64, "k": 8, "rt": [2, 4], "messages": 600, "trials": 4}
pytestmark = pytest.mark.filterwarnings("ignore::mumhors.Caution")


def without(index, rows):
    return np.delete(rows, index(rows))


def first(rows):
    return rows[1:]


def test_a_function_gives_the_lives_of_the_built_in_rule_that_it_repeats(tmp_path):
    own = {"first": first, "least": functools.partial(without, np.argmin)}
    ours = mumhors.sweep(**SMALL, evict=own, extra_bytes=7, out=tmp_path)
    theirs = mumhors.sweep(**SMALL, evict=["fewest", "oldest"])
    for mine, built_in in [("first", "oldest"), ("least", "fewest")]:
        mine, built_in = ours[ours.evict == mine], theirs[theirs.evict == built_in]
        assert list(mine.keys_lost_mean) == list(built_in.keys_lost_mean)
        assert list(mine.bitmap_bytes) == list(built_in.bitmap_bytes + 7)
    assert ours.signed_at_least.isna().all() and theirs.signed_at_least.dtype == "Int64"
    pd.testing.assert_frame_equal(mumhors.load(tmp_path), ours)
    pd.testing.assert_frame_equal(mumhors.sweep(points=ours, evict=own, extra_bytes=7), ours)
    with pytest.raises(mumhors.RequestError, match="extra bytes"):
        mumhors.sweep(points=ours, evict=own)


def test_it_is_called_only_when_room_is_needed():
    calls = []

    def noting(rows):
        calls.append(rows)
        return rows[1:]

    with pytest.warns(mumhors.Caution, match="No signer implements"):
        mumhors.sweep(**SMALL | {"rt": [4, 40]}, evict=["fewest", noting])
    assert calls and all(len(rows) == 4 and min(rows) > 0 and sum(rows) < 64 for rows in calls)


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        (lambda rows: rows[99], "raised IndexError"),
        (lambda rows: None, "returned None"),
        (lambda rows: [-1], r"returned \[-1\]"),
        (lambda rows: [0.5], r"returned \[0.5\]"),
        (lambda rows: [99], "gained keys"),
    ],
)
def test_a_fault_shows_the_input(rule, words):
    with pytest.raises(mumhors.RequestError, match=rf"mine was given \[\d+, .*{words}") as caught:
        mumhors.sweep(**SMALL, evict={"mine": rule})
    assert isinstance(caught.value.__cause__, IndexError) == ("raised" in words)


def test_trials_before_a_fault_stay_whole(tmp_path):
    def until_four_rows(rows):
        assert len(rows) < 4
        return rows[1:]

    with pytest.raises(mumhors.RequestError):
        mumhors.sweep(**SMALL, evict={"first": until_four_rows}, threads=1, out=tmp_path)
    assert list(mumhors.load(tmp_path).trials) == [4]
    resumed = mumhors.sweep(**SMALL, evict=first, out=tmp_path)
    pd.testing.assert_frame_equal(resumed, mumhors.sweep(**SMALL, evict=first))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"evict": lambda rows: rows[1:]}, "with a name"),
        ({"evict": {"../up": first}}, "cannot be stored"),
        ({"evict": {"Fewest": first}}, "built-in"),
        ({"evict": [first, first]}, "two rules"),
        ({"extra_bytes": 5}, "add evict"),
        ({"evict": first, "extra_bytes": -1}, "extra bytes"),
    ],
)
def test_a_rule_needs_a_name_of_its_own(given, words):
    with pytest.raises(mumhors.RequestError, match=words):
        mumhors.sweep(**SMALL, **given)


def spilling(limit):
    def spill(rows):
        if rows[0] + rows[1] <= limit:
            return [rows[0] + rows[1], *rows[2:]]
        rows.remove(min(rows))
        return rows

    return spill


def pooling(limit):
    def pool(rows):
        return [rows[0] + rows[1], *rows[2:]] if rows[0] + rows[1] <= limit else rows[1:]

    return pool


def from_source(source, **names):
    exec(source, names)
    return names["rule"]


class Pool:
    def __init__(self, limit):
        self.limit = limit

    def __call__(self, rows):
        return pooling(self.limit)(rows)


def module_with(**names):
    module = types.ModuleType("settings")
    vars(module).update(names)
    return module


WAYS_TO_HOLD_A_VALUE = {
    "constant": lambda n: from_source(f"def rule(rows): return p({n})(rows)", p=pooling),
    "closure": pooling,
    "default": lambda n: from_source(f"def rule(rows, n={n}): return p(n)(rows)", p=pooling),
    "global": lambda n: from_source("def rule(rows): return p(N)(rows)", p=pooling, N=n),
    "callee": lambda n: from_source(
        "def rule(rows): return [f(rows) for _ in 'x'][0]", f=pooling(n)
    ),
    "module": lambda n: from_source("def rule(r): return p(m.n)(r)", p=pooling, m=module_with(n=n)),
    "array": lambda n: from_source("def rule(r): return p(a[1])(r)", p=pooling, a=np.array([0, n])),
    "set": lambda n: from_source("def rule(r): return p(max(s))(r)", p=pooling, s={0, n}),
    "partial": lambda n: functools.partial(lambda n, rows: pooling(n)(rows), n),
    "object": Pool,
    "method": lambda n: Pool(n).__call__,
    "cached": lambda n: from_source(
        "def rule(r): return p(f())(r)", p=pooling, f=functools.cache(lambda: n)
    ),
}


@pytest.mark.parametrize("way", WAYS_TO_HOLD_A_VALUE)
def test_shards_merge_only_if_their_rules_use_the_same_values(tmp_path, way):
    for shard, (name, limit) in enumerate([("a", 3), ("same", 3), ("other", 4)]):
        rule = {"pool": WAYS_TO_HOLD_A_VALUE[way](limit)}
        mumhors.sweep(**SMALL, evict=rule, shard=f"{min(shard, 1)}/2", out=tmp_path / name)
    with warnings.catch_warnings(record=True) as cautions:
        warnings.simplefilter("always")
        assert list(mumhors.merge([tmp_path / "a", tmp_path / "same"]).trials) == [4, 4]
    assert not any("name alone" in str(caution.message) for caution in cautions)
    with pytest.raises(mumhors.RequestError, match="other code or uses other values"):
        mumhors.merge([tmp_path / "a", tmp_path / "other"])
    with pytest.raises(mumhors.RequestError, match="other code or uses other values"):
        mumhors.merge(tmp_path / "other", out=tmp_path / "a")


def test_a_change_is_seen_even_if_the_first_trial_does_not_show_it(tmp_path):
    setting = {"t": 1024, "k": 25, "rt": 7, "messages": 2**14}
    first_lives = [mumhors.sweep(**setting, trials=1, evict=spilling(n)) for n in (28, 14)]
    pd.testing.assert_frame_equal(*first_lives)
    mumhors.sweep(**setting, trials=16, evict=spilling(28), out=tmp_path)
    before = (tmp_path / "manifest.json").read_bytes()
    # The name is taken in every design, and not only in the one that is swept now.
    for changes in ({}, {"row_keys": 512, "rt": 20}):
        with pytest.raises(mumhors.RequestError, match=r"keys_lost is 0 as stored, and \d+ now"):
            mumhors.sweep(**setting | changes, trials=16, evict=spilling(14), out=tmp_path)
    assert (tmp_path / "manifest.json").read_bytes() == before


def test_reuse_is_cautioned_only_where_the_rule_cannot_be_known(tmp_path):
    def cautions(rule, out):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            mumhors.sweep(
                t=32,
                k=4,
                rt=3,
                messages=200,
                trials=2,
                evict={"first": rule},
                extra_bytes=16,
                out=out,
            )
        return sum("were reused" in str(each.message) for each in caught)

    def reads_the_environment(rows):
        return rows[int(os.environ.get("NO_SUCH_VARIABLE", "1")) :]

    assert [cautions(first, tmp_path / "known") for _ in range(2)] == [0, 0]
    assert [cautions(reads_the_environment, tmp_path / "opaque") for _ in range(2)] == [0, 1]
    shutil.copytree(
        Path(__file__).parents[1] / "samples/results-v1-merged-designs", tmp_path / "old"
    )
    assert cautions(first, tmp_path / "old") == 1


def test_a_fingerprint_is_the_same_in_another_process():
    program = """if True:
        import dataclasses, enum, collections, numpy as np
        from mumhors._fingerprint import fingerprint
        Pair = collections.namedtuple("Pair", "a b")
        class Kind(enum.Enum): OLD = 1
        @dataclasses.dataclass
        class Limits: names: frozenset
        LIMITS = Limits(frozenset("abcdef"))
        def rule(rows):
            import heapq
            return rule(np.delete(rows, Pair(Kind.OLD, heapq.nsmallest) in LIMITS.names))
        print(fingerprint(rule))"""
    prints = {
        subprocess.check_output(
            [sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "123"
    }
    assert len(prints) == 1 and prints.pop().startswith(sys.implementation.cache_tag.encode())
