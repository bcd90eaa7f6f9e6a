"""A user's own rule, as a Python function."""

import functools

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
