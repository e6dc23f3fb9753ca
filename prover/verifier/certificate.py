"""Replaying a certificate: its statement, its lemmas, and its proof or counterexample."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from . import rules, telescoping
from .definitions import Relation, Scope, relation
from .document import Fields, load
from .failures import Failure, Invalid, Undefined, brief, require, room
from .goals import Goal, goal_of, stated
from .lemmas import Lemma
from .parser import Parser, parse
from .symbols import Ring
from .syntax import BINDERS, Node, added, constant, name, number, substitute

FORMAT = "1"
RULES: dict[str, Callable[[Goal, Fields], rules.Subgoals]] = {
    "normal form": rules.normal_form,
    "split": rules.split,
    "residues": rules.residues,
    "values": rules.values,
    "induction": rules.induction,
    "differential equation": rules.differential_equation,
    "multiply": rules.multiply,
    "telescope": telescoping.telescope,
    "coefficients": telescoping.coefficients,
}


@dataclass(frozen=True)
class Report:
    valid: bool
    name: str | None
    verdict: str | None
    statement: str | None
    message: str


def verify(text: str) -> Report:
    """Whether the certificate establishes its verdict on its statement, and if not, why not."""
    replay = Replay()
    try:
        with room():
            problem = replay.problem(text)
    except (RecursionError, MemoryError):  # in describing a failure, too
        problem = "the certificate is too deep or too large"
    if problem is None:
        return Report(
            True,
            replay.name,
            replay.verdict,
            replay.statement,
            f"{replay.verdict}: {replay.statement}",
        )
    return Report(
        False, replay.name, replay.verdict, replay.statement, ": ".join([*replay.path, problem])
    )


class Replay:
    def __init__(self) -> None:
        self.name: str | None = None
        self.verdict: str | None = None
        self.statement: str | None = None
        self.path: list[str] = []  # the steps that lead to the one being checked
        self.lemmas: dict[str, Lemma] = {}

    def problem(self, text: str) -> str | None:
        try:
            self.certificate(Fields(load(text)))
        except Failure as failure:
            return failure.describe()
        return None

    def certificate(self, fields: Fields) -> None:
        self.name, self.verdict = fields.text("name"), fields.text("verdict")
        self.statement = fields.text("statement")
        require(fields.text("format") == FORMAT, f"only format {FORMAT} is known")
        require(re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", self.name), "the name is no identifier")
        scope = Scope()
        titles = [scope.define(text) for text in fields.texts("definitions")]
        goal = stated(scope, parse(self.statement, Parser.equation))
        for title in titles:
            require(title in scope.used, f"the statement does not use {title}")
        for data in fields.items("lemmas") if "lemmas" in fields.data else []:
            self.lemma(goal, Fields(data))
        if self.verdict == "proved":
            self.step(goal, fields.take("proof"))
        else:
            require(self.verdict in ("refuted", "undefined"), "the verdict is not one with a proof")
            self.counterexample(goal, Fields(fields.take("counterexample")))
        fields.finish()

    def step(self, goal: Goal, data: object) -> None:
        fields = Fields({"rule": data} if isinstance(data, str) else data)
        rule = fields.text("rule")
        require(rule in RULES, f"there is no rule {brief(rule)!r}")
        self.path.append(rule)
        if "using" in fields.data:
            titles = fields.texts("using")
            require(set(titles) <= set(self.lemmas), "a lemma is used before it is proved")
            goal = goal._replace(lemmas=(*[self.lemmas[title] for title in titles], *goal.lemmas))
        for label, subgoal, inner in RULES[rule](goal, fields):
            self.path.append(label)
            self.step(subgoal, inner)
            self.path.pop()
        fields.finish()
        self.path.pop()

    def lemma(self, main: Goal, fields: Fields) -> None:
        title, variables, pattern = parse(fields.text("let"), abbreviation)
        require(title not in self.lemmas, f"the lemma {title} is there twice")
        self.path.append(f"lemma {title}")
        relations, kinds = [], set()
        for data in fields.items("relations"):
            entry = Fields(data)
            goal, proved = lemma_goal(
                main.scope, main.ring, title, variables, pattern, entry.text("statement")
            )
            self.step(goal, entry.take("proof"))
            entry.finish()
            relations.append(proved)
            kinds.add((goal.indices, goal.near))
        require(len(kinds) == 1, "the relations do not have the same series variables")
        self.lemmas[title] = Lemma(
            main.scope.parse(pattern, variables), *kinds.pop(), tuple(relations)
        )
        fields.finish()
        self.path.pop()

    def counterexample(self, goal: Goal, fields: Fields) -> None:
        self.path.append("counterexample")
        point = Fields(fields.take("at"))
        goal = goal.at({index: number(point.integer(index)) for index in goal.indices})
        point.finish()
        require(not goal.context().region.is_empty(), "the point is outside the domain")
        if self.verdict == "refuted":
            require_different(goal, fields)
        else:
            self.undefined(goal, fields)
        fields.finish()

    def undefined(self, goal: Goal, fields: Fields) -> None:
        if "divisor" in fields.data:
            divisor = goal.formula(fields.text("divisor"))
            self.step(goal.vanishing(divisor), fields.take("proof"))
            zero = goal.context().value(divisor).part(1)
            require(len(zero.factors) == 1, "the divisor is not a single factor")
            goal.ring.zeros.update(zero.factors)
        try:
            goal.difference(goal.context())
        except Undefined:
            return
        raise Invalid("both sides are defined")


def require_different(goal: Goal, fields: Fields) -> None:
    context, texts = goal.context(), fields.texts("exponents") if goal.near else []
    powers = [constant(goal.formula(text)) for text in texts]
    require(len(powers) == len(goal.near), "each series variable needs an exponent")
    sides = [context.value(goal.left), context.value(goal.right)]
    for x, power in zip(context.near, powers, strict=True):
        sides = [context.series(side, x).at(power) for side in sides]
    for key, side in zip(("left", "right"), sides, strict=True):
        difference = goal.ring.reduce(side - context.value(goal.formula(fields.text(key))))
        require(not difference, f"the {key} side is {brief(goal.ring.show(side))}")
    require(context.nonzero(goal.ring.reduce(sides[0] - sides[1])), "the sides are equal")


def abbreviation(parser: Parser) -> tuple[str, tuple[str, ...], Node]:
    title, variables = parser.signature()
    parser.expect("=")
    return title, variables, parser.expression()


def lemma_goal(
    scope: Scope, ring: Ring, title: str, variables: tuple[str, ...], pattern: Node, text: str
) -> tuple[Goal, Relation]:
    """A lemma's relation, and the goal that says the same with the pattern written out."""
    equation = parse(text, Parser.equation)
    indices = variables[: len(variables) - len(equation.near)]
    require(variables == indices + equation.near, "the series variables have to come last")
    written = relation(equation.left, variables, title)
    goal = goal_of(scope, ring, equation._replace(left=written.rest), indices)
    body = goal.resolve(pattern)
    require(body.op in BINDERS, "a lemma is about a sum, a coefficient or an integral")
    terms, unfolded = {s: goal.resolve(c) for s, c in written.terms.items()}, []
    for shift, coefficient in terms.items():
        fixed = shift[:-1] if shift[-1] else shift[len(indices) :]
        require(not any(fixed) and (goal.near or not shift[-1]), "a stray shift or derivative")
        term = substitute(body, {n: name(n) + s for n, s in zip(indices, shift, strict=False) if s})
        if shift[-1]:
            term = Node("diff", None, term, name(goal.near[0]), number(shift[-1]))
        unfolded.append(coefficient * term)
    proved = Relation(variables, terms, goal.left - goal.right, goal.domain)
    return goal._replace(left=added([goal.left, *unfolded])), proved
