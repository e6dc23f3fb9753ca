"""Proving the project's collection, beside replaying its certificates."""

import tempfile
from argparse import Namespace

from benchmarks.processes import ROOT, cost, prover
from benchmarks.tables import Targets, figure, heading, table


def run(options: Namespace, _targets: Targets) -> None:
    identities, jobs = str(ROOT / "identities"), str(options.jobs)
    rows = []
    with tempfile.TemporaryDirectory() as out:
        for command in (
            ("prove", identities, "--out", out),
            ("verify", out),
            ("check", identities, "--certificates", out),
        ):
            wall, cpu, _ = cost(prover(*command, "--jobs", jobs))
            rows.append([f"`prover {command[0]}`", figure(wall), figure(cpu)])
    heading("Proving and replaying `identities/`")
    table(["command", "wall s", "CPU s"], rows)
