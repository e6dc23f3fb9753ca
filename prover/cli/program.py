"""The process around a command: start-up, signals, and the ways in which output can fail."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence

from prover.cli import arguments, commands
from prover.cli.terminal import complain


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status."""
    gc.set_threshold(50_000)  # imports and parsing allocate much and leave little garbage
    if sys.stdout is None:
        complain("error: standard output is closed")
        return 2
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        try:
            return _run(sys.argv[1:] if argv is None else argv)
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        complain("interrupted")
        return 128 + signal.SIGINT
    except BrokenPipeError:
        _abandon_output()
        return 128 + signal.SIGPIPE
    except OSError as error:
        _abandon_output()
        complain(f"error: {error.strerror or error}")
        return 2
    finally:
        gc.freeze()  # spares the interpreter a last collection on its way out


def _run(argv: Sequence[str]) -> int:
    options = arguments.parse(argv)
    if not hasattr(os, "fork"):
        complain("error: time limits need fork(): use Linux, macOS or WSL")
        return 2
    # Unwind as for Ctrl-C, so that workers are stopped and no partial file stays.
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
    return commands.load(options.command).run(options)


def _abandon_output() -> None:
    """Keep the interpreter from failing again when it flushes standard output at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
