"""The Python interface: what `prover.prove`, `prover.prove_all` and `prover.verify` are."""

import os
from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from prover.collection import MEMORY_LIMIT, PROVE_TIMEOUT, VERIFY_TIMEOUT
from prover.collection.inputs import Input, from_text, is_path
from prover.collection.results import BadPath, Proof, Proofs, Verification
from prover.collection.workers import Limits, usable_cores

__all__ = ["Proof", "Verification", "prove", "prove_all", "verify"]

Result = TypeVar("Result", Proof, Verification)

_NOT_A_PATH = "expected the text of a file as a str, not its path: pass `Path(...).read_text()`"


def prove(
    text: object, *domain: object, timeout: float = PROVE_TIMEOUT, memory: float = MEMORY_LIMIT
) -> Proof:
    """Settle one claim: a bare `L = R DOMAIN`, or a statement after the definitions it needs.

    The claim may also be a SymPy `Eq`, followed by its domain: bounds such as `n >= 0`, or text
    such as `"near x = 0"`. A mistake in the text gives the verdict `error`. Raises `ValueError`
    unless there is exactly one claim.
    """
    if isinstance(text, os.PathLike):
        raise TypeError(_NOT_A_PATH)
    if not isinstance(text, str):
        if not hasattr(text, "free_symbols"):
            raise TypeError(f"expected a str or a SymPy Eq, not {type(text).__name__}")
        from prover.toolkit.sympy_claims import claim_text

        text = claim_text(text, domain)
    elif domain:
        raise TypeError("a claim in text holds its own domain, and limits are given by keyword")
    proofs = prove_all(text, timeout=timeout, memory=memory, jobs=1)
    if len(proofs) == 1:
        return proofs[0]
    if sum(proof.name is not None for proof in proofs) > 1:
        raise ValueError("the text has several claims: use prove_all")
    return next(proof for proof in proofs if proof.status == "error")


def prove_all(
    text: str,
    *,
    timeout: float = PROVE_TIMEOUT,
    memory: float = MEMORY_LIMIT,
    jobs: int | None = None,
) -> Proofs:
    """Settle every claim in the text of an identity file, in order, on `jobs` cores (all of them).

    Each statement with a mistake gives the verdict `error`. Raises `ValueError` if there is no
    claim. The tuple is true only if every claim is as expected.
    """
    from prover.collection import proving

    limits = Limits(usable_cores() if jobs is None else jobs, timeout, memory)
    return Proofs(_collected(proving.prove([_input(text, "<expression>")], limits)))


def verify(
    certificate: str, *, timeout: float = VERIFY_TIMEOUT, memory: float = MEMORY_LIMIT
) -> Verification:
    """Replay the YAML text of a certificate. Bad text is an invalid result, not an exception."""
    from prover.collection import verifying

    given = _input(certificate, "<certificate>")
    result = _collected(verifying.verify([given], Limits(1, timeout, memory)))[0]
    if not result.valid and is_path(certificate, ".yaml", ".yml"):
        return replace(result, message=_NOT_A_PATH)
    return result


def _input(text: str, file: str) -> Input:
    if isinstance(text, os.PathLike):
        raise TypeError(_NOT_A_PATH)
    if not isinstance(text, str):
        raise TypeError(f"expected the text as a str, not {type(text).__name__}")
    return from_text(text, file)


def _collected(results: Iterable[Result | BadPath]) -> tuple[Result, ...]:
    collected: list[Result] = []
    for result in list(results):  # to the end first, so that no worker outlives an exception
        if isinstance(result, BadPath):
            raise ValueError(result.message)
        collected.append(result)
    return tuple(collected)
