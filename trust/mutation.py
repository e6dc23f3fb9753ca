"""Disables each check of the verifier in turn, and reports those that no test misses.

    python -m trust.mutation [FILE...]

A check is a `require`, a `limit` or a `raise`. Where it has several conditions (`require(A and B)`,
`if A or B: raise`), each is a check of its own. The verifier is loaded as a copy in memory with a
switch on every check. One run of the tests records which of them trip which check; then, for each
check, a forked process turns it off and runs those tests until one fails.

A check that survives has to be explained in survivors.txt, or the exit status is 1.
"""

from __future__ import annotations

import argparse
import ast
import multiprocessing
import resource
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib.abc import MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any

import pytest
from _pytest.runner import runtestprotocol

ROOT = Path(__file__).resolve().parent.parent
VERIFIER = ROOT / "prover" / "verifier"
SURVIVORS = Path(__file__).with_name("survivors.txt")
SECONDS = 4  # of processor time for one mutant, beyond thrice what its tests took unchanged
MEMORY = 2 << 30


@dataclass(frozen=True)
class Check:
    file: str
    line: int
    text: str


class Switches:
    """The checks, the one that is off, and the ones that have tripped."""

    def __init__(self) -> None:
        self.checks: list[Check] = []
        self.off: int | None = None
        self.tripped: set[int] = set()

    def trips(self, number: int, condition: object) -> bool:
        if condition:
            self.tripped.add(number)
        return bool(condition) and number != self.off


SWITCHES = Switches()


class Wiring(ast.NodeTransformer):
    """Sends the condition of every check through `SWITCHES.trips`."""

    def __init__(self, file: str) -> None:
        self.file = file

    def switch(self, source: ast.expr | ast.stmt, trips: ast.expr) -> ast.expr:
        number = ast.Constant(len(SWITCHES.checks))
        SWITCHES.checks.append(Check(self.file, source.lineno, ast.unparse(source)))
        return ast.Call(ast.Name("__trips__", ast.Load()), [number, trips], [])

    def condition(self, test: ast.expr, trips_if: bool) -> ast.expr:
        match test:
            case ast.BoolOp(op, values) if isinstance(op, ast.Or) == trips_if:
                return ast.BoolOp(op, [self.condition(value, trips_if) for value in values])
            case ast.UnaryOp(ast.Not(), ast.BoolOp() as inner):
                return negated(self.condition(inner, not trips_if))
        return self.switch(test, test) if trips_if else negated(self.switch(test, negated(test)))

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node:
            case ast.Call(ast.Name("require"), [test, *_]):
                node.args[0] = self.condition(test, trips_if=False)
            case ast.Call(ast.Name("limit"), [size, bound, *_]):
                named = ast.NamedExpr(ast.Name("__size__", ast.Store()), size)
                trips = self.switch(node, ast.Compare(named, [ast.Gt()], [bound]))
                node.args[0] = ast.IfExp(trips, ast.Name("__size__", ast.Load()), ast.Constant(0))
            case _:
                self.generic_visit(node)
        return node

    def visit_If(self, node: ast.If) -> ast.AST:
        if len(node.body) == 1 and isinstance(node.body[0], ast.Raise):
            node.test = self.condition(node.test, trips_if=True)
            node.orelse = [self.visit(statement) for statement in node.orelse]
            return node
        return self.generic_visit(node)

    def visit_Raise(self, node: ast.Raise) -> ast.AST:
        if ast.unparse(node) == "raise NotImplementedError":
            return node
        return ast.If(self.switch(node, ast.Constant(True)), [node], [])


def negated(test: ast.expr) -> ast.expr:
    return ast.UnaryOp(ast.Not(), test)


class Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        path = Path(self.path)
        tree = Wiring(path.name).visit(ast.parse(path.read_text(encoding="utf-8")))
        vars(module)["__trips__"] = SWITCHES.trips
        exec(compile(ast.fix_missing_locations(tree), path, "exec"), vars(module))


