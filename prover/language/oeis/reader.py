"""Read the name and the formula lines of an entry."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import count

from prover.language import tree
from prover.language.linear import Linear
from prover.language.oeis import cases, nodes, support
from prover.language.oeis.clauses import Clauses, Statement, split
from prover.language.oeis.clearing import cleared
from prover.language.oeis.conditions import Residue
from prover.language.oeis.formula import Formula, Kind, NotUnderstoodError, References, Unread
from prover.language.oeis.labels import Label
from prover.language.oeis.lines import LONGEST, Line, statements
from prover.language.oeis.nodes import N, X, mentions
from prover.language.oeis.parser import parse
from prover.language.oeis.resolver import SERIES_VARIABLES, Resolver, Scope
from prover.language.printer import show
from prover.language.tree import Expr

_TERM, _SERIES = nodes.call("a", N), nodes.call("A", X)


def read_formulas(
    name: str, lines: Sequence[str], references: References
) -> list[Formula | Unread]:
    """What each line says, in order. A name in words yields nothing."""
    tags, series = count(1), Label("gf")
    found: list[Formula | Unread] = []
    for in_name, texts in (True, [name]), (False, lines):
        for line in statements(texts):
            reader = _Line(line, in_name, tags, references)
            found += reader.read(series)
            series = reader.clauses.label or series
    return found


class _Line:
    def __init__(self, line: Line, in_name: bool, tags: Iterator[int], known: References) -> None:
        self.clauses = Clauses()
        self._line, self._in_name, self._tags, self._known = line, in_name, tags, known
        self._formulas: list[Formula] = []
        self._cases: list[cases.Case] = []

    def read(self, series: Label) -> list[Formula | Unread]:
        line = self._line
        if len(line.body) > LONGEST:
            reason = f"the line is longer than {LONGEST:,} characters"
            return [Unread(line.written, line.conjecture, reason)]
        clauses = self.clauses = split(line.body, self._in_name, series)
        is_bare = self._in_name and not (clauses.statements or clauses.faults)
        if is_bare:  # a name such as `n*(n+1)/2`
            clauses.statements = [Statement(None, ["a(n)", line.body.rstrip(".")])]
        for statement in clauses.statements:
            with self._noting_faults():
                for residue in _residues(statement, clauses.statements):
                    self._add(statement, residue)
        formulas = self._formulas
        if whole := cases.joined(self._cases, self._tags):
            parts = [case.formula for case in self._cases]
            formulas = [whole, *(formula for formula in formulas if formula not in parts)]
        is_part = len(formulas) > 1 or bool(clauses.faults)
        formulas = [replace(f, is_part=is_part, has_remark=clauses.has_remark) for f in formulas]
        if not formulas and not clauses.label:  # a label alone is the heading of the next lines
            clauses.faults.append("no formula")
        is_words = self._in_name and (is_bare or not (clauses.statements or clauses.label))
        reasons = [] if is_words else clauses.faults[:1]
        return [*formulas, *(Unread(line.written, line.conjecture, reason) for reason in reasons)]

    @contextmanager
    def _noting_faults(self) -> Iterator[None]:
        try:
            yield
        except NotUnderstoodError as error:
            self.clauses.faults.append(str(error))
        except RecursionError:
            self.clauses.faults.append("the formula is nested too deeply")

    def _add(self, statement: Statement, residue: Residue | None) -> None:
        if statement.stop:
            raise NotUnderstoodError("a formula for the first indices only")
        if statement.label and (statement.start or residue):
            raise NotUnderstoodError("a generating function with a range")
        first, *others = statement.sides
        sides = [parse(first, self.clauses.auxiliaries)]
        for text in others:
            with self._noting_faults():
                sides.append(parse(text, self.clauses.auxiliaries))
        if statement.label and any(mentions(side, "a") for side in sides):
            raise NotUnderstoodError("the line makes a series of its own from the terms")
        unknown = self._unknown(statement.label, sides) if others else None
        for pair in _pairs(statement.label, sides, unknown):
            outer = self._variable(pair) if statement.label else _index(pair, residue)
            resolver = Resolver(self.clauses.auxiliaries, outer, unknown, self._tags, self._known)
            with self._noting_faults():
                left, right = (side if side is _SERIES else resolver.resolve(side) for side in pair)
                formula = self._formula(statement, residue, left, right, resolver)
                self._formulas.append(formula)
                if case := cases.case_of(left, right, formula):
                    self._cases.append(case)

    def _unknown(self, label: Label | None, sides: list[Expr]) -> str | None:
        """The name that the line gives to the entry's own series."""
        if not label:
            return None
        if label.unknown:
            return label.unknown
        names = {n.name for side in sides for n in tree.walk(side) if isinstance(n, tree.Call)}
        names = names.union(*map(tree.free_names, sides))
        letters = {name for name in names if len(name) == 1} - SERIES_VARIABLES
        letters -= {"e", *self.clauses.auxiliaries}
        if "A" in letters:
            return "A"
        if isinstance(sides[0], tree.Name | tree.Call) and sides[0].name in letters:
            return sides[0].name
        return letters.pop() if label.satisfies and len(letters) == 1 else None

    def _variable(self, pair: tuple[Expr, Expr]) -> Scope:
        """The first series variable of the formula, or else of its auxiliary definitions."""
        free = set().union(*(tree.free_names(side) for side in pair if side is not _SERIES))
        texts = " ".join(each.body for each in self.clauses.auxiliaries.values())
        free = (free & SERIES_VARIABLES) - set(self.clauses.auxiliaries)
        free = free or set(re.findall(r"(?<![A-Za-z])[xztq](?![a-z])", texts))
        return {min(free, key="xztq".index, default="x"): X}

    def _formula(
        self, statement: Statement, residue: Residue | None, left: Expr, right: Expr, by: Resolver
    ) -> Formula:
        label = statement.label
        own = _SERIES if label else _TERM
        if not mentions(left, own.name) and not mentions(right, own.name):
            raise NotUnderstoodError("the equation is not about this sequence")
        if not label and "n" not in tree.free_names(left) | tree.free_names(right):
            raise NotUnderstoodError("the equation has no index `n`")
        explicit = left == own and not mentions(right, own.name)
        kind: Kind = "term" if explicit else "relation"
        if label:
            implicit: Kind = "gf equation" if label.series == "gf" else "egf equation"
            kind = label.series if explicit else implicit
        start = statement.start.first if statement.start else None
        if start is not None and residue:
            start = -((residue.remainder - start) // residue.modulus)
        values, narrowed = tuple(self._values(by)), support.narrowed(right)
        return Formula(
            self._line.written,
            self._line.conjecture,
            kind,
            show(left),
            show(right),
            start,
            values,
            tuple(by.definitions),
            tuple(by.assumptions),
            None if explicit else cleared(left, right, own.name),
            may_be_exponential=kind == "gf" and bool(label and label.is_vague),
            narrowed=None if narrowed == right else show(narrowed),
        )

    def _values(self, resolver: Resolver) -> Iterator[tuple[int, str]]:
        for index, text in sorted(self.clauses.values.items()):
            value = resolver.resolve(parse(text, self.clauses.auxiliaries))
            if tree.free_names(value) or mentions(value, "a"):
                raise NotUnderstoodError(f"a({index}) is not given as a number")
            yield index, show(value)


def _residues(statement: Statement, line: list[Statement]) -> Sequence[Residue | None]:
    if not statement.other_residues:
        return [statement.residue]
    named = [other.residue for other in line if other.residue]
    modulus, *others = {residue.modulus for residue in named}
    if others:
        raise NotUnderstoodError("the cases have different moduli")
    rest = set(range(modulus)) - {residue.remainder % modulus for residue in named}
    return [Residue(modulus, remainder) for remainder in sorted(rest)]


def _pairs(label: Label | None, sides: list[Expr], unknown: str | None) -> list[tuple[Expr, Expr]]:
    if label and not label.satisfies and not unknown:
        return [(_SERIES, side) for side in sides]
    if len(sides) < 2:
        raise NotUnderstoodError("no equation")
    first = _TERM if _TERM in sides else sides[0]
    return [(first, side) for side in sides if side != first]


def _index(pair: tuple[Expr, Expr], residue: Residue | None) -> Scope:
    """In a residue class, the formula is rewritten for the quotient, which becomes `n`."""
    if residue:
        index = nodes.from_linear(Linear(residue.remainder, {"n": residue.modulus}))
        return {"n": index} | ({residue.quotient: N} if residue.quotient else {})
    free = tree.free_names(pair[0])
    return {free.pop() if free in ({"m"}, {"k"}) and mentions(pair[0], "a") else "n": N}
