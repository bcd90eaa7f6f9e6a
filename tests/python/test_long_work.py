"""Ctrl-C, threads, workers and progress bars in the Python package."""

import concurrent.futures
import functools
import multiprocessing
import os
import pty
import signal
import subprocess
import sys
import termios
import threading
import time

import nbformat
import pandas as pd
import pytest
from nbclient import NotebookClient

import mumhors

SMALL = {"t": 64, "k": 8, "rt": 3, "messages": 20_000}
pytestmark = pytest.mark.filterwarnings("ignore::mumhors.Caution")


def interrupt_once(is_ready):
    """It is Python code on another thread, so it runs only if the work has released the GIL."""

    def watch():
        while not is_ready():
            time.sleep(0.01)
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    threading.Thread(target=watch, daemon=True).start()


def test_ctrl_c_keeps_the_trials_and_the_same_call_goes_on(tmp_path):
    # A background job, as these tests may be, ignores Ctrl-C.
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    trials = tmp_path / "trials.csv"
    interrupt_once(lambda: trials.exists() and len(trials.read_bytes().splitlines()) > 5)
    with pytest.raises(KeyboardInterrupt):
        mumhors.sweep(**SMALL, trials=10**6, out=tmp_path)
    signal.signal(signal.SIGINT, earlier)

    with pytest.warns(mumhors.Caution):
        (stored,) = mumhors.load(tmp_path).trials
    assert 5 <= stored < 10**6
    resumed = mumhors.sweep(**SMALL, trials=stored + 3, out=tmp_path)
    pd.testing.assert_frame_equal(resumed, mumhors.sweep(**SMALL, trials=stored + 3))


def pools():
    yield concurrent.futures.ThreadPoolExecutor
    for method in ("fork", "spawn"):
        context = multiprocessing.get_context(method)
        yield functools.partial(concurrent.futures.ProcessPoolExecutor, mp_context=context)


@pytest.mark.parametrize("pool", list(pools()))
def test_it_works_from_threads_and_workers(pool):
    calls = [SMALL | {"seed": seed, "trials": 3} for seed in range(4)]
    expected = [mumhors.sweep(**call) for call in calls]
    with pool(2) as workers:
        for call, rows in zip(calls, expected, strict=True):
            pd.testing.assert_frame_equal(workers.submit(mumhors.sweep, **call).result(60), rows)
        with pytest.raises(mumhors.RequestError):
            workers.submit(mumhors.sweep, t=1000).result(60)


def test_a_terminal_shows_a_bar_until_ctrl_c():
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    code = "import mumhors, signal; signal.signal(2, signal.default_int_handler)\n"
    child = subprocess.Popen(
        [sys.executable, "-c", code + "mumhors.sweep(trials=10**4)"], stderr=theirs
    )
    os.close(theirs)
    shown = b""
    while b"%|" not in shown or b"simulating" not in shown:
        shown += os.read(ours, 1000)
    child.send_signal(signal.SIGINT)
    assert child.wait(60) == -signal.SIGINT
    os.close(ours)


def test_a_notebook_shows_a_bar_and_keeps_none():
    code = "import mumhors\nmumhors._asking.BEFORE_BAR = mumhors._asking.BETWEEN_LOOKS = 0.001\n"
    cell = nbformat.v4.new_code_cell(code + "rows = mumhors.sweep(rt=3, trials=2)")
    shown = []

    class Watching(NotebookClient):
        def process_message(self, message, *others):
            shown.append(message["content"].get("data", {}).get("text/html", ""))
            return super().process_message(message, *others)

    Watching(nbformat.v4.new_notebook(cells=[cell]), timeout=300).execute()
    assert any("<progress" in html and "simulating" in html for html in shown)
    assert [output.data for output in cell.outputs] == [{"text/plain": ""}]


def sweep_while(act, out):
    """Calls `act` in the middle of a sweep on another thread."""
    has_begun, may_go_on = threading.Event(), threading.Event()

    manifest = os.path.abspath(os.path.join(out, "manifest.json"))

    def waiting(rows):
        # A rule is tried before the directory is opened.
        if os.path.exists(manifest):
            has_begun.set()
            may_go_on.wait()
        return rows[1:]

    with concurrent.futures.ThreadPoolExecutor() as pool:
        sweep = pool.submit(mumhors.sweep, **SMALL, trials=1, evict=waiting, out=out)
        assert has_begun.wait(60)
        try:
            act()
        finally:
            may_go_on.set()
        sweep.result()


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_forked_process_neither_keeps_nor_ends_the_lock(tmp_path):
    child = multiprocessing.get_context("fork").Process(target=time.sleep, args=[600], daemon=True)

    def fork():
        child.start()
        with pytest.raises(mumhors.Error, match="another mumhors is writing"):
            mumhors.costs(out=tmp_path)

    sweep_while(fork, tmp_path)
    try:
        mumhors.costs(out=tmp_path)
        assert child.is_alive()
    finally:
        child.kill()


def test_a_relative_directory_stays_where_it_was_when_the_call_began(tmp_path, monkeypatch):
    (tmp_path / "elsewhere").mkdir()
    monkeypatch.chdir(tmp_path)
    sweep_while(lambda: os.chdir("elsewhere"), "study")
    assert not list((tmp_path / "elsewhere").iterdir())
    assert list(mumhors.load(tmp_path / "study").trials) == [1]
