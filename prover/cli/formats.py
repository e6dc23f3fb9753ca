"""Results as lines of text and of JSON."""

from collections import Counter
from dataclasses import fields

from prover.cli.terminal import counted, duration, tally, visible
from prover.collection import remarks
from prover.collection.inputs import EXPRESSION
from prover.collection.results import Outline, Proof, ReplayedProof, Verification

INDENT = len("undefined  ")

_STATUSES = ("proved", "refuted", "undefined", "planned", "unknown", "valid", "invalid", "error")
_NOT_IN_JSON = ("certificate", "diagnostic", "drawing", "integers")


def as_json(result: Proof | Verification | Outline) -> str:
    import json

    keys = ["file", "name", "status", "ok", *(field.name for field in fields(result))]
    record = {key: getattr(result, key) for key in keys if key not in _NOT_IN_JSON}
    if isinstance(result, Proof):
        record["replayed"] = isinstance(result, ReplayedProof)
    return json.dumps(record | {"seconds": round(result.seconds, 6)})


def as_text(result: Proof | Verification | Outline) -> str:
    """The status and the subject on one line, and any detail on the lines after it."""
    if isinstance(result, Proof):
        lines = _proof(result)
    elif isinstance(result, Outline):
        lines = [subject(result), result.drawing or result.message]
    else:
        lines = _verification(result)
    return result.status.ljust(INDENT) + "\n".join(filter(None, lines))


def summary(
    statuses: Counter[str], unexpected: int, bad_paths: int, seconds: float, replayed: int
) -> str:
    counts = tally((status, statuses[status]) for status in _STATUSES)
    faults = [f"{unexpected} not as expected"] if unexpected else []
    faults += [counted(bad_paths, "unusable path")] if bad_paths else []
    note = f"{replayed} replayed, " if replayed else ""
    return f"{counts}: {', '.join(faults) or 'all as expected'} ({note}{duration(seconds)})"


def durations(slowest: list[tuple[float, str]]) -> str:
    rows = (f"{duration(seconds):>7}  {name}" for seconds, name in slowest)
    return "\n".join([f"slowest {len(slowest)}:", *rows])


def _proof(proof: Proof) -> list[str]:
    if proof.diagnostic:
        return [proof.diagnostic]
    note = ""
    if proof.expected == "refute":
        note = "as expected, " if proof.ok else "expected to fail, "
    if isinstance(proof, ReplayedProof):
        note += "replayed, "
    line = f"{subject(proof)} ({note}{duration(proof.seconds)})"
    hint = "" if proof.ok or proof.status == "error" else remarks.hint(proof.parameters)
    return [line, proof.message, hint, *(f"warning: {warning}" for warning in proof.warnings)]


def _verification(result: Verification) -> list[str]:
    line = f"{visible(result.file)} ({duration(result.seconds)})"
    # The statement that was checked is what a valid certificate vouches for; its file name is not.
    return [line, f"{result.verdict}: {result.statement}" if result.valid else result.message]


def subject(result: Proof | Verification | Outline) -> str:
    if isinstance(result, Verification):
        return visible(result.file)
    place = "" if result.file == EXPRESSION else f"{result.file}:{result.line}: "
    labels = remarks.labels(result.integers if isinstance(result, Proof) else (), result.parameters)
    return visible(f"{place}{result.name or result.status}{labels}")
