"""The process around a command: start-up, signals, and the ways in which output can fail."""

import atexit
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress

from prover.cli import arguments, commands
from prover.cli.terminal import complain


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status. Without `argv`, the process is ours."""
    if argv is not None:
        return _guarded(argv)
    status: list[int] = []
    atexit.register(_leave, status)  # first, so that it runs after what libraries register
    status.append(_guarded(sys.argv[1:]))
    return status[0]


def _leave(status: list[int]) -> None:
    """End without freeing every object and module, which takes longer than most proofs."""
    if status:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            with suppress(OSError, ValueError):
                stream.flush()
        os._exit(status[0])


def _guarded(argv: Sequence[str]) -> int:
    gc.set_threshold(50_000)  # imports and parsing allocate much and leave little garbage
    if sys.stdout is None:
        complain("error: standard output is closed")
        return 2
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        try:
            return _run(argv)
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
