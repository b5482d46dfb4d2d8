"""The `ifclint` command."""

import signal
import sys

from . import _native


def main() -> None:
    # Python's own handler of Ctrl-C would wait until the work is done.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(_native.run_command(["ifclint", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
