"""Lowering the order of a known operator: by a guess, which is then proved."""

from prover.algebra.field import degree
from prover.toolkit.evaluation import has_constants
from prover.toolkit.guessing.guesses import guess
from prover.toolkit.operators import Operator
from prover.toolkit.polynomials import renamed
from prover.toolkit.sequence import Sequence
from prover.toolkit.series import Series


def least_operator(source: Sequence | Series, /) -> Operator:
    """The operator of least order that guessing finds. It is proved to annihilate the argument.

    That no operator has a still lower order is not proved.
    """
    if not isinstance(source, Sequence | Series):
        raise ValueError(f"expected a Sequence or a Series, not {source!r}")
    best = source.operator
    if all(value == 0 for value in source.values.values()):
        return Operator([1], best.variable, best.kind)
    if has_constants(source._derived):  # which no guess can take as terms
        return best
    start = source.start if isinstance(source, Sequence) else 0
    kind = "recurrence" if isinstance(source, Sequence) else "differential"
    # A right factor may well have a higher degree than the operator.
    count = (best.order + 1) * (2 * max(map(degree, best._polynomials)) + 4) + 10
    count += max(source.values, default=start) - start
    refutations = 0
    while best.order > 1 and refutations < 3:
        terms = source[start : start + (count << refutations)]
        found = guess(terms, kind, offset=start, order=best.order - 1, inhomogeneous=False)
        if not found or (lower := found[0].operator) is None:
            break
        if source == type(source)(found[0].definition):
            polys = [renamed(poly, best.variable) for poly in lower._polynomials]
            best = Operator(polys, best.variable, best.kind)
        else:
            refutations += 1
    return best
