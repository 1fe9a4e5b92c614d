"""The docx2pdf command."""

import signal
import sys

from docx2pdf import _native


def main() -> int:
    # Python would otherwise hold Ctrl-C back until the whole batch is done.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(sys.argv)


if __name__ == "__main__":
    sys.exit(main())
