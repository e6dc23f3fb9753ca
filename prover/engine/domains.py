"""Moving the edges of a goal's domain until a formula reads alike on all of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import ceil
from typing import Any, TypeVar

from prover.verifier.algebra import Rational, polynomial
from prover.verifier.failures import Split, Unable
from prover.verifier.goals import Goal
from prover.verifier.region import Form, Region, eliminate, negated, strongest
from prover.verifier.symbols import Index, Ring
from prover.verifier.syntax import Node, added, name, number

T = TypeVar("T")
Step = str | dict[str, Any]
DEEP, NEARER = 10**9, 10**6  # margins that no constant of a formula reaches
MAX_MOVES = 400


def names_of(ring: Ring, form: Mapping[int, Rational]) -> dict[str, Any]:
    return {ring.show(ring.monomial(key)): slope for key, slope in form.items() if key and slope}


def node_of(ring: Ring, form: Form) -> Node:
    terms = [number(slope) * name(index) for index, slope in names_of(ring, form).items()]
    return added([*terms, number(form[0])])


def text_of(ring: Ring, form: Form) -> str:
    larger = polynomial({key: c for key, c in form.items() if key and c > 0})
    if not larger:
        return f"{form[0]} >= {ring.show(polynomial({k: -c for k, c in form.items() if k}))}"
    return f"{ring.show(larger)} >= {ring.show(larger - polynomial(form))}"


def key_of(ring: Ring, index: str) -> int:
    return ring.variable(Index, index).key


def within(goal: Goal, forms: Iterable[Form]) -> Goal:
    return goal.where(*[node_of(goal.ring, form) for form in forms])


def on(goal: Goal, forms: Iterable[Form]) -> Goal:
    return within(goal._replace(domain=()), forms)


def deepened(region: Region, inner: Index | None = None) -> list[Form]:
    """The part far from every edge. A sign that changes here changes across the whole region.

    The edges of an inner index move less, so that its range stays long everywhere.
    """
    margins = [NEARER if inner and inner.key in form else DEEP for form in region.forms]
    pairs = zip(region.forms, margins, strict=True)
    return [form | {0: form[0] - m * (region.maximum(form) is None)} for form, m in pairs]


def normal_form(titles: Sequence[str]) -> Step:
    return {"rule": "normal form", "using": list(titles)} if titles else "normal form"


def using(titles: Sequence[str], step: Step) -> Step:
    if not titles or isinstance(step, str):
        return normal_form(titles) if titles else step
    return {"rule": step["rule"], "using": []} | step | {"using": [*step.get("using", []), *titles]}


def projected(ring: Ring, forms: list[Form], dropped: Iterable[str]) -> list[Form]:
    for index in dropped:
        forms = eliminate(forms, key_of(ring, index))
    return forms


def moved(ring: Ring, form: Form, steps: Mapping[str, int], times: int = 1) -> Form:
    """The form, read at the shifted point."""
    return form | {
        0: form[0] + times * sum(form.get(key_of(ring, n), 0) * d for n, d in steps.items())
    }


def bulk(region: Region, form: Form) -> Form | None:
    """The side of the form's line that holds all of the region but a strip along its edges."""
    inner = Region(deepened(region))
    return next((side for side in (form, negated(form)) if inner.entails(side)), None)


def shrinking(goal: Goal, margins: list[Form], attempt: Callable[[Goal], T]) -> T:
    """Tries again with one more margin for as long as only a strip at an edge is in the way."""
    for _ in range(MAX_MOVES):
        inner = within(goal, margins)
        try:
            return attempt(inner)
        except Split as split:
            side = bulk(inner.context().region, split.form)
            if side is None or side in margins:
                raise
            margins[:] = strongest([*margins, side])
    raise Unable("the domain has too many exceptional points")


def first_point(region: Region, indices: Iterable[Index]) -> dict[str, int]:
    """An integer point that comes early in the order of the indices, or a guess at one."""
    point = {}
    for index in indices:
        lowest = region.minimum({index.key: 1})
        value = 0 if lowest is None else ceil(lowest)
        point[index.name] = value
        region = region.where({index.key: 1, 0: -value}, {index.key: -1, 0: value})
    return point
