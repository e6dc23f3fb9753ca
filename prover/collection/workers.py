"""Run a function on many arguments in forked processes, each under time and memory limits.

A FLINT call cannot be interrupted, and some faults abort the process, so only a process boundary
confines a failure to one claim. The pool is written on `fork` and pipes because importing, starting
and stopping a general one takes longer than most proofs.
"""

import _thread
import fcntl
import gc
import os
import pickle
import select
import signal
import time
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, NoReturn, TypeVar

from prover.collection import MEMORY_LIMIT, memory
from prover.records import record

Key = TypeVar("Key")

_LENGTH_BYTES = 8
_LONGEST_TIMER = 1e8  # seconds; some systems refuse more
_LOOK_MILLISECONDS = 250
# A worker whose caches fill this share of the memory limit is replaced, to spare later calls.
_WORN = 1 / 8

# A worker that kept the pipe of another open would hide its end of file, so each closes all these.
# They are global, and locked, because threads may run several pools at once.
_parent_ends: set[int] = set()
_parent_ends_lock = _thread.allocate_lock()


@dataclass(frozen=True)
class Limits:
    """How many calls run at once, and how many seconds and further bytes each may take."""

    jobs: int
    timeout: float
    memory: float = MEMORY_LIMIT

    def __post_init__(self) -> None:
        for name, value, kind, wanted in (
            ("jobs", self.jobs, Integral, "an integer"),
            ("timeout", self.timeout, Real, "a number of seconds (math.inf for no limit)"),
            ("memory", self.memory, Real, "a number of bytes (math.inf for no limit)"),
        ):
            if not issubclass(type(value), kind):
                raise TypeError(f"{name} must be {wanted}, not {value!r}")
        if self.jobs < 1:
            raise ValueError(f"jobs must be at least 1, not {self.jobs}")
        if not self.timeout > 0:
            raise ValueError(f"timeout must be a positive number of seconds, not {self.timeout}")
        if not self.memory > 0:
            raise ValueError(f"memory must be a positive number of bytes, not {self.memory}")


@record
class Failure:
    """Stands for the value of a call that timed out, crashed or raised."""

    reason: str


# What runs the calls: `run` below, or a cluster.
Pool = Callable[
    [Callable[[Any], Any], Iterable[tuple[Any, Any]], Limits],
    Generator[tuple[Any, Any, float], None, None],
]


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run(
    function: Callable[[Any], Any], tasks: Iterable[tuple[Key, Any]], limits: Limits
) -> Generator[tuple[Key, Any, float], None, None]:
    """For each `(key, argument)`, yield `(key, value or Failure, seconds)` as its call ends.

    Tasks are drawn only as workers come free. Closing the generator kills the workers.
    """
    workers: list[_Worker] = []
    idle: list[_Worker] = []
    busy: dict[int, tuple[_Worker, Key]] = {}
    answers = select.poll()
    waiting = iter(tasks)
    ended: list[tuple[Key, Any, float]] = []
    try:
        while True:
            while len(busy) < limits.jobs and (task := next(waiting, None)) is not None:
                key, argument = task
                if not idle:
                    workers.append(_Worker(function, limits))
                    idle.append(workers[-1])
                worker = idle.pop()
                worker.submit(argument)
                busy[worker.answers] = worker, key
                answers.register(worker.answers, select.POLLIN)
            # Only now, so that the workers have work while the caller handles these.
            yield from ended
            ended.clear()
            if not busy:
                return
            for descriptor, _ in answers.poll():
                answers.unregister(descriptor)
                worker, key = busy.pop(descriptor)
                ended.append((key, *worker.collect()))
                idle.append(worker)
    finally:
        for worker in workers:
            worker.stop()


def call(
    function: Callable[[Any], Any], argument: Any, limits: Limits, wanted: Callable[[], bool]
) -> tuple[Any, float]:
    """One call in a process of its own, which is killed as soon as it is no longer `wanted`."""
    worker = _Worker(function, limits)
    try:
        worker.submit(argument)
        answer = select.poll()
        answer.register(worker.answers, select.POLLIN)
        while not answer.poll(_LOOK_MILLISECONDS):
            if not wanted():
                return Failure("the call was cancelled"), 0.0
        return worker.collect()
    finally:
        worker.stop()


