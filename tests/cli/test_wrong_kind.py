"""A certificate where claims are expected, and a path where text is."""

from pathlib import Path

import pytest

import prover


@pytest.mark.parametrize(
    "call",
    [
        ["prove", "c/gauss.yaml"],
        ["prove", "c"],
        ["plan", "c/gauss.yaml"],
        ["check", "c/gauss.yaml", "--certificates", "d"],
    ],
)
def test_certificates_are_sent_to_verify(workspace, certificate, call):
    workspace.write("c/gauss.yaml", certificate)
    run = workspace.run(*call)
    assert run.status == 2
    assert "`prover verify" in run.out + run.err
    assert "unexpected" not in run.out + run.err


def test_a_certificate_as_the_text_of_a_claim(certificate):
    proof = prover.prove(certificate)
    assert proof.status == "error"
    assert "a certificate, not an identity file" in proof.message


def test_a_path_as_text():
    result = prover.verify("c/a/x.yaml")
    assert not result.valid
    assert "not its path" in result.message
    assert "looks like a path" in prover.prove("identities/sums.id").message
    assert prover.prove("1 + 1 = 2  # from sums.id").status == "proved"


@pytest.mark.parametrize("function", [prover.prove, prover.prove_all, prover.verify])
def test_a_path_object(function):
    with pytest.raises(TypeError, match="not its path"):
        function(Path("x.yaml"))
