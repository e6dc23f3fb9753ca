"""`prover solve`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING, Any

from prover.cli import deriving

if TYPE_CHECKING:
    from prover.toolkit.solving.restating import Restatement

EXAMPLES = """\
prover solve 'sum(binomial(n, k)^2, k = 0..n)'
prover solve 'sequence a(n): (n+1)*a(n+1) = (n+2)*a(n) + 2*n, a(0) = 0'
prover solve '1/(1 - x - x^2)' --format json
"""
NONE = "there is no hypergeometric closed form: no sum of hypergeometric terms gives this sequence"
NOT_SIMPLER = "this closed form cannot be rewritten as a sum of hypergeometric terms"
INDIRECT = "the claim is about the derived recurrence, since it was not proved of the input itself"


def configure(parser: ArgumentParser) -> None:
    deriving.configure(parser)


def run(options: Namespace) -> int:
    return deriving.run(options, _report)


def _report(options: Namespace, text: str) -> deriving.Report:
    if (solved := deriving.confined(options, lambda: _solved(options, text))) is None:
        return {"status": "none", "message": NONE}, [f"# {NONE}"]
    record, restatement = solved
    try:  # in a worker of its own, so that a limit does not cost the closed form
        record["definitions"], record["statement"] = deriving.confined(options, restatement.proved)
    except deriving.Stopped as stop:
        record["message"] += f"; {INDIRECT}: {' '.join(str(stop).split())}"
    claim = f"identity closed_form: {record['statement']}"
    return record, [*record["definitions"], claim, f"# {record['message']}"]


def _solved(options: Namespace, text: str) -> tuple[dict[str, Any], Restatement] | None:
    """The record for the derived recurrence, and the claim that is to take its place."""
    from prover.toolkit.solving.closed_forms import solve  # SymPy is slow to load
    from prover.toolkit.solving.restating import Restatement, sequence_for, terms_of

    source = deriving.formula(options, text)
    sequence = sequence_for(source)
    if (found := solve(sequence, text)) is None:
        return None
    record = {
        "status": "proved",
        "message": f"proved; {NOT_SIMPLER}" if found.not_hypergeometric else "proved",
        "closed_form": found.text,
        "start": found.start,
        "definitions": found.definitions,
        "statement": found.statement,
    }
    terms = terms_of(source, sequence.variable, found.start, found.definitions[1:])
    return record, Restatement(terms, found.text)
