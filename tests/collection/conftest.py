import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

PATIENCE = 120  # only keeps a hang from blocking the suite


class Processes:
    """Starts commands of this installation, each in a group of its own that ends with the test."""

    def __init__(self, folder):
        self.folder = folder
        self.started = []

    def start(self, command, *arguments, **options):
        def as_in_a_terminal():
            signal.signal(signal.SIGINT, signal.SIG_DFL)  # a background job inherits it ignored

        usual = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        usual |= {"stdin": subprocess.DEVNULL, "preexec_fn": as_in_a_terminal}
        words = [Path(sys.executable).with_name(command), *arguments]
        process = subprocess.Popen(
            words, cwd=self.folder, start_new_session=True, **usual | options
        )
        self.started.append(process)
        return process

    def finish(self, process):
        out, err = process.communicate(timeout=PATIENCE)
        assert "Traceback" not in (err or ""), err
        return subprocess.CompletedProcess(process.args, process.returncode, out, err)

    def prover(self, *arguments, **options):
        return self.finish(self.start("prover", *arguments, **options))

    @staticmethod
    def forks(process):
        """The living members of its group, but for itself."""
        found = []
        for path in Path("/proc").glob("[0-9]*/stat"):
            with suppress(OSError, ValueError):
                state, _, group = path.read_text().rpartition(")")[2].split()[:3]
                if int(group) == process.pid != int(path.parent.name) and state != "Z":
                    found.append(int(path.parent.name))
        return found

    @staticmethod
    def until(condition):
        deadline = time.monotonic() + PATIENCE
        while not (value := condition()):
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return value


@contextmanager
def processes_in(folder):
    if sys.platform != "linux":
        pytest.skip("needs /proc")
    processes = Processes(folder)
    try:
        yield processes
    finally:
        for process in processes.started:
            with process:
                if process.poll() is None:
                    os.killpg(process.pid, signal.SIGKILL)


@pytest.fixture
def shell(tmp_path):
    with processes_in(tmp_path) as processes:
        yield processes


@pytest.fixture(scope="module")
def servers(tmp_path_factory):
    with processes_in(tmp_path_factory.mktemp("servers")) as processes:
        yield processes


@pytest.fixture(scope="session")
def easy():
    """Makes the text of so many claims, named c0, c1, ..."""
    claim = "identity c{0}: sum(k + {0}, k = 0..n) = (n+1)*(n + 2*{0})/2 for n >= 0\n"
    return lambda count: "".join(map(claim.format, range(count)))


@pytest.fixture(scope="session")
def hard():
    """A true claim whose search takes minutes and much memory."""
    return "identity hard: sum((-1)^k*binomial(2*n+1, k)^31, k = 0..2*n+1) = 0 for n >= 0\n"
