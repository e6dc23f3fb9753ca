"""Verify certificates and write out their proofs, in workers and under their limits."""

from collections.abc import Generator, Iterable
from dataclasses import dataclass, replace
from functools import partial

from prover import verifier
from prover.audit import html, latex, markdown, text
from prover.audit.explanation import explanation
from prover.collection.inputs import Input, NotText, Source, certificates, mistaken
from prover.collection.results import BadPath
from prover.collection.schedule import Job, in_order
from prover.collection.workers import Failure, Limits
from prover.verifier.failures import brief, room

INVALID = "invalid"
_UNEXPLAINED = (
    "the verifier accepts it, but its explanation is missing because of an internal fault"
)
_WRITERS = {"text": text.render, "markdown": markdown.render, "latex": latex.render}


@dataclass(frozen=True)
class Audit:
    """One certificate. If it is invalid, its name and statement are only what it claims."""

    file: str
    verdict: str  # or INVALID
    problem: str = ""  # why it is invalid, or why a valid one has no explanation
    name: str = ""
    statement: str = ""
    proof: str = ""  # in the format that was asked for
    method: str = ""
    mathml: str = ""  # the statement, for the page
    certificate: str = ""


Result = Audit | BadPath


def audit(inputs: Iterable[Input], form: str, limits: Limits) -> Generator[Result, None, None]:
    """Each certificate in order, with its proof as `text`, `markdown`, `latex` or `html`."""
    items = (s if isinstance(s, BadPath) else _item(s) for s in certificates(inputs))
    return in_order(partial(_work, form), items, limits)


def _item(source: Source) -> Job[Result] | Result:
    try:
        unchecked = Audit(source.file, INVALID, certificate=source.decoded(verifier.MAX_BYTES))
    except OSError as error:
        return BadPath.of(source.file, "read", error)
    except NotText as error:
        return Audit(source.file, INVALID, str(error))
    return Job(unchecked, partial(_finish, unchecked))


def _finish(unchecked: Audit, answer: Audit | Failure, _seconds: float) -> Result:
    if isinstance(answer, Failure):
        return replace(unchecked, problem=f"not verified: {answer.reason}")
    return answer


def _work(form: str, entry: Audit) -> Audit:
    # The verdict comes from the same call as that of `prover verify`, not from the recording.
    report = verifier.verify(entry.certificate)
    name, statement = report.name or "", " ".join((report.statement or "").split())
    if not report.valid:
        problem = mistaken(entry.certificate) or report.message
        return replace(entry, problem=problem, name=brief(name), statement=brief(statement))
    assert report.verdict is not None
    entry = replace(entry, verdict=report.verdict, name=name, statement=statement)
    try:
        return _explained(form, entry)
    except Exception as error:  # whatever goes wrong here, the verdict stands
        fault = brief(f"{type(error).__name__}: {error}")
        return replace(entry, problem=f"{_UNEXPLAINED} ({fault})")


def _explained(form: str, entry: Audit) -> Audit:
    with room():
        document = explanation(entry.certificate, typeset=form != "text")
        if form != "html":
            return replace(entry, proof=_WRITERS[form](document, entry.file))
        mathml = html.formula(document.statement)
        return replace(entry, proof=html.render(document), method=document.method, mathml=mathml)
