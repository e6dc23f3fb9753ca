"""The arithmetic of operators, on vectors that map a power of the generator to its coefficient."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from prover.algebra.field import Field, Poly
from prover.algebra.vectors import Vector, added, content, first_dependence


def order(operator: Vector) -> int:
    return int(max(operator.terms, default=-1))


@dataclass(frozen=True)
class Ring:
    """Operators in the shift, or else the derivative, of the field's main variable."""

    field: Field
    is_shift: bool

    def power(self, exponent: int) -> Vector:
        return Vector({exponent: self.field.one}, self.field.one)

    def sum(self, *operators: Vector) -> Vector:
        return added(self.field, operators)

    def difference(self, left: Vector, right: Vector) -> Vector:
        return self.sum(left, right.scaled(-self.field.one, self.field.one))

    def _acted(self, vector: Vector) -> Vector:
        """Each entry shifted or differentiated."""
        bottom = vector.denominator
        if self.is_shift:
            terms = {key: self.field.shifted(top, [1]) for key, top in vector.terms.items()}
            return Vector(terms, self.field.shifted(bottom, [1]))
        slope = bottom.derivative(0)
        terms = {key: top.derivative(0) * bottom - top * slope for key, top in vector.terms.items()}
        return self.sum(Vector(terms, bottom * bottom))

    def _raised(self, operator: Vector) -> Vector:
        """The generator times the operator."""
        source = self._acted(operator) if self.is_shift else operator
        raised = Vector({i + 1: top for i, top in source.terms.items()}, source.denominator)
        return raised if self.is_shift else self.sum(raised, self._acted(operator))

    def _combined(self, operator: Vector, images: Iterator[Vector]) -> Vector:
        """The operator with each power of the generator replaced by its image."""
        terms, bottom = operator.terms, operator.denominator
        pairs = zip(range(order(operator) + 1), images, strict=False)
        return self.sum(*(image.scaled(terms[i], bottom) for i, image in pairs if i in terms))

    def product(self, left: Vector, right: Vector) -> Vector:
        return self._combined(left, _orbit(right, self._raised))

    def applied(self, operator: Vector, function: Vector) -> Vector:
        return self._combined(operator, _orbit(function, self._acted))

    def divided(self, rest: Vector, divisor: Vector) -> tuple[Vector, Vector]:
        """The quotient and remainder of division from the right."""
        multiples = _orbit(divisor, self._raised)
        steps = [next(multiples) for _ in range(order(rest) - order(divisor) + 1)]
        parts = []
        for i, multiple in reversed(list(enumerate(steps))):
            if (lead := order(multiple)) in rest.terms:
                top = rest.terms[lead] * multiple.denominator
                part = Vector({i: top}, rest.denominator * multiple.terms[lead]).cancelled()
                rest = self.difference(rest, multiple.scaled(part.terms[i], part.denominator))
                parts.append(part)
        return self.sum(*parts), rest

    def normaliser(self, operator: Vector) -> tuple[Poly, Poly]:
        """The factor that leaves coprime polynomials, the last of them positive."""
        if not operator.terms:
            return self.field.one, self.field.one
        lead = operator.terms[order(operator)]
        return operator.denominator, content(lead, operator.terms.values())

    def primitive(self, operator: Vector) -> Vector:
        return operator.scaled(*self.normaliser(operator)).cancelled()

    def euclid(self, first: list[Vector], second: list[Vector]) -> list[Vector]:
        """The gcrd of the rows' first entries. The other entries undergo the same steps."""
        while second[0].terms:
            quotient, _ = self.divided(first[0], second[0])
            pairs = zip(first, second, strict=True)
            rest = [self.difference(a, self.product(quotient, b)) for a, b in pairs]
            first, second = second, self._normalised(rest)
        return self._normalised(first)

    def _normalised(self, row: list[Vector]) -> list[Vector]:
        factor = self.normaliser(row[0])
        return [entry.scaled(*factor).cancelled() for entry in row]

    def _remainders(self, modulus: Vector) -> Iterator[Vector]:
        """Of the powers of the generator: they express a solution's shifts or derivatives."""
        first = self.divided(self.power(0), modulus)[1]
        return _orbit(first, lambda rest: self.divided(self._raised(rest), modulus)[1])

    def _annihilator(self, images: Iterator[Vector]) -> Vector:
        polys = first_dependence(self.field, images)
        assert polys is not None  # the images are endless, in a space of finite dimension
        return Vector({i: poly for i, poly in enumerate(polys) if poly}, self.field.one)

    def lclm(self, left: Vector, right: Vector) -> Vector:
        def beside(a: Vector, b: Vector) -> Vector:
            return self.sum(a, Vector({~i: top for i, top in b.terms.items()}, b.denominator))

        return self._annihilator(map(beside, self._remainders(left), self._remainders(right)))

    def strided(self, operator: Vector, step: int) -> Vector:
        """The least left multiple in powers of `S^step`."""
        found = self._annihilator(islice(self._remainders(operator), 0, None, step))
        return Vector({step * i: poly for i, poly in found.terms.items()}, found.denominator)

    def symmetric_product(self, left: Vector, right: Vector) -> Vector:
        if self.is_shift:
            return self._annihilator(map(_tensor, self._remainders(left), self._remainders(right)))
        lefts, rights = (list(islice(self._remainders(m), order(m) + 1)) for m in (left, right))

        def derivative(vector: Vector) -> Vector:
            parts = [
                _tensor(a, b).scaled(top, vector.denominator)
                for (i, j), top in vector.terms.items()
                for a, b in ((lefts[i + 1], rights[j]), (lefts[i], rights[j + 1]))
            ]
            return self.sum(self._acted(vector), *parts)

        return self._annihilator(_orbit(_tensor(lefts[0], rights[0]), derivative))

    def adjoint(self, operator: Vector) -> Vector:
        """For the shift, times its power of the order from the left, so that none is negative."""
        parts = []
        for i, top in operator.terms.items():
            exponent, sign = (order(operator) - i, 1) if self.is_shift else (i, (-1) ** i)
            coefficient = Vector({0: top * sign}, operator.denominator)
            parts.append(self.product(self.power(exponent), coefficient))
        return self.sum(*parts)


def _orbit(vector: Vector, step: Callable[[Vector], Vector]) -> Iterator[Vector]:
    while True:
        yield vector
        vector = step(vector)


def _tensor(left: Vector, right: Vector) -> Vector:
    terms = {(i, j): a * b for i, a in left.terms.items() for j, b in right.terms.items()}
    return Vector(terms, left.denominator * right.denominator).cancelled()
