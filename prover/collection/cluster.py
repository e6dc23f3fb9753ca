"""Run calls on a Dask cluster. Each is forked from a Dask worker, under the limits of a local one.

Only bytes travel: the workers need this package, but neither the inputs nor the output folder.
"""

import logging
import pickle
import queue
import time
import warnings
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from prover import __version__
from prover.collection import workers
from prover.collection.workers import Failure, Limits
from prover.verifier.failures import room

Key = TypeVar("Key")

IDLE_SECONDS = 300  # without any worker; a batch system may take a while to start one
_CALLS_PER_THREAD = 3  # so that a thread has its next call while an answer travels
_LOOK_SECONDS = 2
_CLOSE_SECONDS = 5


class ClusterError(OSError):
    """The cluster cannot be reached or used."""


@dataclass(frozen=True)
class Cluster:
    """`jobs` bounds the calls that are under way; by default the size of the cluster does."""

    address: str
    jobs: int | None = None
    notify: Callable[[str], None] = lambda _message: None

    def run(
        self, function: Callable[[Any], Any], tasks: Iterable[tuple[Key, Any]], limits: Limits
    ) -> Generator[tuple[Key, Any, float], None, None]:
        """Like `workers.run`. The calls of a Dask worker that dies are made again on another."""
        client = self._connect()
        try:
            yield from self._answers(client, function, tasks, limits)
        finally:
            with suppress(OSError):
                client.close(timeout=_CLOSE_SECONDS)  # the scheduler drops what is left

    def _connect(self) -> Any:
        try:
            import distributed
        except ImportError:
            message = "a cluster needs Dask: pip install 'holonomic-prover[cluster]'"
            raise ClusterError(message) from None
        # Dask logs a traceback for each fault that it also raises or recovers from.
        for name in ("distributed", "distributed.client", "tornado"):
            logging.getLogger(name).setLevel(logging.CRITICAL + 1)
        warnings.filterwarnings("ignore", module="distributed")
        connect: Any = distributed.Client
        try:
            return connect(self.address, set_as_default=False)
        except Exception as error:  # each transport has its own
            raise ClusterError(f"cannot reach the scheduler at {self.address}: {error}") from None

    def _answers(
        self,
        client: Any,
        function: Callable[[Any], Any],
        tasks: Iterable[tuple[Key, Any]],
        limits: Limits,
    ) -> Generator[tuple[Key, Any, float], None, None]:
        waiting = iter(tasks)
        running: dict[Any, Key] = {}
        ended: queue.SimpleQueue[Any] = queue.SimpleQueue()
        size = _Size(self, client)
        while True:
            window = size.window()
            while len(running) < window and (task := next(waiting, None)) is not None:
                key, argument = task
                try:
                    with room():
                        # Pickled here, or Dask would walk through every node of the claim.
                        call = pickle.dumps((function, argument, limits))
                except RecursionError:
                    yield key, Failure("the expression is nested too deeply to send"), 0.0
                    continue
                if client.status != "running":
                    raise self.lost()
                future = client.submit(_work, __version__, call, pure=False)
                running[future] = key
                future.add_done_callback(ended.put)
            if not running:
                return
            try:
                future = ended.get(timeout=_LOOK_SECONDS)
            except queue.Empty:
                continue
            if (answer := self._answer(future)) is None:
                future.add_done_callback(ended.put)
            else:
                yield running.pop(future), *answer

    def _answer(self, future: Any) -> tuple[Any, float] | None:
        """None if the answer went down with its worker, and is being computed again."""
        from distributed import KilledWorker

        try:
            value, seconds = pickle.loads(future.result(timeout=_LOOK_SECONDS))
        except TimeoutError:
            return None
        except KilledWorker:
            return Failure("each cluster worker that was given this died"), 0.0
        except CancelledError:
            raise self.lost() from None
        except Exception as error:
            raise ClusterError(
                f"the cluster cannot run prover {__version__}, which its scheduler and workers "
                f"must have installed: {error}"
            ) from None
        return value, seconds

    def lost(self) -> ClusterError:
        return ClusterError(f"lost the scheduler at {self.address}")


class _Size:
    """Follows the size of a cluster, whose workers come and go."""

    def __init__(self, cluster: Cluster, client: Any) -> None:
        self._cluster = cluster
        self._client = client
        self._threads = 0
        self._next_look = 0.0
        self._empty_since: float | None = None

    def window(self) -> int:
        """How many calls to have under way."""
        if (now := time.monotonic()) >= self._next_look:
            self._next_look = now + _LOOK_SECONDS
            self._look(now)
        return self._cluster.jobs or max(1, _CALLS_PER_THREAD * self._threads)

    def _look(self, now: float) -> None:
        if self._client.status != "running":
            raise self._cluster.lost()
        try:
            self._threads = sum(self._client.nthreads().values())
        except Exception:
            raise self._cluster.lost() from None
        if self._threads:
            self._empty_since = None
        elif self._empty_since is None:
            self._empty_since = now
            self._cluster.notify(f"waiting for a worker to join {self._cluster.address}")
        elif now - self._empty_since > IDLE_SECONDS:
            raise ClusterError(f"{self._cluster.address} has had no worker for {IDLE_SECONDS} s")


def _work(version: str, call: bytes) -> bytes:
    """Runs in a thread of a Dask worker."""
    from distributed import get_worker

    if version != __version__:  # it might write other bytes
        raise RuntimeError(f"a worker has prover {__version__}")
    worker = get_worker()
    task = worker.state.tasks[worker.get_current_task()]
    function, argument, limits = pickle.loads(call)
    # Dask cannot stop a thread, so the thread looks whether its client has gone.
    return pickle.dumps(workers.call(function, argument, limits, lambda: task.state != "cancelled"))
