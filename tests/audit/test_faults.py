"""Outputs that cannot be written, and an explainer that fails on a valid certificate."""

from argparse import ArgumentParser

import pytest

from prover.cli import commands


@pytest.mark.parametrize(
    "call",
    [
        ["explain", "-o", "m.pdf"],
        ["explain", "--format", "latex", "-o", "m.PDF"],
        ["explain", "-o", "m.html"],
        ["report", "-o", "m.pdf"],
        ["report", "-o", "m.md"],
    ],
)
def test_a_name_that_promises_another_format(workspace, certificate, call):
    run = workspace.run(*call, "-", stdin=certificate)
    assert (run.status, workspace.files()) == (2, [])
    assert "cannot write ." in run.err


@pytest.fixture
def broken(certificate, tmp_path, monkeypatch, capsys):
    """Runs a command on a valid certificate, with an explainer that raises."""
    monkeypatch.setattr("prover.audit.running.explanation", lambda *_, **__: 1 / 0)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "gauss.yaml").write_text(certificate)

    def run(name):
        command, parser = commands.load(name), ArgumentParser()
        command.configure(parser)
        return command.run(parser.parse_args(["gauss.yaml"])), *capsys.readouterr()

    return run


def test_explain_says_that_the_certificate_is_valid(broken):
    status, out, err = broken("explain")
    assert (status, out) == (1, "")
    assert err.startswith("prover: valid: gauss.yaml:")
    assert "explanation is missing because of an internal fault" in err


def test_the_report_keeps_the_verdict(broken, tmp_path):
    status, out, err = broken("report")
    assert (status, out) == (0, "1 proved: wrote report.html\n")
    assert "internal fault" in err
    page = (tmp_path / "report.html").read_text()
    assert 'data-verdict="proved"' in page
    assert "explanation is missing" in page
    assert "<code>sum(k, k = 0..n) = n*(n + 1)/2 for n &gt;= 0</code>" in page
