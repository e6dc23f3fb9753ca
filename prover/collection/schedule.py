"""Hand jobs to the workers, and give their results back in the order of the input."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from prover.collection import workers

Result = TypeVar("Result")

# Results that may wait for their turn, for each worker. Beyond that, a slow job holds up the input.
BACKLOG = 1000


@dataclass(frozen=True)
class Job(Generic[Result]):
    """An argument for a worker, and how this process makes a result of the answer.

    `finish` gets the value (or a `Failure`) and the seconds as soon as the call ends, so what it
    saves does not wait for a slow job earlier in the order.
    """

    argument: Any
    finish: Callable[[Any, float], Result]


def in_order(
    function: Callable[[Any], Any],
    items: Iterable[Job[Result] | Result],
    limits: workers.Limits,
    pool: workers.Pool = workers.run,
) -> Generator[Result, None, None]:
    """One result for each item, lazily. An item that is no `Job` is its own result."""
    queue = _Queue(items)
    while not queue.is_exhausted:  # a pool ends if the queue pauses while no job is running
        with closing(pool(function, queue, limits)) as answers:
            for (position, job), value, seconds in answers:
                queue.put(position, job.finish(value, seconds))
                yield from queue.due()
        yield from queue.due()


class _Queue(Generic[Result]):
    """The tasks for a pool. It runs dry while the backlog is full, and then goes on."""

    def __init__(self, items: Iterable[Job[Result] | Result]) -> None:
        self.is_exhausted = False
        self._items = enumerate(items)
        self._ready: dict[int, Result] = {}
        self._given = self._running = 0
        self._workers = 1  # as seen at work, since the limits do not give the size of a cluster

    def __iter__(self) -> "_Queue[Result]":
        return self

    def __next__(self) -> tuple[tuple[int, Job[Result]], Any]:
        while not self.is_exhausted and len(self._ready) < BACKLOG * self._workers:
            match next(self._items, None):
                case None:
                    self.is_exhausted = True
                case position, Job() as job:
                    self._running += 1
                    self._workers = max(self._workers, self._running)
                    return (position, job), job.argument
                case position, result:
                    self._ready[position] = result
        raise StopIteration

    def put(self, position: int, result: Result) -> None:
        self._running -= 1
        self._ready[position] = result

    def due(self) -> Iterator[Result]:
        while self._given in self._ready:
            self._given += 1
            yield self._ready.pop(self._given - 1)
