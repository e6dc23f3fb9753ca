"""The operator of least order that kills an element of the ring."""

from __future__ import annotations

from collections.abc import Iterator

from prover.algebra.field import bare, show
from prover.algebra.vectors import Vector, first_dependence
from prover.engine.actions import Action, close
from prover.engine.module import Coefficients, Module
from prover.verifier.algebra import Value
from prover.verifier.failures import Unable

MAX_ORDER = 60
CHECK_CLOSURE = 3  # most operators are found before the whole closure is worth computing


def annihilator(action: Action, value: Value, bound: int | None) -> list[str]:
    """Its coefficients, lowest first: the first dependence among the element's images."""
    ring = action.context.ring
    closure = close(action.context, [action], [value])
    module = Module(ring, closure, Coefficients(ring, action.variables, [closure]))
    highest = min(bound or MAX_ORDER, MAX_ORDER)

    def images() -> Iterator[Vector]:
        vector = module.vector(value)
        for order in range(highest + 1):
            yield vector
            if order == CHECK_CLOSURE:
                module.basis(action, [vector])
            vector = module.apply(action, vector)

    if (found := first_dependence(module.field, images())) is None:
        raise Unable(f"there is no annihilator of order up to {highest}")
    return [bare(show(coefficient)) for coefficient in found]
