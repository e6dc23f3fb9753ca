"""From the inequalities of a `for` clause to indices with lower bounds."""

from itertools import pairwise

from prover.language import limits, tree
from prover.language.linear import linear
from prover.language.printer import show
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Index, Name, Number
from prover.records import record


@record
class Chain:
    """`terms` with a relation such as `<=` between each two."""

    terms: tuple[Expr, ...]
    relations: tuple[str, ...]


def indices(chains: list[Chain]) -> tuple[Index, ...]:
    found: list[Index] = []
    waiting: list[Expr] = []  # the `m` of `m, n >= 0`
    for chain in chains:
        if not chain.relations:
            waiting += chain.terms
            continue
        descending = {relation[0] in ">≥" for relation in chain.relations}
        if len(descending) > 1:
            message = "these inequalities point both ways; separate them with commas"
            raise LanguageError("domain", chain.terms[0].at, message)
        is_usual = descending == {True} and len(chain.relations) == 1
        if waiting and not is_usual:
            break
        step = -1 if True in descending else 1
        for (lower, upper), relation in zip(
            pairwise(chain.terms[::step]), chain.relations[::step], strict=True
        ):
            is_strict = relation in "<>"
            is_index = isinstance(lower, Name) and any(lower.name == i.name for i in found)
            index, offset = _without_offset(upper) if is_index else (upper, 0)
            bound = _shifted(lower, is_strict - offset) if is_strict or offset else lower
            for name in (*waiting, index):
                is_bounded = isinstance(name, Name) and any(name.name == i.name for i in found)
                if not isinstance(name, Name) or (is_bounded and not is_usual):
                    raise _no_lower_bound(lower, name)
                found.append(Index(name.at, name.name, bound, is_strict))
            waiting = []
    if waiting:
        message = "an index needs a lower bound, as in `n >= 0`"
        if isinstance(waiting[0], Name):
            message += f"; for an identity of series write `near {waiting[0].name} = 0`"
        raise LanguageError("domain", waiting[0].at, message)
    return tuple(found)


def _without_offset(upper: Expr) -> tuple[Expr, int]:
    """`n - 1` as `n` and -1; anything but a name plus a small integer stays as it is."""
    form = linear(upper) if tree.is_shallow(upper) else None
    if form and list(form.coefficients.values()) == [1] and form.is_integral:
        (name,) = form.coefficients
        if tree.free_names(upper) == {name} and abs(int(form.constant)) < 10**18:
            return Name(upper.at, name), int(form.constant)
    return upper, 0


def _no_lower_bound(lower: Expr, upper: Expr) -> LanguageError:
    if not isinstance(lower, Name):
        return LanguageError("domain", upper.at, "a bound is written `INDEX >= LOWEST`")
    k = lower.name
    if isinstance(upper, Name):
        fix = (
            f"list `{k}` first and bound `{show(upper)}` by it: `for {k} >= 0, {upper.name} >= {k}`"
        )
    elif tree.is_shallow(upper) and tree.free_names(upper):
        fix = f"list `{k}` first and bound the other index by it, as in `for {k} >= 0, n >= 2*{k}`"
    elif k in ("x", "y", "z", "t"):
        fix = f"an index is an integer, and for an identity of series write `near {k} = 0`"
    else:
        fix = f"write `{k} >= LOWEST`, and to go downwards put `-{k}` for `{k}` in the claim"
    return LanguageError("domain", lower.at, f"an index cannot have an upper bound; {fix}")


def _shifted(bound: Expr, constant: int) -> Expr:
    """`bound + constant`, as one would write it."""
    terms, signs = (
        (bound.terms, bound.subtracted) if isinstance(bound, tree.Add) else ((bound,), (False,))
    )
    last, is_negative = terms[-1], signs[-1]
    if isinstance(last, tree.Negate):
        last, is_negative = last.operand, not is_negative
    if isinstance(last, Number) and len(last.digits) < limits.DECIMAL_DIGITS:
        constant += -last.value if is_negative else last.value
        terms, signs = terms[:-1], signs[:-1]
    number = Number(bound.at, str(abs(constant)))
    if not terms:
        return tree.Negate(bound.at, number) if constant < 0 else number
    if constant:
        terms, signs = (*terms, number), (*signs, constant < 0)
    return tree.Add(bound.at, terms, signs) if len(terms) > 1 else terms[0]
