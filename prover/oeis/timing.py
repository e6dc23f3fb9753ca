"""A share of a worker's time, after which it goes on to something else."""

import math
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_LOOK_SECONDS = 0.05


class _OutOfTime(BaseException):
    """Not an `Exception`, which the search might take for a failure of one of its steps."""


@contextmanager
def at_most(seconds: float) -> Iterator[None]:
    """Leaves the block after this time, unless it is within FLINT. The hard limit stays."""
    if seconds == math.inf or threading.current_thread() is not threading.main_thread():
        yield
        return
    deadline = time.monotonic() + seconds

    def look(*_: object) -> None:
        if time.monotonic() > deadline:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            raise _OutOfTime

    # The timer of real time serves the hard limit, so that of processor time makes it look.
    previous = signal.signal(signal.SIGVTALRM, look)
    with suppress(_OutOfTime):
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, _LOOK_SECONDS, _LOOK_SECONDS)
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    signal.signal(signal.SIGVTALRM, previous)
