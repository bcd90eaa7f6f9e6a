"""Checks a default installation, with no extras. scripts/dev/test-install runs it."""

import tempfile

import mumhors


def failure(call):
    try:
        call()
    except mumhors.Error as error:
        return str(error)
    raise AssertionError("it did not fail")


with tempfile.TemporaryDirectory() as study:
    assert list(mumhors.sweep(rt=[7, 8], messages=2**12, out=study).rt) == [7, 8]
    assert "pip install matplotlib" in failure(lambda: mumhors.plot(study, "utilization"))
assert "--features avr" in failure(mumhors.avr)
