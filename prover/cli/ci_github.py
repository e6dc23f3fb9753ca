"""The gate's findings for GitHub Actions: annotations, and the step summary."""

import os
import re
from collections.abc import Sequence

from prover.cli import ci_formats
from prover.cli.terminal import visible
from prover.collection.gate_findings import Finding, counts

# GitHub drops a step summary of over 1 MiB. This leaves room for other commands of the step.
_TABLE_BYTES = 500_000
_CELL_CHARACTERS = 500
_LEVELS = {"obsolete": "warning", "updated": "notice", "removed": "notice"}


def annotation(finding: Finding) -> str | None:
    """A workflow command on one line, unless the finding needs nobody's attention."""
    level = _LEVELS.get(finding.status) if finding.ok else "error"
    if level is None:
        return None
    properties = {
        "file": _in_repository(finding.file),
        "line": finding.line,
        "col": finding.column,
        "title": finding.status + (f": {finding.name}" if finding.name else ""),
    }
    listed = ",".join(f"{key}={_property(str(v))}" for key, v in properties.items() if v)
    # The log shows the message alone, so it repeats the place.
    message = f"{finding.subject}: {finding.status}: {finding.message}"
    return f"::{level} {listed}::{_data(message)}"


def step_summary(findings: Sequence[Finding], advice: Sequence[str]) -> str:
    """Markdown: the counts, and a row for each finding but the valid ones, failures first."""
    lines = ["", f"### prover check: {ci_formats.outcome(findings)}", ""]
    lines += ["| status | count |", "|---|--:|"]
    lines += [f"| {status} | {count} |" for status, count in counts(findings).items()]
    notable = sorted((f for f in findings if f.status != "valid"), key=lambda f: f.ok)
    if notable:
        lines += ["", "| status | place | name | detail |", "|---|---|---|---|"]
    size = 0
    for shown, finding in enumerate(notable):
        cells = map(_cell, (finding.place, finding.name or "", finding.message))
        row = f"| {finding.status} | {' | '.join(cells)} |"
        size += len(row.encode()) + 1
        if size > _TABLE_BYTES:
            lines += ["", f"{len(notable) - shown} more are not shown."]
            break
        lines.append(row)
    return "\n".join(lines) + "\n" + "".join(f"\n{line}\n" for line in advice)


def _in_repository(path: str) -> str:
    """GitHub finds a file by its path from the top of the checkout."""
    if top := os.environ.get("GITHUB_WORKSPACE"):
        folder, name = os.path.split(path)
        inside = os.path.relpath(os.path.realpath(folder), os.path.realpath(top))
        if inside.split(os.sep)[0] != os.pardir:
            path = os.path.join(inside, name)
    return os.path.normpath(path)


def _data(text: str) -> str:
    return "%0A".join(visible(line).replace("%", "%25") for line in text.split("\n"))


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")


def _cell(text: str) -> str:
    """A code span: nothing in one is markup, a link, a mention or a formula."""
    text = visible(text.replace("\n", " "))
    if len(text) > _CELL_CHARACTERS:
        text = text[:_CELL_CHARACTERS] + "..."
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    # A bar ends the cell even there. Renderers disagree on a backslash before the escaped bar.
    text = text.replace("\\|", "\\ |").replace("|", "\\|")
    return f"{fence} {text} {fence}" if text else ""
