"""Hand jobs to the workers, and give their results back in the order of the input."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from prover.collection import workers

Result = TypeVar("Result")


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
    ready: dict[int, Result] = {}
    given = 0

    def tasks() -> Iterator[tuple[tuple[int, Job[Result]], Any]]:
        for position, item in enumerate(items):
            if isinstance(item, Job):
                yield (position, item), item.argument
            else:
                ready[position] = item

    def due() -> Iterator[Result]:
        nonlocal given
        while given in ready:
            yield ready.pop(given)
            given += 1

    with closing(pool(function, tasks(), limits)) as answers:
        for (position, job), value, seconds in answers:
            ready[position] = job.finish(value, seconds)
            yield from due()
    yield from due()
