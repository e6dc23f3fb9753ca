"""`prover oeis` on the machinery of collections: a cluster, a terminal and the backlog."""

import json
import os
import pty
from contextlib import suppress
from itertools import count, islice

import pytest

from prover.collection.schedule import BACKLOG, in_order
from prover.collection.workers import Limits
from tests.collection.test_cluster import Cluster
from tests.collection.test_terminal import ENV
from tests.oeis.entries import RECURRENCE, entry

ENTRIES = entry(RECURRENCE, "a(n) = \x1b[2J[red].") + entry("a(n) = 3.", number="A999002")


def test_a_cluster_gives_the_same_files(workspace, shell, servers):
    pytest.importorskip("distributed")
    cluster = Cluster(servers)
    cluster.add_worker()
    workspace.write("a.seq", ENTRIES)
    options = ("--scheduler", cluster.address, "--format", "json")
    run = shell.prover("oeis", "a.seq", "--out", "far", *options, env=cluster.env)
    found = [json.loads(line)["status"] for line in run.stdout.splitlines()]
    assert found == ["given", "proved", "unread", "given", "mismatch"]
    shell.prover("oeis", "a.seq", "--out", "near")
    far, near = (
        {name: (workspace.root / out / name).read_bytes() for name in workspace.files(out)}
        for out in ("far", "near")
    )
    assert far == near


def test_the_bar_counts_entries_and_their_text_stays_text(workspace, shell):
    workspace.write("a.seq", ENTRIES)
    ours, theirs = pty.openpty()
    process = shell.start("prover", "oeis", ".", "--unread", stdout=theirs, stderr=theirs, env=ENV)
    os.close(theirs)
    shown = b""
    with open(ours, "rb", buffering=0) as stream, suppress(OSError):
        while chunk := stream.read(4096):
            shown += chunk
    shell.finish(process)
    assert b"2/2" in shown
    assert b"a(n) = \\x1b[2J[red]." in shown


def test_results_that_need_no_worker_do_not_pile_up():
    items = count()
    assert list(islice(in_order(abs, items, Limits(1, 60)), 3)) == [0, 1, 2]
    assert next(items) <= BACKLOG
