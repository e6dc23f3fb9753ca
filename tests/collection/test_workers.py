"""Limits, crashes and order, with functions that misbehave on demand."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count, islice

import pytest

from prover.collection.schedule import Job, in_order
from prover.collection.workers import Failure, Limits


def results(function, arguments, jobs=2, timeout=60):
    items = (Job(argument, lambda value, seconds: value) for argument in arguments)
    return in_order(function, items, Limits(jobs, timeout))


def behave(how):
    match how:
        case "spin":
            return sum(range(10**15))  # one call into C, which no Python handler can interrupt
        case "kill":
            os.kill(os.getpid(), signal.SIGKILL)
        case "exit":
            os._exit(7)
        case "raise":
            raise ZeroDivisionError("by zero")
        case "memory":
            raise MemoryError
        case "recurse":
            return behave(how)
    return how


def is_gone(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return True
    return False


@pytest.mark.parametrize("jobs", [1, 2, 5])
def test_results_come_in_order(jobs):
    assert list(results(abs, range(0, -200, -1), jobs)) == list(range(200))


def test_a_job_is_finished_without_waiting_for_earlier_ones(tmp_path):
    flag = tmp_path / "second is finished"

    def work(name):
        while name == "first" and not flag.exists():
            time.sleep(0.01)
        return name

    def finish(value, seconds):
        flag.touch()
        return value

    items = ["ready", Job("first", finish), "also ready", Job("second", finish), "last"]
    expected = ["ready", "first", "also ready", "second", "last"]
    assert list(in_order(work, items, Limits(2, 60))) == expected


@pytest.mark.parametrize(
    ("how", "reason"),
    [
        ("spin", "time limit of 1 s exceeded"),
        ("kill", "died of signal 9"),
        ("exit", "exited with status 7"),
        ("raise", "internal fault: ZeroDivisionError: by zero"),
        ("memory", "out of memory"),
        ("recurse", "nested too deeply"),
    ],
)
def test_a_failure_costs_one_job(how, reason):
    before, failure, after = results(behave, ["before", how, "after"], jobs=1, timeout=1)
    assert (before, after) == ("before", "after")
    assert isinstance(failure, Failure)
    assert reason in failure.reason


def test_a_worker_that_dies_while_idle_costs_nothing(tmp_path):
    def work(argument):
        (tmp_path / "pid").write_text(str(os.getpid()))
        return argument

    def arguments():
        yield "first"
        pid = int((tmp_path / "pid").read_text())
        os.kill(pid, signal.SIGKILL)
        os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
        yield "second"

    assert list(results(work, arguments(), jobs=1)) == ["first", "second"]


def test_workers_are_reused_and_then_reaped():
    pids = set(results(lambda _: os.getpid(), range(50), jobs=3))
    assert len(pids) == 3
    assert all(map(is_gone, pids))


def test_input_is_drawn_lazily_and_closing_stops_the_workers():
    endless = results(lambda _: os.getpid(), count())
    pids = set(islice(endless, 20))
    endless.close()
    assert all(map(is_gone, pids))


def test_no_descriptor_leaks():
    before = os.listdir("/dev/fd")
    list(results(behave, ["kill", "fine", "exit", "fine"]))
    assert len(os.listdir("/dev/fd")) == len(before)


def test_values_larger_than_a_pipe():
    large = "x" * 3_000_000
    assert list(results(str.upper, [large] * 3)) == [large.upper()] * 3


def test_an_argument_too_deep_to_pickle():
    deep = []
    for _ in range(20_000):
        deep = [deep]
    assert list(results(len, ["ab", deep, "abc"], jobs=1)) == [2, 1, 3]


def test_what_a_worker_prints_stays_out_of_the_results(capfd):
    list(results(lambda data: os.write(1, data), [b"noise"]))
    assert capfd.readouterr() == ("", "noise")


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_pools_in_several_threads():
    with ThreadPoolExecutor(4) as threads:
        runs = list(threads.map(lambda n: list(results(behave, [n, "kill", n])), range(12)))
    assert [(run[0], run[2]) for run in runs] == [(n, n) for n in range(12)]


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a worker lives until its time limit")
def test_a_busy_worker_dies_with_its_parent():
    script = (
        "import os\n"
        "from prover.collection.workers import Limits, run\n"
        "def work(_): os.write(2, b'%d\\n' % os.getpid()); sum(range(10**15))\n"
        "list(run(work, [(0, 0)], Limits(1, 120)))"
    )
    with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE) as parent:
        worker = int(parent.stderr.readline())
        parent.kill()
        try:
            parent.communicate(timeout=60)  # the pipe stays open as long as the worker lives
        except subprocess.TimeoutExpired:
            os.kill(worker, signal.SIGKILL)
            raise


@pytest.mark.parametrize(("jobs", "timeout"), [(0, 1), (1, 0), (1, -1), (1, float("nan"))])
def test_limits_must_be_positive(jobs, timeout):
    with pytest.raises(ValueError, match="must be"):
        Limits(jobs, timeout)


def test_an_infinite_limit():
    assert list(results(abs, [-1], timeout=float("inf"))) == [1]