class _Worker:
    """A place for one call at a time. Its process is started on demand, and again if it dies."""

    def __init__(self, function: Callable[[Any], Any], limits: Limits) -> None:
        self._function = function
        self._limits = limits
        self._pid = 0
        self._submitted = 0.0
        self._requests = self.answers = self._lifeline = -1

    def submit(self, argument: Any) -> None:
        self._submitted = time.perf_counter()
        if self._pid:
            try:
                _send(self._requests, argument)
                return
            except (BrokenPipeError, RecursionError):
                # It died while idle, or the argument is too deep to pickle. A new one inherits it.
                self.stop()
        self._start(argument)

    def collect(self) -> tuple[Any, float]:
        try:
            value, seconds, worn = _receive(self.answers)
        except EOFError:
            seconds = min(time.perf_counter() - self._submitted, self._limits.timeout)
            return Failure(_cause_of_death(self.stop(), self._limits)), seconds
        if worn:
            self.stop()
        return value, seconds

    def stop(self) -> int | None:
        """Kill and reap the process. Return its exit code, negative for a signal, if known."""
        if not self._pid:
            return None
        pid, self._pid = self._pid, 0
        code = None
        with suppress(ProcessLookupError, ChildProcessError):  # the host may reap children itself
            os.kill(pid, signal.SIGKILL)
            code = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        with _parent_ends_lock:
            for descriptor in (self._requests, self.answers, self._lifeline):
                _parent_ends.remove(descriptor)
                os.close(descriptor)
        return code

    def _start(self, argument: Any) -> None:
        # Held back until the child has its own handlers and the parent knows whom to kill.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})
        try:
            with _parent_ends_lock:
                requests, self._requests = os.pipe()
                self.answers, answers = os.pipe()
                lifeline, self._lifeline = os.pipe()
                _parent_ends.update((self._requests, self.answers, self._lifeline))
                self._pid = os.fork()
                if not self._pid:
                    self._serve(argument, requests, answers, lifeline)
                for descriptor in (requests, answers, lifeline):
                    os.close(descriptor)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def _serve(self, argument: Any, requests: int, answers: int, lifeline: int) -> NoReturn:
        try:
            _detach(lifeline)
            most = memory.confine(self._limits.memory) + _WORN * self._limits.memory
            while True:
                value, seconds = _call(self._function, argument, self._limits)
                _send(answers, (value, seconds, memory.size() > most))
                argument = _receive(requests)
        finally:
            os._exit(1)  # never unwind into the parent's code, or flush its buffers


def _detach(lifeline: int) -> None:
    """Turn a fresh fork into a worker."""
    gc.freeze()  # collecting the parent's objects would copy their pages
    for descriptor in _parent_ends:
        os.close(descriptor)
    with suppress(OSError):
        os.dup2(2, 1)  # FLINT prints its faults to standard output, which carries the results
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in (signal.SIGALRM, signal.SIGIO, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_SETMASK, ())
    # Nothing is written to the lifeline. It closes when the parent dies, however that happens, and
    # Linux then ends this process with SIGIO. Elsewhere the timer does, a little later.
    with suppress(OSError):
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)


def _call(function: Callable[[Any], Any], argument: Any, limits: Limits) -> tuple[Any, float]:
    # SIGALRM has no handler: the kernel ends the process, even inside C or with the parent blocked.
    signal.setitimer(signal.ITIMER_REAL, min(limits.timeout, _LONGEST_TIMER))
    start = time.perf_counter()
    try:
        value = function(argument)
    except MemoryError:
        value = Failure(f"out of memory: the limit is {memory.show(limits.memory)}")
    except RecursionError:
        value = Failure("the expression is nested too deeply")
    except Exception as error:
        value = Failure(_fault(error))
    seconds = time.perf_counter() - start
    signal.setitimer(signal.ITIMER_REAL, 0)
    return value, seconds


def _fault(error: Exception) -> str:
    import traceback

    frame = traceback.extract_tb(error.__traceback__)[-1]
    place = f"{os.path.basename(frame.filename)}:{frame.lineno}"
    return f"internal fault: {type(error).__name__}: {error} (at {place})"


def _cause_of_death(code: int | None, limits: Limits) -> str:
    if code == -signal.SIGALRM:
        return f"time limit of {limits.timeout:g} s exceeded"
    if code is None:
        return "the worker process died"
    if code < 0:
        cause = f"the worker process died of signal {-code} ({signal.strsignal(-code)})"
        if code == -signal.SIGABRT and limits.memory < float("inf"):
            # This is how FLINT and GMP answer a refused allocation.
            cause += f", probably at the memory limit of {memory.show(limits.memory)}"
        return cause
    return f"the worker process exited with status {code}"


def _send(descriptor: int, value: Any) -> None:
    data = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    rest = memoryview(len(data).to_bytes(_LENGTH_BYTES) + data)
    while rest:
        rest = rest[os.write(descriptor, rest) :]


def _receive(descriptor: int) -> Any:
    size = int.from_bytes(_read(descriptor, _LENGTH_BYTES))
    return pickle.loads(_read(descriptor, size))


def _read(descriptor: int, size: int) -> bytearray:
    data = bytearray()
    while len(data) < size:
        chunk = os.read(descriptor, min(size - len(data), 1 << 16))
        if not chunk:
            raise EOFError
        data += chunk
    return data