class Finder(MetaPathFinder):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not name.startswith("prover.verifier."):
            return None
        spec = PathFinder.find_spec(name, path)
        if spec and spec.origin:
            spec.loader = Loader(name, spec.origin)
        return spec


def forked(work: Callable[[], Any], seconds: int) -> Any:
    """The result of `work` in a child process, or None if it runs out of time or crashes."""
    receiver, sender = multiprocessing.Pipe(duplex=False)

    def child() -> None:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        sender.send(work())

    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    sender.close()
    try:
        return receiver.recv()
    except EOFError:
        return None
    finally:
        receiver.close()
        process.join()


def passes(test: pytest.Item) -> bool:
    return not any(report.failed for report in runtestprotocol(test, log=False))


def survey(tests: list[pytest.Item]) -> list[tuple[float, int, set[int] | None]]:
    """Each test's time, its position, and the checks that it trips (None if it fails)."""
    rows = []
    for position, test in enumerate(tests):
        SWITCHES.tripped, start = set(), time.process_time()
        tripped = SWITCHES.tripped if passes(test) else None
        rows.append((time.process_time() - start, position, tripped))
    return sorted(rows)


def survives(number: int, tests: list[pytest.Item], seconds: float) -> bool:
    def work() -> bool:
        SWITCHES.off = number
        return all(map(passes, tests))

    return not tests or bool(forked(work, SECONDS + int(3 * seconds)))


def explained() -> set[tuple[str, str]]:
    lines = SURVIVORS.read_text(encoding="utf-8").splitlines()
    rows = [line.split(" :: ") for line in lines if line and not line.startswith("#")]
    return {(file, text) for file, text, _reason in rows}


class Campaign:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, files: set[str]) -> None:
        self.files = files
        self.lines: list[str] = []
        self.clean = False

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        tests = session.items
        rows = forked(lambda: survey(tests), 600)
        faults = [f"fails unchanged: {tests[i].nodeid}" for _, i, hit in rows if hit is None]
        checks = {n: check for n, check in enumerate(SWITCHES.checks) if check.file in self.files}
        excuses, survivors = explained(), []
        for number, check in checks.items():
            reach = [(seconds, tests[i]) for seconds, i, hit in rows if hit and number in hit]
            if survives(number, [test for _, test in reach], sum(s for s, _ in reach)):
                survivors.append((check.file, check.text))
                if survivors[-1] not in excuses:
                    state = "survives" if reach else "never trips"
                    faults.append(f"{check.file}:{check.line}: {state}: {check.text}")
        for file, text in sorted(excuses.difference(survivors)):
            if file in self.files:
                faults.append(f"{file}: explained, but no survivor: {text}")
        excused = sum(survivor in excuses for survivor in survivors)
        total = (
            f"{len(checks)} checks: {len(checks) - len(survivors)} killed, {excused} explained, "
            f"{len(survivors) - excused} unexplained"
        )
        self.lines, self.clean = [*faults, total], not faults
        return True


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m trust.mutation", description=__doc__)
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.add_argument("files", nargs="*", metavar="FILE", help="of the verifier; by default all")
    parser.add_argument("--tests", action="append", metavar="PATH", help="for tests/verifier")
    options = parser.parse_args()
    known = {path.name for path in VERIFIER.glob("*.py")}
    files = {f"{Path(file).stem}.py" for file in options.files} or known
    if files - known:
        parser.error(f"the verifier has no {', '.join(sorted(files - known))}")
    sys.meta_path.insert(0, Finder())
    campaign = Campaign(files)
    tests = options.tests or [str(ROOT / "tests" / "verifier")]
    status = pytest.main([*tests, "-qq", "--tb=line", "-p", "no:cacheprovider"], [campaign])
    print(*campaign.lines, sep="\n")
    return 0 if campaign.clean and status == pytest.ExitCode.OK else 1


if __name__ == "__main__":
    sys.exit(main())
