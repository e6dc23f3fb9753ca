import dataclasses
import pickle

import pytest

import prover

GAUSS = "sum(k, k = 0..n) = n*(n+1)/2 for n >= 0"


def test_a_proof_and_its_verification():
    proof = prover.prove(GAUSS)
    assert isinstance(proof, prover.Proof)
    assert (proof.name, proof.status, proof.ok) == ("claim", "proved", True)
    check = prover.verify(proof.certificate)
    assert isinstance(check, prover.Verification)
    assert (check.valid, check.name, check.verdict) == (True, "claim", "proved")


def test_a_claim_after_its_definitions():
    proof = prover.prove("let t(n) = x*n\nidentity double: t(2*n) = 2*t(n) for n >= 0")
    assert (proof.name, proof.status, proof.line) == ("double", "proved", 2)
    assert proof.parameters == ("x",)


def test_a_result_is_true_only_if_it_is_as_expected():
    assert prover.prove("1 = 1")
    assert prover.prove("refute wrong: 1 = 2")
    assert not prover.prove("1 = 2")
    assert not prover.prove("1 = ")
    assert not prover.verify("format: 1")


def test_results_are_plain_frozen_values(certificate):
    for result in (prover.prove(GAUSS), prover.verify(certificate)):
        assert {pickle.loads(pickle.dumps(result))} == {result}
        with pytest.raises(dataclasses.FrozenInstanceError):
            result.message = ""


def test_a_mistake_is_a_verdict():
    proof = prover.prove("fibonaci(n) = 1 for n >= 0")
    assert (proof.status, proof.line, proof.column, proof.certificate) == ("error", 1, 1, None)
    assert proof.code in proof.diagnostic
    assert "fibonacci" in proof.message


def test_a_mistake_in_a_definition_is_not_hidden_by_the_claim():
    proof = prover.prove("let c = (\nidentity fine: 1 = 1")
    assert (proof.status, proof.line) == ("error", 1)


def test_several_claims():
    text = f"identity a: {GAUSS}\nidentity b: 1 = \nidentity c: 1 = 2"
    assert [proof.status for proof in prover.prove_all(text)] == ["proved", "error", "refuted"]
    with pytest.raises(ValueError, match="prove_all"):
        prover.prove(text)


@pytest.mark.parametrize("function", [prover.prove, prover.prove_all])
def test_no_claim(function):
    with pytest.raises(ValueError, match="no claims"):
        function("let c = 1")


@pytest.mark.parametrize("function", [prover.prove, prover.prove_all, prover.verify])
def test_wrong_arguments(function):
    with pytest.raises(TypeError, match="NoneType"):
        function(None)
    with pytest.raises(ValueError, match="timeout"):
        function(GAUSS, timeout=0)


def test_the_time_limit():
    proof = prover.prove("fibonacci(40*n) = fibonacci(20*n)*lucas(20*n) for n >= 0", timeout=1e-5)
    assert proof.status == "unknown"
    assert "time limit" in proof.message


def test_every_public_name_exists_and_is_documented(project):
    manual = (project / "docs/python.md").read_text(encoding="utf-8")
    for name in prover.__all__:
        assert getattr(prover, name).__doc__
        assert f"`prover.{name}" in manual
    for result in (prover.Proof, prover.Verification):
        assert all(f"`{field.name}`" in manual for field in dataclasses.fields(result))
    assert not hasattr(prover, "settle")


def test_several_proofs_are_true_only_if_all_are_as_expected():
    assert prover.prove_all("identity a: 1 = 1\nrefute b: 1 = 2")
    proofs = prover.prove_all("identity a: 1 = 1\nidentity b: 1 = 2")
    assert isinstance(proofs, tuple)
    assert not proofs
    assert not pickle.loads(pickle.dumps(proofs))


@pytest.mark.parametrize(("name", "value"), [("timeout", None), ("memory", "1G"), ("jobs", "2")])
def test_a_limit_of_the_wrong_type_is_named(name, value):
    with pytest.raises(TypeError, match=name):
        prover.prove_all(GAUSS, **{name: value})
