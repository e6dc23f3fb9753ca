"""Settle a claim by replaying its stored certificate, and search only where that fails."""

from contextlib import suppress
from typing import Any

from prover import engine, verifier
from prover.collection.matching import is_about
from prover.engine.definitions import examine
from prover.engine.writing import summary
from prover.language import Claim
from prover.verifier.document import load
from prover.verifier.failures import Failure, room


class Replayed(engine.Outcome):
    """An outcome that needed no search."""


def settle(task: tuple[Claim, str | None]) -> engine.Outcome:
    claim, stored = task
    if stored is not None:
        with suppress(Failure, RecursionError), room():
            if replayed := _replay(claim, stored):
                return replayed
    return engine.settle(claim)


def _replay(claim: Claim, stored: str) -> Replayed | None:
    if not is_about(claim, stored):
        return None
    document: Any = load(stored)
    error, warnings = examine(claim)
    if error or not verifier.verify(stored).valid:
        return None
    return Replayed(document["verdict"], _message(document), stored, warnings)


def _message(document: dict[str, Any]) -> str:
    if document["verdict"] == "proved":
        return summary(document["proof"], document.get("lemmas", []))
    found = document["counterexample"]
    places = [f"{index} = {value}" for index, value in found["at"].items()]
    places += [f"the power {exponent}" for exponent in found.get("exponents", [])]
    where = f"at {', '.join(places)}, " if places else ""
    if document["verdict"] == "undefined":
        return f"{where}a side has no value"
    return f"{where}the left side is {found['left']} and the right side is {found['right']}"
