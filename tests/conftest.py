import json
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

# Only keeps a hang from blocking the whole suite; no test measures time.
PATIENCE = 300


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line) for line in self.out.splitlines()]

    def column(self, key):
        return [record[key] for record in self.records]


class Workspace:
    """An empty folder in which to write files and run the command."""

    def __init__(self, root):
        self.root = root

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def files(self, folder="."):
        top = self.root / folder
        return sorted(str(path.relative_to(top)) for path in top.rglob("*") if not path.is_dir())

    def start(self, *arguments, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        command = [sys.executable, "-m", "prover", *arguments]
        return subprocess.Popen(command, cwd=self.root, start_new_session=True, **pipes | options)

    def run(self, *arguments, stdin="", **options):
        with self.start(*arguments, **options) as process:
            try:
                out, err = process.communicate(stdin.encode(), timeout=PATIENCE)
            finally:
                process.kill()
        assert b"Traceback" not in err, err.decode()
        return Run(process.returncode, (out or b"").decode(), err.decode())

    def json(self, *arguments, **options):
        return self.run(*arguments, "--format", "json", **options)


@pytest.fixture
def workspace(tmp_path):
    return Workspace(tmp_path)


@pytest.fixture(scope="session")
def project():
    return Path(__file__).parent.parent


@pytest.fixture(scope="session")
def certificate():
    """A valid certificate of the claim `gauss`."""
    import prover

    return prover.prove("identity gauss: sum(k, k = 0..n) = n*(n+1)/2 for n >= 0").certificate
