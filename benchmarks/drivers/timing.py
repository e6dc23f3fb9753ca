"""The main loop of a peer's driver. It runs under the peer's Python, so it imports nothing of ours.

    python -m benchmarks.drivers.PEER REPEATS SECONDS TASK...

It prints a task's name and CPU seconds after each repetition, and is killed at the limit.
"""

import signal
import sys
import time
from collections.abc import Callable, Mapping

Task = Callable[[], object]

# A task that has taken so many seconds is not repeated.
ENOUGH = 3.0


def serve(tasks: Mapping[str, Task]) -> None:
    repeats, limit, *names = sys.argv[1:]
    for name in names:
        print("start", name, flush=True)
        spent = 0.0
        for _ in range(int(repeats) + 1):  # the first may still load code
            # SIGPROF has no handler, so it also ends a call into C.
            signal.setitimer(signal.ITIMER_PROF, float(limit))
            start = time.thread_time()  # the timer makes the clock of the process coarse
            tasks[name]()
            seconds = time.thread_time() - start
            signal.setitimer(signal.ITIMER_PROF, 0)
            print("seconds", name, seconds, flush=True)
            if (spent := spent + seconds) > ENOUGH:
                break
