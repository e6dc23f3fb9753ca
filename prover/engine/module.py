"""Ring elements as vectors over a field of rational functions, on which actions are linear."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import islice

from prover.algebra.ansatz import Matrix
from prover.algebra.field import Field, Poly, bare, joined, show
from prover.algebra.vectors import Entries, Vector, added, first_dependence
from prover.engine.actions import Action, Closure, NotClosed, Shift, close
from prover.verifier.algebra import Value, product
from prover.verifier.context import Context
from prover.verifier.polynomials import Polynomial, exponents
from prover.verifier.symbols import Ring, Symbol, Variable

Monomial = tuple[int, ...]  # an exponent for each generator
MAX_DIMENSION = 400
MAX_ALGEBRAIC_DEGREE = 64


class Coefficients(Field):
    """The field of some symbols of a ring, the given ones first."""

    def __init__(self, ring: Ring, first: Sequence[Symbol], closures: Sequence[Closure]) -> None:
        others = sorted(
            {s for c in closures for s in c.scalars} - set(first), key=lambda s: s.position
        )
        self.symbols = [*first, *others]
        texts = [
            s.name if isinstance(s, Variable) else f"({s.text(ring.show)})" for s in self.symbols
        ]
        super().__init__(texts or ["unused"])


class Module:
    def __init__(self, ring: Ring, closure: Closure, field: Coefficients) -> None:
        self.ring, self.field = ring, field
        self.generators = [symbol for symbol in closure.generators if symbol not in field.symbols]
        self.places = {symbol.position: i for i, symbol in enumerate(self.generators)}
        self.scalars = {symbol.position: i for i, symbol in enumerate(field.symbols)}
        self.scalar_fields = sum([symbol.field for symbol in field.symbols])
        self.unit: Monomial = (0,) * len(self.generators)
        self.one = Vector({self.unit: field.one}, field.one)
        self.algebraic = [(i, s.relation) for i, s in enumerate(self.generators) if s.relation]
        self.factors: dict[tuple[Polynomial, bool], Vector] = {}
        self.reduced: dict[Monomial, Vector] = {}
        self.images: dict[tuple[Action, Monomial], Vector] = {}

    def vector(self, value: Value) -> Vector:
        """Factors that are coefficients or single generators need no product of vectors."""
        one, monomial, others = self.field.one, list(self.unit), []
        fraction = [one * value.number.numerator, one * value.number.denominator]
        for factor, exponent in value.factors.items():
            if not factor.mask & ~self.scalar_fields:
                fraction[exponent < 0] *= self.factor(factor, False).terms[self.unit] ** abs(
                    exponent
                )
            elif (bare := self.ring.bare(factor)) and (not bare.relation or exponent == 1):
                monomial[self.places[bare.position]] = exponent
            else:
                others.append(self.power(self.factor(factor, exponent < 0), abs(exponent)))
        first = Vector({tuple(monomial): fraction[0]} if value else {}, fraction[1])
        return reduce(self.times, others, first).cancelled()

    def factor(self, factor: Polynomial, inverted: bool) -> Vector:
        if (factor, inverted) not in self.factors:
            vector = (
                self.inverse(self.factor(factor, False)) if inverted else self.converted(factor)
            )
            self.factors[factor, inverted] = vector
        return self.factors[factor, inverted]

    def converted(self, factor: Polynomial) -> Vector:
        groups: dict[Monomial, dict[tuple[int, ...], int]] = {}
        for key, coefficient in sorted(factor):
            monomial, powers = list(self.unit), [0] * len(self.field.variables)
            for position, exponent in exponents(key):
                if position in self.scalars:
                    powers[self.scalars[position]] = exponent
                else:
                    monomial[self.places[position]] = exponent
            groups.setdefault(tuple(monomial), {})[tuple(powers)] = coefficient
        return Vector(
            {m: self.field.context.from_dict(terms) for m, terms in groups.items()}, self.field.one
        )

    def power(self, vector: Vector, exponent: int) -> Vector:
        if exponent < 2:
            return vector if exponent else self.one
        half = self.power(vector, exponent // 2)
        square = self.times(half, half)
        return self.times(square, vector) if exponent % 2 else square

    def times(self, first: Vector, second: Vector) -> Vector:
        terms: Entries = {}
        for left, a in first.terms.items():
            for right, b in second.terms.items():
                key = tuple(map(int.__add__, left, right))
                terms[key] = terms[key] + a * b if key in terms else a * b
        denominator = first.denominator * second.denominator
        if self.algebraic and any(k[i] >= d for i, (d, _) in self.algebraic for k in terms):
            return added(
                self.field, [self.lowered(key).scaled(c, denominator) for key, c in terms.items()]
            )
        return Vector({key: poly for key, poly in terms.items() if poly}, denominator)

    def basic(self, monomial: Monomial) -> Vector:
        return Vector({monomial: self.field.one}, self.field.one)

    def lowered(self, monomial: Monomial) -> Vector:
        if monomial not in self.reduced:
            self.reduced[monomial] = self.basic(monomial)
            for i, (degree, power) in self.algebraic:
                if monomial[i] >= degree:
                    rest = self.basic(changed(monomial, i, -degree))
                    self.reduced[monomial] = self.times(rest, self.vector(power))
                    break
        return self.reduced[monomial]

    def minimal_polynomial(self, vector: Vector) -> list[Poly]:
        def powers() -> Iterator[Vector]:
            power = self.one
            while True:
                yield power
                power = self.times(power, vector).cancelled()

        roots = [i for i, _ in self.algebraic]
        algebraic = not any(e for m in vector.terms for i, e in enumerate(m) if i not in roots)
        tried = islice(powers(), MAX_ALGEBRAIC_DEGREE + 1 if algebraic else 0)
        if found := first_dependence(self.field, tried):
            return found
        raise NotClosed(f"the reciprocal of {self.show(vector)} is not holonomic")

    def horner(self, coefficients: Sequence[Poly], vector: Vector) -> Vector:
        result = Vector({}, self.field.one)
        for coefficient in reversed(coefficients):
            result = added(
                self.field,
                [self.times(result, vector), self.one.scaled(coefficient, self.field.one)],
            )
        return result

    def inverse(self, vector: Vector) -> Vector:
        roots = [i for i, _ in self.algebraic]
        first = next(iter(vector.terms))
        unit = self.basic(tuple(0 if i in roots else -e for i, e in enumerate(first)))
        vector = self.times(vector, unit)
        if list(vector.terms) == [self.unit]:
            return unit.scaled(vector.denominator, vector.terms[self.unit])
        polynomial = self.minimal_polynomial(vector)
        while not polynomial[0]:  # a zero divisor of the ring, though not zero as a function
            polynomial.pop(0)
        return self.times(
            unit, self.horner(polynomial[1:], vector).scaled(-self.field.one, polynomial[0])
        )

    def image(self, action: Action, monomial: Monomial) -> Vector:
        if (action, monomial) not in self.images:
            if len(self.images) > 2 * MAX_DIMENSION:
                raise NotClosed("the closure is too large")
            self.images[action, monomial] = self.new_image(action, monomial).cancelled()
        return self.images[action, monomial]

    def new_image(self, action: Action, monomial: Monomial) -> Vector:
        moving = [
            (i, e)
            for i, e in enumerate(monomial)
            if e and self.generators[i].support & action.moving
        ]
        if isinstance(action, Shift):
            powers = [action.image(self.generators[i]) ** e for i, e in moving]
            fixed = reduce(lambda key, pair: changed(key, pair[0], -pair[1]), moving, monomial)
            return self.times(self.vector(product(powers)), self.basic(fixed))
        terms = [
            self.times(
                self.basic(changed(monomial, i, -1)),
                self.vector(action.image(self.generators[i]) * e),
            )
            for i, e in moving
        ]
        return added(self.field, terms)

    def apply(self, action: Action, vector: Vector) -> Vector:
        field, below = self.field, vector.denominator
        if isinstance(action, Shift):
            steps = [
                action.steps.get(getattr(s, "name", ""), 0) if s in action.variables else 0
                for s in field.symbols
            ]
            below = field.shifted(below, steps)
            terms = [
                self.image(action, m).scaled(field.shifted(c, steps), below)
                for m, c in vector.terms.items()
            ]
            return added(field, terms)
        slope = below.derivative(0)
        common = below.gcd(slope)
        slopes = {
            m: c.derivative(0) * (below / common) - c * (slope / common)
            for m, c in vector.terms.items()
        }
        terms = [self.image(action, m).scaled(c, below) for m, c in vector.terms.items()]
        return added(field, [Vector(slopes, below * (below / common)), *terms])

    def basis(self, action: Action, vectors: Sequence[Vector]) -> list[Monomial]:
        """The monomials that the action leads to."""
        found = list(dict.fromkeys([key for vector in vectors for key in vector.terms]))
        for monomial in found:
            found += [key for key in self.image(action, monomial).terms if key not in found]
            if (
                len(found) > MAX_DIMENSION
                or max(map(abs, monomial), default=0)
                > 8 + 2 * max(map(abs, found[0]), default=0) + MAX_ALGEBRAIC_DEGREE
            ):
                raise NotClosed(
                    f"no recurrence or equation closes on {self.show(self.basic(found[0]))}"
                )
        return found

    def matrix(self, action: Action, basis: Sequence[Monomial]) -> Matrix:
        return {monomial: self.image(action, monomial).fractions() for monomial in basis}

    def factors_of(self, monomial: Monomial) -> Value:
        pairs = zip(self.generators, monomial, strict=True)
        return Value(1, {f: e for symbol, e in pairs for f in symbol.value.factors if e})

    def show(self, vector: Vector) -> str:
        def term(monomial: Monomial, numerator: Poly, denominator: Poly) -> str:
            extra = [self.ring.show(self.factors_of(monomial))] if any(monomial) else []
            return show(numerator, denominator, *extra).replace("*1/", "/")

        return joined(
            term(monomial, *fraction) for monomial, fraction in vector.fractions().items()
        )


def lowest_terms(context: Context, value: Value) -> str:
    """The normal form computes no gcd, so its quotients are often far longer than need be."""
    closure = close(context, [], [value])
    module = Module(context.ring, closure, Coefficients(context.ring, [], [closure]))
    try:
        return bare(module.show(module.vector(value)))
    except NotClosed:
        return context.ring.show(value)


def changed(monomial: Monomial, place: int, step: int) -> Monomial:
    return (*monomial[:place], monomial[place] + step, *monomial[place + 1 :])
