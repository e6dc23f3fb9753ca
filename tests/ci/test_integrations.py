"""The pytest plugin, the pre-commit hook, and the workflow of docs/ci.md."""

import re
import shlex
from importlib.metadata import entry_points

import yaml


def pytest_run(repository, *arguments):
    plugin = ("-p", "prover.pytest_plugin")
    run = repository.run(
        "pytest", *plugin, "-v", "--no-header", *arguments, PYTEST_DISABLE_PLUGIN_AUTOLOAD="1"
    )
    return run, dict(re.findall(r"^\S+::(\S+) ([A-Z]+)", run.stdout, re.MULTILINE))


def test_the_plugin_is_opt_in():
    assert not [e for e in entry_points(group="pytest11") if e.module.startswith("prover")]


def test_pytest_proves_each_claim(repository):
    repository.edit("identities/sums.id", "c = 2", "c = 3")
    repository.write("identities/typo.id", "identity typo: fibonaci(1) = 1\n")
    repository.write("identities/definitions.id", "let a = 1\n")
    run, outcomes = pytest_run(repository, "identities", "-m", "prover", "-k", "not square")
    assert run.returncode == 1
    assert outcomes == {"gauss": "PASSED", "double": "FAILED", "slip": "PASSED", "line-1": "FAILED"}
    assert "the claim is refuted, but is marked `identity`" in run.stdout
    assert "did you mean `fibonacci`" in run.stdout


def test_pytest_replays_stored_certificates(repository):
    repository.add_open_claim()
    repository.edit("identities/sums.id", "c = 2", "c = 1 + 1")
    repository.write("open.txt", "open/hard\n")
    settings = "[pytest]\nprover_certificates = certificates\nprover_baseline = open.txt\n"
    repository.write("pytest.ini", settings)
    files = ("more/powers.id", "open.id", "sums.id::double")
    run, outcomes = pytest_run(repository, *(f"identities/{name}" for name in files))
    assert outcomes == {"square": "PASSED", "hard": "XFAIL", "double": "FAILED"}
    assert "a definition changed" in run.stdout


def test_pytest_rejects_a_wrong_setting(repository):
    run, _ = pytest_run(repository, "--prover-timeout=soon")
    assert run.returncode == 4
    assert "positive number of seconds" in run.stderr


def test_pre_commit_hook(repository, project):
    (hook,) = yaml.safe_load((project / ".pre-commit-hooks.yaml").read_text())
    assert (hook["language"], hook["pass_filenames"], hook["always_run"]) == ("python", False, True)
    command = [*shlex.split(hook["entry"]), *hook["args"]]
    assert repository.run(*command).returncode == 0
    (repository.root / "identities/more/powers.id").unlink()
    assert repository.run(*command).returncode == 1


def test_the_documented_workflow(repository, project):
    page = (project / "docs/ci.md").read_text()
    workflow = yaml.safe_load(re.search(r"```yaml\n(name: .*?)```", page, re.DOTALL)[1])
    *_, check, upload = workflow["jobs"]["check"]["steps"]
    run = repository.run(*shlex.split(check["run"]), GITHUB_STEP_SUMMARY="summary.md")
    assert run.returncode == 0
    assert {upload["with"]["path"], "summary.md"} <= set(repository.files())
