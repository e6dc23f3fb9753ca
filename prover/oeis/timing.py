"""A share of a worker's time, after which it goes on to something else."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class _OutOfTime(BaseException):
    """Not an `Exception`, which the search might take for a failure of one of its steps."""


@contextmanager
def at_most(seconds: float) -> Iterator[None]:
    """Leaves the block after this much processor time. The pool's hard limit stays in force."""
    if seconds > 1e6 or threading.current_thread() is not threading.main_thread():
        yield
        return

    def expire(*_: object) -> None:
        raise _OutOfTime

    previous = signal.signal(signal.SIGVTALRM, expire)
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
        yield
    except _OutOfTime:
        pass
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
