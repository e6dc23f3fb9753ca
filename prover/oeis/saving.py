"""The output folder: the certificates of each entry, and its translation as an identity file."""

from collections.abc import Sequence
from pathlib import Path

from prover.collection import files, store
from prover.collection.inputs import Source
from prover.oeis.results import Line


def folder(out: str, entry: str) -> store.Folder:
    return store.Folder(out, Source(entry, (entry,)))


def save(out: str, lines: Sequence[Line]) -> None:
    """For all the lines of one entry. Raises `OSError`."""
    entry = lines[0].entry
    certificates = folder(out, entry)
    for line in lines:
        if line.answer.certificate:
            certificates.write(line.name, line.answer.certificate)
    certificates.keep_only(line.name for line in lines if line.answer.certificate)
    path = Path(out, f"{entry}.id")
    if any(line.answer.reading for line in lines) or path.exists():
        files.replace(str(path), _translation(lines).encode())


def _translation(lines: Sequence[Line]) -> str:
    rows = [f"# Translated from https://oeis.org/{lines[0].entry} (The OEIS, CC BY-SA 4.0)"]
    for line in lines:
        answer = line.answer
        rows += ["", _comment(line.line), _comment(f"{answer.status}: {answer.message}")]
        if answer.given:
            rows.append(_comment(f"given: {answer.given}"))
        if answer.reading and not answer.statements:
            rows.append(_comment(f"read as: {answer.reading}"))
        for statement in answer.statements:
            if answer.status == "refuted" and statement.startswith("identity "):
                rows.append("refute" + statement.removeprefix("identity"))
            elif statement not in rows:
                rows.append(statement)
    return "\n".join(rows) + "\n"


def _comment(text: str) -> str:
    """Escaped, so that no line break in an entry can start a statement."""
    return "# " + "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
