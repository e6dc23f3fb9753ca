"""Checking a claim's definitions, for generic parameters, before anything rests on them."""

from __future__ import annotations

from functools import lru_cache

from prover.language import Claim
from prover.verifier import sequences, taylor
from prover.verifier.algebra import Value, total
from prover.verifier.context import Context
from prover.verifier.definitions import Named, Scope
from prover.verifier.failures import Failure, IllDefined, Invalid, Undefined
from prover.verifier.region import Region
from prover.verifier.symbols import Ring
from prover.verifier.syntax import name


def examine(claim: Claim) -> tuple[str | None, tuple[str, ...]]:
    """The first error, and the warnings."""
    warnings: list[str] = []
    for i, definition in enumerate(claim.definitions):
        if not definition.text.startswith("let "):
            error, remarks = findings(tuple(d.text for d in claim.definitions[: i + 1]))
            place = f"{claim.file}:{definition.line}:{definition.column}"
            warnings += [f"{place}: {remark}" for remark in remarks]
            if error:
                return f"{place}: {error}", tuple(warnings)
    return None, tuple(warnings)


@lru_cache(maxsize=256)
def findings(texts: tuple[str, ...]) -> tuple[str | None, list[str]]:
    """For the last of these definitions."""
    scope, context = Scope(), Context(Ring(), (), Region(), ())
    try:
        named = scope.named[[scope.define(text) for text in texts][-1]]
        parameters = tuple(context.value(name(p)) for p in named.parameters[1:])
        if named.kind == "function":
            taylor.coefficients(context, named, parameters)
            return None, []
        sequences.require_determined(context, named, parameters)
        return None, contradictions(context, named, parameters)
    except (IllDefined, Invalid, Undefined) as failure:
        return failure.describe(), []
    except Failure:
        return None, []  # the proof meets this again if it matters, and then says so


def contradictions(context: Context, named: Named, parameters: tuple[Value, ...]) -> list[str]:
    assert named.equation is not None
    terms, found = named.equation.terms, []
    low, high = min(terms)[0], max(terms)[0]
    for index in sorted(i for i in named.given if i - high + low >= min(named.given)):
        names = dict(zip(named.parameters, (Value(index - high), *parameters), strict=True))
        try:
            parts = [
                context.value(c, names)
                * sequences.unrolled(context, named, index - high + s[0], parameters)
                for s, c in terms.items()
            ]
            residue = context.ring.reduce(
                total([context.value(named.equation.rest, names), *parts])
            )
            if context.nonzero(residue):
                found.append(f"the given {named}({index}) contradicts the recurrence, and stands")
        except Failure:
            continue  # the recurrence says nothing at this index
    return found
