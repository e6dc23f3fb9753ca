"""Lowering the order of a known operator: by a guess, which is then proved."""

from prover.algebra.field import Field, degree
from prover.toolkit.guessing.guesses import guess
from prover.toolkit.operators import Operator
from prover.toolkit.sequence import Sequence
from prover.toolkit.series import Series


def least_operator(holonomic: Sequence | Series) -> Operator:
    """The operator of least order that guessing finds. It is proved to annihilate the argument.

    That no operator has a still lower order is not proved.
    """
    if not isinstance(holonomic, Sequence | Series):
        raise ValueError(f"expected a Sequence or a Series, not {holonomic!r}")
    best = holonomic.operator
    start = holonomic.start if isinstance(holonomic, Sequence) else 0
    kind = "recurrence" if isinstance(holonomic, Sequence) else "differential"
    # A right factor may well have a higher degree than the operator.
    count = (best.order + 1) * (2 * max(map(degree, best.polynomials)) + 4) + 10
    count += max(holonomic.values, default=start) - start
    refutations = 0
    while best.order > 1 and refutations < 3:
        terms = holonomic[start : start + (count << refutations)]
        found = guess(terms, kind, offset=start, order=best.order - 1, inhomogeneous=False)
        if not found or (lower := found[0].operator) is None:
            break
        if holonomic == type(holonomic)(found[0].definition):
            context = Field([best.variable, *lower.parameters]).context
            polys = [context.from_dict(poly.to_dict()) for poly in lower.polynomials]
            best = Operator(polys, best.variable, best.kind)
        else:
            refutations += 1
    return best
