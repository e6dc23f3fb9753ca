"""What a release stored and offered still works. Its folder is never changed or made anew."""

import json
import re
import shutil
from pathlib import Path

import pytest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/claims.id"))
COMMANDS = [
    pytest.param(release, command, promise, id=f"{release.name}-{command}")
    for release in RELEASES
    for command, promise in json.loads((release / "commands.json").read_text()).items()
]


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_stored_claims_still_match_their_valid_certificates(workspace, release):
    stored = release / "certificates"
    run = workspace.json("check", str(release / "claims.id"), "--certificates", str(stored))
    assert run.column("status") == ["valid"] * len(list(stored.rglob("*.yaml")))
    assert run.status == 0


@pytest.mark.parametrize(("release", "command", "promise"), COMMANDS)
def test_flags_and_json_keys_stay(workspace, release, command, promise):
    offered = re.findall(r"(?<![\w-])--?[a-z][a-z-]*", workspace.run(command, "--help").out)
    assert set(promise["flags"].split()) <= set(offered)
    if "call" in promise:
        shutil.copytree(release, workspace.root, dirs_exist_ok=True)
        first = workspace.json(command, *promise["call"]).records[0]
        assert set(promise["keys"].split()) <= set(first)
