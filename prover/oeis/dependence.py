"""Keep the proofs of one entry from resting on each other, or silently on an open line."""

from collections.abc import Iterator
from dataclasses import replace

from prover.oeis.results import Line
from prover.oeis.settling import Answer


def grounded(lines: list[Line]) -> list[Line]:
    """In a circle of proofs, the first is withdrawn. Each that needs an open line names it."""
    named = {line.name: line for line in lines}
    for line in lines:
        if line.name in _premises(line, named):
            message = f"it follows from {line.answer.premise}, whose own proof assumes this line"
            withdrawn = Answer("unknown", message, reading=line.answer.reading)
            named[line.name] = replace(line, answer=withdrawn)
    for line in list(named.values()):
        *_, root = line.name, *_premises(line, named)
        if root != line.name and named[root].answer.status in ("unknown", "refuted"):
            remark = f"; it rests on {root}, which is not proved from the definition"
            answer = replace(line.answer, message=line.answer.message + remark)
            named[line.name] = replace(line, answer=answer)
    return list(named.values())


def _premises(line: Line, named: dict[str, Line]) -> Iterator[str]:
    """The line that this one is proved from, the line that that is proved from, and so on."""
    seen = set()
    while line.answer.status == "proved" and (name := line.answer.premise) and name not in seen:
        seen.add(name)
        yield name
        line = named[name]
