import pytest
import yaml

from prover.verifier import MAX_BYTES


def test_a_valid_certificate_shows_what_was_checked(workspace, certificate):
    workspace.write("misleading_name.yaml", certificate)
    statement = yaml.safe_load(certificate)["statement"]
    run = workspace.run("verify", "misleading_name.yaml")
    assert run.status == 0
    assert run.out.startswith("valid      misleading_name.yaml")
    assert f"proved: {statement}" in run.out


def test_a_forgery_among_valid_certificates(workspace, certificate):
    forged = yaml.safe_load(certificate)
    forged["statement"] = "1 + " + forged["statement"]
    workspace.write("c/a.yaml", certificate)
    workspace.write("c/b/forged.yaml", yaml.safe_dump(forged, sort_keys=False))
    workspace.write("c/c.yaml", certificate)
    workspace.write("c/notes.txt", "not looked at")
    run = workspace.json("verify", "c")
    assert (run.status, run.column("status")) == (1, ["valid", "invalid", "valid"])
    assert run.records[0].keys() >= {"file", "name", "status", "seconds", "message"}
    assert run.records[0]["name"] == "gauss"
    assert run.records[1]["message"]


def test_standard_input(workspace, certificate):
    assert workspace.run("verify", "-", stdin=certificate).status == 0


@pytest.mark.parametrize("content", [b"", b"[1, 2", b"- a list", b"\xff\xfe", b'"\\e[2J": 1'])
def test_what_is_no_certificate_is_invalid(workspace, content):
    workspace.write("a.yaml", content)
    run = workspace.run("verify", "a.yaml")
    assert run.status == 1
    assert run.out.startswith("invalid")
    assert "\x1b" not in run.out


def test_an_endless_file(workspace):
    run = workspace.json("verify", "/dev/zero")
    assert run.status == 1
    assert str(MAX_BYTES) in run.records[0]["message"]


def test_the_time_limit(workspace, certificate):
    workspace.write("a.yaml", certificate + "# padding\n" * 20_000)
    run = workspace.json("verify", "a.yaml", "--timeout", "0.00001")
    assert (run.status, run.column("status")) == (1, ["invalid"])
    assert "time limit" in run.records[0]["message"]


@pytest.mark.parametrize(("path", "complaint"), [(".", "no certificates"), ("a", "cannot read")])
def test_nothing_to_verify_is_an_error(workspace, path, complaint):
    run = workspace.run("verify", path)
    assert run.status == 2
    assert complaint in run.err
