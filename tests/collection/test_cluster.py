"""--scheduler, on a real Dask cluster on loopback."""

import json
import os
import signal
import subprocess
from importlib.util import find_spec

import pytest

pytestmark = pytest.mark.skipif(not find_spec("distributed"), reason="needs the extra `cluster`")

LOCAL = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
# Dask can look for its own address by aiming a socket at a public one. Here it may not.
LOOPBACK_ONLY = """
import sys

def refuse(event, arguments):
    if event in ("socket.bind", "socket.connect") and isinstance(arguments[1], tuple):
        if arguments[1][0] not in ("127.0.0.1", "::1"):
            raise PermissionError(f"not on loopback: {arguments[1]}")

sys.addaudithook(refuse)
"""


class Cluster:
    def __init__(self, servers):
        self.servers = servers
        (servers.folder / "sitecustomize.py").write_text(LOOPBACK_ONLY)
        self.env = os.environ | {"PYTHONPATH": str(servers.folder)}
        self.env |= {"DASK_TEMPORARY_DIRECTORY": str(servers.folder)}
        self.scheduler = self.dask("scheduler", "--port", "0", "--scheduler-file", "where.json")
        where = servers.folder / "where.json"
        servers.until(lambda: where.exists() and where.read_text().rstrip().endswith("}"))
        self.address = json.loads(where.read_text())["address"]

    def dask(self, *arguments):
        with open(self.servers.folder / "log", "a") as log:
            options = {"env": self.env, "stdout": log, "stderr": subprocess.STDOUT}
            return self.servers.start("dask", *arguments, *LOCAL, **options)

    def add_worker(self):
        return self.dask("worker", self.address, "--nthreads", "2", "--no-nanny")

    def prove(self, shell, *arguments):
        options = ("--scheduler", self.address, "--format", "json")
        return shell.start("prover", "prove", *arguments, *options, env=self.env)


@pytest.fixture(scope="module")
def cluster(servers):
    cluster = Cluster(servers)
    cluster.worker = cluster.add_worker()
    return cluster


def column(run, key):
    return [json.loads(line)[key] for line in run.stdout.splitlines()]


def test_a_worker_killed_in_mid_run_changes_no_byte(workspace, shell, cluster, easy):
    workspace.write("a.id", easy(24))
    process = cluster.prove(shell, "a.id", "--out", "far")
    shell.until((workspace.root / "far/a/c0.yaml").exists)
    doomed = cluster.worker
    doomed.kill()  # the only one, so the run cannot end without the next
    shell.until(lambda: not shell.forks(doomed))
    assert len(workspace.files("far")) < 24
    cluster.worker = cluster.add_worker()
    run = shell.finish(process)
    assert (run.returncode, column(run, "name")) == (0, [f"c{i}" for i in range(24)])
    shell.prover("prove", "a.id", "--out", "near")
    assert workspace.files("far") == workspace.files("near")
    for name in workspace.files("near"):
        far, near = (workspace.root / folder / name for folder in ("far", "near"))
        assert far.read_bytes() == near.read_bytes()


def test_the_same_limits_and_replay(workspace, shell, cluster, easy, hard):
    workspace.write("a.id", easy(1))
    shell.prover("prove", "a.id", "--out", "out")
    run = shell.finish(cluster.prove(shell, "a.id", "--out", "out", "--timeout", "0.00001"))
    assert column(run, "message") == ["time limit of 1e-05 s exceeded"]
    workspace.write("a.id", easy(1) + hard)
    limits = ("--memory", "4M", "--timeout", "60")
    run = shell.finish(cluster.prove(shell, "a.id", "--out", "out", *limits))
    assert column(run, "replayed") == [True, False]
    message = column(run, "message")[1]
    assert "4 MiB" in message or "too large" in message


def test_ctrl_c_stops_the_work_on_the_cluster(workspace, shell, cluster, hard):
    workspace.write("a.id", hard)
    process = cluster.prove(shell, "a.id", "--timeout", "inf")
    shell.until(lambda: shell.forks(cluster.worker))
    process.send_signal(signal.SIGINT)
    assert shell.finish(process).returncode == 128 + signal.SIGINT
    shell.until(lambda: not shell.forks(cluster.worker))


def test_a_scheduler_that_is_lost_or_absent(workspace, shell, cluster, easy, hard):
    workspace.write("a.id", hard + easy(1))
    cluster.env |= {"DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "1s"}
    process = cluster.prove(shell, "a.id", "--out", "out")
    shell.until((workspace.root / "out/a/c0.yaml").exists)
    cluster.scheduler.kill()
    run = shell.finish(process)
    assert run.returncode == 2
    assert run.stderr.endswith(f"prover: error: lost the scheduler at {cluster.address}\n")
    run = shell.finish(cluster.prove(shell, "a.id", "--out", "out"))
    assert run.returncode == 2
    assert run.stderr.startswith(f"prover: error: cannot reach the scheduler at {cluster.address}")
    assert workspace.files("out") == ["a/c0.yaml"]


def test_no_worker_arrives(workspace, shell, easy):
    workspace.write("a.id", easy(1))
    empty = Cluster(shell)
    impatient = (
        "import runpy; from prover.collection import cluster; cluster.IDLE_SECONDS = 0; "
        "runpy.run_module('prover', run_name='__main__')"
    )
    arguments = ("prove", "a.id", "--out", "out", "--scheduler", empty.address)
    run = shell.finish(shell.start("python", "-c", impatient, *arguments, env=empty.env))
    assert run.returncode == 2
    assert run.stderr.count(f"waiting for a worker to join {empty.address}") == 1
    assert run.stderr.endswith(f"prover: error: {empty.address} has had no worker for 0 s\n")
    assert not (workspace.root / "out/a/c0.yaml").exists()


def test_a_worker_with_another_version(workspace, shell, easy):
    workspace.write("a.id", easy(1))
    workspace.write("older.py", "import prover\nprover.__version__ = '0.0.0'\n")
    mixed = Cluster(shell)
    mixed.dask("worker", mixed.address, "--nthreads", "1", "--no-nanny", "--preload", "older.py")
    run = shell.finish(mixed.prove(shell, "a.id", "--out", "out"))
    assert run.returncode == 2
    assert "prover: error: the cluster cannot run prover" in run.stderr
    assert run.stderr.endswith("a worker has prover 0.0.0\n")
    assert not (workspace.root / "out/a/c0.yaml").exists()
