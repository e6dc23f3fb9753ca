"""The gate's findings as lines of text and of JSON."""

import json
import os
from collections.abc import Sequence
from dataclasses import asdict

from prover.cli.terminal import duration, tally, visible
from prover.collection import remarks
from prover.collection.gate_findings import Finding, counts

INDENT = len("unexpected ")

_NOT_IN_JSON = ("parameters", "integers")


def as_json(finding: Finding) -> str:
    first = {"file": finding.file, "name": finding.name, "status": finding.status, "ok": finding.ok}
    rest = {key: value for key, value in asdict(finding).items() if key not in _NOT_IN_JSON}
    return json.dumps(first | rest | {"seconds": round(finding.seconds, 6)})


def as_text(finding: Finding) -> str:
    subject = finding.subject + remarks.labels(finding.integers, finding.parameters)
    text = f"{finding.status.ljust(INDENT)}{visible(subject)}\n{finding.message}"
    hint = remarks.hint(finding.parameters) if finding.status == "unexpected" else ""
    return f"{text}\n{hint}" if hint else text


def summary(findings: Sequence[Finding], seconds: float) -> str:
    return f"{tally(counts(findings).items())}: {outcome(findings)} ({duration(seconds)})"


def outcome(findings: Sequence[Finding]) -> str:
    return "passed" if all(finding.ok for finding in findings) else "failed"


def advice(findings: Sequence[Finding], updated: bool, root: str) -> list[str]:
    """What to do next."""
    found, lines = counts(findings), []
    if not updated and "missing" in found and not os.path.exists(root):
        lines.append(
            "The folder of certificates does not exist. "
            "Correct --certificates, or run this again with --update to create it."
        )
    elif not updated and found.keys() & {"missing", "stale", "invalid", "orphaned"}:
        lines.append("To bring the certificates up to date, run this again with --update.")
    if updated and "missing" in found:
        lines.append("To accept a claim without a certificate, list it in a --baseline file.")
    if "obsolete" in found:
        lines.append("To drop the obsolete lines, run this again with --update-baseline.")
    return lines
