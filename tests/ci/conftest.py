import json
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

SCRIPTS = Path(sysconfig.get_path("scripts"))
SUMS = """\
let c = 2
let unused = 5
identity gauss: sum(k, k = 0..n) = n*(n+1)/2 for n >= 0
identity double: c*x = x + x
refute slip: n^2 = n for n >= 0
"""


@pytest.fixture(scope="session")
def proved(tmp_path_factory):
    root = tmp_path_factory.mktemp("proved")
    (root / "identities/more").mkdir(parents=True)
    (root / "identities/sums.id").write_text(SUMS)
    (root / "identities/more/powers.id").write_text("identity square: x*x = x^2\n")
    command = [SCRIPTS / "prover", "prove", "identities", "--out", "certificates", "--jobs", "1"]
    subprocess.run(command, cwd=root, check=True, capture_output=True, timeout=300)
    return root


class Repository:
    """A user's collection with current certificates, and the installed commands."""

    def __init__(self, workspace):
        self.root, self.write, self.files = workspace.root, workspace.write, workspace.files

    def edit(self, name, old, new):
        text = (self.root / name).read_text()
        assert old in text
        self.write(name, text.replace(old, new))

    def add_open_claim(self):
        self.write(
            "identities/open.id",
            "identity hard: sum(k^k, k = 1..n) = sum(j^j, j = 1..n-1) + n^n for n >= 1\n",
        )

    def snapshot(self):
        paths = {name: self.root / name for name in self.files()}
        return {name: (p.read_bytes(), p.stat().st_mtime_ns) for name, p in paths.items()}

    def run(self, program, *arguments, **environment):
        inherited = {
            k: v for k, v in os.environ.items() if not k.startswith(("GITHUB_", "PYTEST_"))
        }
        run = subprocess.run(
            [SCRIPTS / program, *arguments],
            cwd=self.root,
            env=inherited | environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            check=False,
        )
        assert "Traceback" not in run.stderr, run.stderr
        return run

    def check(self, *options, path="identities", **environment):
        call = ["check", path, "--certificates", "certificates", "--jobs", "1", *options]
        return self.run("prover", *call, **environment)

    def notable(self, *options, **keywords):
        """The exit status, and the status of everything that is not valid."""
        run = self.check("--format", "json", *options, **keywords)
        records = map(json.loads, run.stdout.splitlines())
        found = {r["name"] or r["file"]: r["status"] for r in records if r["status"] != "valid"}
        return run.returncode, found


@pytest.fixture
def repository(workspace, proved):
    shutil.copytree(proved, workspace.root, dirs_exist_ok=True)
    return Repository(workspace)
