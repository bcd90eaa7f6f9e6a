"""Asks the library a question, and waits for its answer.

pandas and tqdm are imported only when they are needed, so that the command starts quickly.
"""

from __future__ import annotations

import contextlib
import logging
import os
import tempfile
import time
from pathlib import Path
from typing import TYPE_CHECKING

from . import _arguments, _errors, _native
from ._cautions import warn
from ._rules import take_rules

if TYPE_CHECKING:
    import pandas as pd

LOG = logging.getLogger("mumhors")
# In seconds.
BETWEEN_LOOKS, BEFORE_BAR, TO_STOP = 0.1, 0.4, 0.6
NO_AVR = (
    "this mumhors was built without the AVR simulator, which is under the GPL; install "
    "build-essential and libelf-dev, and then install mumhors from its source with "
    'MATURIN_PEP517_ARGS="--features avr" in the environment'
)

# Interrupted jobs that may not have ended yet, each with the directories that it may have locked.
stopping: list[tuple[_native.Job, set[Path]]] = []
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=stopping.clear)
    os.register_at_fork(after_in_child=_native.close_inherited_locks)


def answer(question: str, arguments: dict[str, object]) -> pd.DataFrame:
    from ._frames import frame

    rows = frame(ask(question, arguments))
    assert rows is not None, "a question that succeeds shows its rows"
    return rows


def ask(question: str, arguments: dict[str, object]) -> _native.Job:
    """Gives the job once it has succeeded. An argument that is None takes its default."""
    if question == "avr" and not _native.HAS_AVR:
        raise _errors.Error(NO_AVR)
    given = {name: value for name, value in arguments.items() if value is not None}
    is_quiet = _arguments.pieces("quiet", "Switch", given.pop("quiet", False)) is not None
    with contextlib.ExitStack() as cleanup:
        frame_of_points = None
        if "points" in given and (text := _arguments.points_as_csv(given["points"])) is not None:
            folder = cleanup.enter_context(tempfile.TemporaryDirectory())
            given["points"] = frame_of_points = Path(folder, "points.csv")
            frame_of_points.write_text(text, encoding="utf-8", errors="replace")
        locked = directories(given)
        job = start(question, given, frame_of_points)
        try:
            follow(job, is_quiet)
        except BaseException:
            stopping.append((job, locked))
            job.stop()
            job.wait(TO_STOP)
            raise

    for caution in pass_on_remarks(job):
        warn(caution)
    if (failure := job.error()) is not None:
        from ._frames import frame

        error = _errors.from_library(failure)
        error.rows = frame(job)
        raise error from job.cause()
    return job


def start(question: str, given: dict[str, object], frame_of_points: Path | None) -> _native.Job:
    kinds, values = _arguments.kinds(question), []
    rules = take_rules(given)
    for name, value in given.items():
        if (pieces := _arguments.pieces(name, kinds[name], value)) is not None:
            values.append((name, pieces))
    for earlier, locked in list(stopping):
        while locked & directories(given) and not earlier.wait(BETWEEN_LOOKS):
            pass
    stopping[:] = [(earlier, locked) for earlier, locked in stopping if not earlier.wait(0)]
    try:
        return _native.Job(question, values, rules, frame_of_points)
    except UnicodeError as cause:
        raise _errors.RequestError(f"a value is not valid text: {cause}") from None


def directories(given: dict[str, object]) -> set[Path]:
    named = given.keys() & {"out", "dir"}
    return {Path(os.path.abspath(_arguments.path(name, given[name]))) for name in named}


def follow(job: _native.Job, is_quiet: bool) -> None:
    """Python takes Ctrl-C between the waits."""
    began, bar = time.monotonic(), None
    try:
        while not job.wait(BETWEEN_LOOKS):
            progress = job.progress()
            if progress and not is_quiet and time.monotonic() - began > BEFORE_BAR:
                from ._progress import open_bar

                bar = bar or open_bar()
                bar.show(*progress)
    finally:
        if bar:
            bar.close()


def pass_on_remarks(job: _native.Job) -> list[str]:
    """Logs the notes that are only of interest, and returns the others."""
    notes = job.take_notes()
    for remark in (words for is_warning, words in notes if not is_warning):
        LOG.info("%s", remark)
    return [words for is_warning, words in notes if is_warning]
