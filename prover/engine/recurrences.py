"""The relations that make up a lemma, by increasing order."""

from __future__ import annotations

from collections.abc import Iterator

from prover.engine.actions import NotClosed
from prover.engine.actions import shifted as shift_by
from prover.engine.extraction import for_coefficient, for_integral
from prover.engine.relations import Found, Subject, Terms
from prover.engine.summation import for_sum
from prover.verifier.binders import Instance, instance
from prover.verifier.context import Context

SUM_ORDERS = (1, 2, 3, 4, 5, 6, 8, 10, 13)
COEFFICIENT_ORDERS = (4, 9, 16, 30, 60)
MAX_HINT = 4  # the highest order that is tried first on a hint


def relations(
    subject: Subject, shifted: tuple[str, ...], span: int = 0, derived: bool = False
) -> Iterator[Found]:
    """A recurrence in one index, then relations that lead back to it from each other direction."""
    goal, op = subject.goal, subject.pattern.op
    finder = {"coeff": for_coefficient, "integral": for_integral}.get(op, for_sum)
    # A search finds every order up to the one that it is given.
    orders = COEFFICIENT_ORDERS if op == "coeff" else SUM_ORDERS[max(0, min(span, MAX_HINT) - 1) :]

    def unit(index: str | None, size: int) -> tuple[int, ...]:
        return tuple(size * (n == index) for n in (*goal.indices, None))

    def recurrence_in(index: str | None) -> Found:
        for order in orders:
            subject.lemmas.search.check()
            terms: Terms = [unit(index, i) for i in range(order + 1)]
            if (found := finder(subject, terms)) is not None:
                return found
        raise NotClosed(f"no telescoper was found for {subject.pattern}")

    main = recurrence_in(shifted[0] if shifted else None)
    yield main
    window = main.terms[:-1]
    others = [*shifted[1:], *[None] * (derived and bool(shifted))]
    for index in others if window else []:
        yield finder(subject, [*window, unit(index, 1)]) or recurrence_in(index)


def by_neighbour(
    subject: Subject, context: Context, whole: Instance, shifted: tuple[str, ...]
) -> list[Found]:
    """The sum in terms of one that is in use, if their arguments differ by constants.

    Two recurrences would double the size of the ring, and hide that the sums are related.
    """
    for lemma in context.lemmas if whole.template.op == "sum" and len(shifted) == 1 else []:
        order = max(lemma.relations[0].terms)[0]
        alike = (lemma.indices, lemma.near) == (subject.goal.indices, subject.goal.near)
        if not alike or not order or len(lemma.relations) > 1:
            continue
        other = instance(context, lemma.pattern, context.names)
        pairs = zip(other.args, whole.args, strict=False)
        if other.template == whole.template and not any((a - b).factors for a, b in pairs):
            window = [shift_by(lemma.pattern, {shifted[0]: i}) for i in range(order)]
            found = for_sum(subject, [*window, (0,) * (len(lemma.indices) + 1)])
            if found is not None and len(found.terms) > order:
                return [found]
    return []
