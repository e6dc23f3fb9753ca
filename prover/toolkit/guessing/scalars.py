"""The terms as exact field elements: rational numbers, or rational functions of parameters."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Rational

from flint import fmpq, fmpz

from prover.algebra.field import Field, Poly
from prover.language import names, tree
from prover.toolkit.arguments import as_tree, unused
from prover.toolkit.quotients import Ratio, Scalar, quotient, scalar

_FRACTION = re.compile(r"\s*(?:\+|(-))?([0-9]+)(?:/([0-9]+))?\s*")


@dataclass(frozen=True)
class Terms:
    """`values[0]` has the index `offset`. The field's names are the index and the parameters."""

    values: list[Scalar]
    offset: int
    field: Field

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(self.field.context.names()[1:])

    def scalar(self, poly: Poly) -> Scalar:
        """A polynomial that is free of the index, as a value like the terms."""
        return scalar(Ratio(poly, self.field.one), self.field)


def exact(given: Iterable[object], offset: int) -> Terms:
    parsed = [_parsed(term) for term in given]
    formulas = [term for term in parsed if not isinstance(term, fmpq)]
    parameters = sorted({name for node in formulas for name in tree.free_names(node)})
    if functions := names.BUILT_IN.intersection(parameters):
        raise ValueError(f"`{min(functions)}` is a function, and cannot be a parameter")
    field = Field([unused("nmk", *parameters), *parameters])
    values: list[Scalar] = []
    for term in parsed:
        if not isinstance(term, fmpq):
            values.append(scalar(quotient(term, field), field))
        else:
            values.append(Ratio(field.one * term.p, field.one * term.q) if parameters else term)
    return Terms(values, offset, field)


def _refusal(text: str, reason: str) -> ValueError:
    return ValueError(f"the term '{text if len(text) < 50 else text[:47] + '...'}' {reason}")


def _parsed(term: object) -> fmpq | tree.Expr:
    if isinstance(term, int | fmpz | fmpq):
        return fmpq(term)
    if isinstance(term, Rational):
        return fmpq(int(term.numerator), int(term.denominator))
    text = str(term).replace("**", "^")
    if (match := _FRACTION.fullmatch(text)) and (below := fmpz(match[3] or "1")):
        return fmpq(fmpz(match[2]) * (-1 if match[1] else 1), below)
    if isinstance(term, float | complex) or re.search(r"\d\.|\.\d|\b\d+[eE][-+]?\d", text):
        raise _refusal(text, "is not exact: write it as an integer or a fraction, in full")
    if term is None or "#" in text:
        raise _refusal(text, "is not a number or a formula")
    try:
        return as_tree(text)
    except ValueError:
        raise _refusal(text, "is not a number or a formula") from None
