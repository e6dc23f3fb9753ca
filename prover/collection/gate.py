"""The gate: replay the stored certificates against the claims. It must not load the engine."""

import os
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial

from prover import verifier
from prover.collection import baseline, gate_orphans, gate_paths, reading, remarks, store
from prover.collection.gate_findings import Finding
from prover.collection.inputs import Input, NotText, Source, sources
from prover.collection.matching import mismatch
from prover.collection.results import AS_EXPECTED, BadPath, Proof
from prover.collection.schedule import Job, in_order
from prover.collection.workers import Failure, Limits
from prover.language import Claim


@dataclass(frozen=True)
class Lack:
    """A claim without a usable certificate, with what it takes to write one."""

    finding: Finding
    claim: Claim
    folder: store.Folder
    disproved: bool = True  # false if the stored file may yet be good: its replay did not end


Step = Finding | Lack


class Gate:
    """One pass over a collection: `claims`, and then `orphans`."""

    def __init__(self, inputs: Sequence[Input], certificates: str, updating: bool = False) -> None:
        self._updating = updating
        self._inputs = inputs
        self._root = certificates
        self._claimed: set[str] = set()
        # For the folder of each file, whether all its claims are known: an error may hide one.
        self._folders: dict[str, bool] = {}
        self._all_found = True
        # A file alone says nothing about the certificates of its neighbours.
        self._whole = any(os.path.isdir(given.name) for given in inputs)

    def claims(self, limits: Limits) -> Generator[Step, None, None]:
        """One step for each claim, statement with an error and unusable path, in order."""
        given = sources(self._inputs)
        obstacles = list(store.obstacles(self._root, given))
        # Before anything is written: new certificates would hide the signs from the next run.
        obstacles += gate_paths.doubts(self._root, given, self._whole and self._updating)
        if obstacles:
            self._all_found = False
            yield from map(error, obstacles)
        else:
            steps: Iterator[Step] = in_order(_replay, self._items(), limits)
            yield from steps

    def orphans(self, remove: bool) -> Iterator[Finding]:
        """The certificates that no claim asked for."""
        tops = [self._root] if self._whole else list(self._folders)
        for top in tops if self._all_found else []:
            yield from gate_orphans.sweep(top, self._whole, self._claimed, self._judges, remove)

    def covers(self, entry: str) -> bool:
        """Whether a claim with this name in the baseline would have been seen."""
        return self._judges(store.Folder(self._root, baseline.source_of(entry)).path)

    def _judges(self, folder: str) -> bool:
        return self._all_found and self._folders.get(folder, self._whole)

    def _items(self) -> Iterator[Job[Step] | Step]:
        for read in reading.stream(self._inputs):
            if isinstance(read, BadPath):
                self._all_found = False
                yield error(read)
                continue
            folder = store.Folder(self._root, read.source)
            self._folders[folder.path] = True
            for entry in read.entries:
                if isinstance(entry, Claim):
                    self._claimed.add(folder.path_of(entry.name))
                    yield _item(entry, read.source, self._root)
                else:
                    self._folders[folder.path] = False
                    yield error(entry)


def check(claim: Claim, source: Source, certificates: str, limits: Limits) -> Finding:
    """The finding on one claim of `source`."""
    item = _item(claim, source, certificates)
    steps: Iterator[Step] = in_order(_replay, [item], limits)
    (step,) = steps
    return step.finding if isinstance(step, Lack) else step


def findings(steps: Generator[Step, None, None]) -> Generator[Finding, None, None]:
    with closing(steps):
        for step in steps:
            yield step.finding if isinstance(step, Lack) else step


def about(claim: Claim, source: Source) -> Finding:
    """The finding on a claim before any certificate is seen."""
    return Finding(
        file=claim.file,
        name=claim.name,
        status="missing",
        line=claim.line,
        column=claim.column,
        entry=baseline.entry(source, claim.name),
        parameters=claim.parameters,
        integers=remarks.integers(claim),
    )


def error(problem: Proof | BadPath) -> Finding:
    if isinstance(problem, BadPath):
        return Finding(file=problem.path, status="error", message=problem.message)
    return Finding(
        file=problem.file,
        name=problem.name,
        status="error",
        message=problem.message,
        line=problem.line,
        column=problem.column,
        code=problem.code,
    )


def unexpected(claim: Claim, verdict: str) -> str | None:
    """The complaint, if the claim does not expect this verdict."""
    if verdict in AS_EXPECTED[claim.expected]:
        return None
    return f"the claim is {verdict}, but is marked `{claim.expected}`"


def _item(claim: Claim, source: Source, root: str) -> Job[Step] | Step:
    folder = store.Folder(root, source)
    path = folder.path_of(claim.name)
    blank = replace(about(claim, source), certificate=path)

    def lack(status: str, message: str) -> Lack:
        return Lack(replace(blank, status=status, message=message), claim, folder)

    if not os.path.lexists(path):
        cause = "" if os.path.exists(root) else f": the folder {root} does not exist"
        return lack("missing", f"there is no certificate {path}{cause}")
    if not os.path.isfile(path):  # a named pipe would block
        return replace(blank, status="error", message=f"cannot read {path}: not a regular file")
    try:
        text = Source(path, (), path).decoded(verifier.MAX_BYTES)
    except OSError as fault:
        message = BadPath.of(path, f"read {path}", fault).message
        return replace(blank, status="error", message=message)
    except NotText as fault:
        return lack("invalid", f"{path}: {fault}")
    return Job((claim, text), partial(_finish, Lack(blank, claim, folder)))


def _replay(task: tuple[Claim, str]) -> "verifier.Report | str":
    """The verifier's answer, or how the certificate is for another claim."""
    claim, text = task
    return mismatch(claim, text) or verifier.verify(text)


def _finish(lack: Lack, answer: "verifier.Report | str | Failure", seconds: float) -> Step:
    found, path = partial(replace, lack.finding, seconds=seconds), lack.finding.certificate
    if isinstance(answer, Failure):
        finding = found(status="invalid", message=f"{path}: not verified: {answer.reason}")
        return replace(lack, finding=finding, disproved=False)
    if isinstance(answer, str):
        return replace(lack, finding=found(status="stale", message=f"{path}: {answer}"))
    if not answer.valid:
        return replace(lack, finding=found(status="invalid", message=f"{path}: {answer.message}"))
    if complaint := unexpected(lack.claim, str(answer.verdict)):
        return found(status="unexpected", verdict=answer.verdict, message=complaint)
    return found(status="valid", verdict=answer.verdict)
