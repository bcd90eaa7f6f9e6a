"""The `mumhors` command that pip installs. It is the same code as the Rust binary."""

import os
import signal
import sys

from . import _native


def main() -> int:
    """Puts the process in the state that a Rust program starts in, and runs the command."""
    # A closed stream's number would go to the next file that is opened, such as a key file.
    while (descriptor := os.open(os.devnull, os.O_RDWR)) <= 2:
        pass
    os.close(descriptor)
    # Python's own handler would not run until the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(["mumhors", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
