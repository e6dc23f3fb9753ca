"""From a formula to a definition that is proved to equal it. All closure operations end here."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache, reduce
from math import factorial

from prover.algebra.field import joined, show
from prover.engine.actions import Derivation, Shift
from prover.engine.annihilators import annihilator
from prover.engine.domains import deepened, on, shrinking
from prover.engine.refutation import Evaluator
from prover.engine.search import MAX_MODULUS, Search
from prover.toolkit.arguments import whole
from prover.toolkit.formulas import Formula, Unsettled, explained
from prover.toolkit.operators import Operator
from prover.toolkit.polynomials import integer_roots, open_indices
from prover.verifier import expansion
from prover.verifier.algebra import Rational, Value, total
from prover.verifier.failures import Residues, Undefined, limit
from prover.verifier.goals import Goal
from prover.verifier.parser import Parser
from prover.verifier.syntax import name, number, substitute

# How many terms are searched for exceptions to a recurrence, until the proof finds no other.
WINDOWS = (4, 32, 256, 1100)
LATEST_START = 12


@dataclass(frozen=True)
class Derived:
    """`start` is None for a series, whose values are derivatives at 0."""

    operator: Operator
    values: Mapping[int, str]
    start: int | None
    certificate: str = ""

    def definition(self, title: str) -> str:
        x = self.operator.variable
        terms = []
        for i, poly in reversed(list(enumerate(self.operator._polynomials))):
            terms.append(show(poly, None, self._unknown(title, i)))
        if self.start is None:
            given = [f"{title}{chr(39) * i}(0) = {value}" for i, value in self.values.items()]
        else:
            given = [f"{title}({i}) = {value}" for i, value in self.values.items()]
        keyword = "function" if self.start is None else "sequence"
        return f"{keyword} {title}({x}): " + ", ".join([f"{joined(terms)} = 0", *given])

    def _unknown(self, title: str, i: int) -> str:
        x = self.operator.variable
        if self.start is None:
            return f"{title}{chr(39) * i}({x})"
        return f"{title}({x} + {i})" if i else f"{title}({x})"


def derive(formula: Formula) -> Derived:
    """A homogeneous equation that holds on the whole domain, with all the values that it needs."""
    what = "differential equation" if formula.start is None else "recurrence"
    with explained(f"found no {what}: "):
        goal = formula.goal()
        if formula.start is None:
            candidates: Iterable[Derived] = [_series(goal)]
        else:
            operator, term = _recurrence(Search(), goal), term_function(goal)
            candidates = (_sequence(goal, operator, term, formula.start, w) for w in WINDOWS)
        title = formula.unused("u")
        for found in candidates:
            outcome = formula.equals(f"{title}({formula.variable})", found.definition(title))
            if outcome.status == "proved" and outcome.certificate:
                return replace(found, certificate=outcome.certificate)
            if outcome.status != "refuted":
                break
    raise Unsettled(f"found a {what}, but no proof of it: {outcome.message}")


def starting(formula: Formula, given: int | None = None) -> Formula:
    """From the given index, or else past the first few terms that have no value, as in `1/n`."""
    if given is not None:
        return replace(formula, start=whole(given, "the start"))
    assert formula.start is not None
    with explained():
        goal = formula.goal()
        term, start, index = term_function(goal), formula.start, formula.start
        while index < start + 3 and start <= formula.start + LATEST_START:
            try:
                term(index)
            except ValueError:
                start = index + 1
            index += 1
    return formula if start > formula.start + LATEST_START else replace(formula, start=start)


def term_function(goal: Goal) -> Callable[[int], Value]:
    context, n = Evaluator(goal, 0).context, goal.indices[0]

    @cache
    def term(index: int) -> Value:
        try:
            return context.value(goal.left, {n: Value(index)})
        except Undefined as failure:
            raise ValueError(f"no value at {n} = {index}: {failure.describe()}") from None

    return term


def coefficient_function(evaluator: Evaluator) -> Callable[[Rational], Value]:
    """It raises `ValueError` unless the left side is a power series as far as it is asked."""
    context, x = evaluator.context, evaluator.context.near[0]
    series = context.series(context.value(evaluator.goal.left), x)

    def coefficient(power: Rational) -> Value:
        for exponent, value in series.up_to(power):
            if exponent < 0 or exponent.denominator != 1:
                raise ValueError(f"not a power series: it has a term in {x.name}^({exponent})")
            if context.ring.support(value) & x.field:
                raise ValueError(f"not a power series: it has a factor {evaluator.show(value)}")
        return series.at(power)

    return coefficient


def _recurrence(search: Search, goal: Goal, floors: bool = True) -> Operator:
    """It holds for all large indices."""
    n = goal.indices[0]
    try:
        titles, _ = shrinking(goal, [], lambda inner: search.lemmas.cover(inner, [{n: 1}]))
        deep = on(search.lemmas.applied(goal, titles), deepened(goal.context().region))
        context = deep.context()
        texts = annihilator(Shift(deep, context, {n: 1}), deep.difference(context), None)
    except Residues as residues:
        if residues.index != n:
            raise
        if floors and (titles := search.lemmas.for_floors(goal)):
            return _recurrence(search, search.lemmas.applied(goal, titles), False)
        limit(residues.modulus, MAX_MODULUS, "a modulus")
        classes = [_on_class(search, goal, residues.modulus, r) for r in range(residues.modulus)]
        return reduce(lambda a, b: a.lclm(b), classes)
    return _operator(texts, n, "shift")


def _operator(texts: list[str], variable: str, kind: str) -> Operator:
    """Of order 1 at least, so that it can stand in a definition."""
    try:
        return Operator(texts if len(texts) > 1 else [0, 1], variable, kind)
    except ValueError as error:
        advice = "write a parameter for that constant"
        raise Unsettled(f"in a coefficient of the equation, {error}: {advice}") from None


def _on_class(search: Search, goal: Goal, modulus: int, residue: int) -> Operator:
    """Kills the sequence that has the terms of one residue class, and zeros between them."""
    n = goal.indices[0]
    inner = _recurrence(search, goal.at({n: number(modulus) * name(n) + residue}))
    if inner.order == 1 and not inner._polynomials[0]:
        return Operator([1], n)
    back = {n: (name(n) - residue) / number(modulus)}
    texts = ["0"] * (modulus * inner.order + 1)
    texts[::modulus] = [
        str(substitute(Parser(show(poly)).all(Parser.expression), back))
        for poly in inner._polynomials
    ]
    return Operator(texts, n)


def _sequence(
    goal: Goal, operator: Operator, term: Callable[[int], Value], start: int, window: int
) -> Derived:
    """A factor `n - i` makes the recurrence true at an index `i` where it fails.

    At a singular index a given value stands in for the recurrence, so the proof would not notice.
    """
    evaluator, n = Evaluator(goal, 0), goal.indices[0]
    operator = Operator(operator._polynomials if operator.order else [0, 1], n)
    nodes = [goal.formula(show(poly)) for poly in operator._polynomials]
    factor = operator._field.one
    singular = (root for root in integer_roots(operator._polynomials[-1]) if root >= start)
    for i in sorted({*range(start, start + window), *singular}):
        weights = [evaluator.context.value(node, {n: Value(i)}) for node in nodes]
        if goal.ring.reduce(total([w * term(i + j) for j, w in enumerate(weights)])):
            factor *= operator._field.main - i
    operator = Operator([poly * factor for poly in operator._polynomials], n)
    needed = open_indices(operator._polynomials, start)
    return Derived(operator, {i: evaluator.show(term(i)) for i in needed}, start)


def _series(goal: Goal) -> Derived:
    evaluator, search = Evaluator(goal, 0), Search()
    plain, x = evaluator.context, evaluator.context.near[0]
    coefficients = coefficient_function(evaluator)
    titles, difference = search.lemmas.cover(goal, [])
    context = search.lemmas.applied(goal, titles).context()
    texts = annihilator(Derivation(context, [x]), difference, None)
    operator = _operator(texts, x.name, "derivative")
    texts = list(operator.coefficients)
    _, indicial = expansion.indicial(plain, [plain.value(goal.formula(t)) for t in texts], x)
    roots = expansion.exponent_candidates(plain, indicial)
    coefficients(max([0, *roots]))  # refuses what is no power series
    needed = sorted({0, *[int(root) for root in roots if root >= 0 and root.denominator == 1]})
    values = {i: evaluator.show(coefficients(i) * factorial(i)) for i in needed}
    return Derived(operator, values, None)
