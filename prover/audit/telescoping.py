"""The rules that move a linear combination under a sum or a coefficient, in words."""

from prover.audit import facts
from prover.audit.facts import call, parsed
from prover.audit.model import Display, Part, display, math, say, table
from prover.audit.narration import NOT_SHOWN, Blocks, Narrator
from prover.audit.tidy import ONE, ZERO, tidy
from prover.audit.trace import Step
from prover.verifier.goals import Goal
from prover.verifier.parser import Parser
from prover.verifier.syntax import Node, name, substitute


def telescope(narrator: Narrator, step: Step) -> Blocks:
    goal, (*pieces, boundary) = step.goal, step.children
    k = name(step.fields["index"])
    ends: list[tuple[Node, Node]] = []  # as we write each, and as the verifier does
    for i, (piece, child) in enumerate(zip(step.fields["pieces"], pieces, strict=True), 1):
        _, first, last = Parser(piece["range"]).all(Parser.range)
        term, title = call(narrator.fresh("T"), k), narrator.fresh("G")
        stride = int(piece.get("stride", 1))
        yield say(
            "For {}, collect the terms of the sums on the left"
            + (f", {stride} at a time:" if stride > 1 else ":"),
            math(k, ">=", tidy(first)) if last is None else math(first, "<=", k, "<=", last),
            lead=f"Telescoping, piece {i}." if len(pieces) > 1 else "Telescoping.",
        )
        yield display(term, "=", tidy(child.goal.left))
        yield say("This has the antidifference")
        yield display(
            call(title, k), "=", tidy(parsed(piece["antidifference"]), child.goal.indices)
        )
        difference = math(term, "=", call(title, k + 1) - call(title, k))
        yield from narrator.subproof(child, "", "That is, {} on this range.", difference)
        antidifference = goal.formula(piece["antidifference"], k.head)
        if last is None:
            yield say("As a formal series, {} tends to 0 as {} grows.", call(title, k), k)
        else:
            top = substitute(antidifference, {k.head: goal.resolve(last) + 1})
            ends.append((call(title, tidy(last + 1)), top))
        bottom = substitute(antidifference, {k.head: goal.resolve(first)})
        ends.append((-call(title, tidy(first)), -bottom))

    others = list(boundary.goal.left.args)
    for _, end in ends:
        if end in others:  # the verifier leaves out a plain 0
            others.remove(end)
    terms = ends + [(shown, o) for o in others if (shown := _left_over(boundary.goal, o)) != ZERO]
    yield say(
        "Summed over {}, the differences cancel but for their ends. With the terms that are "
        "outside, the left side is the sum of these:"
        if len(terms) > len(ends)
        else "Summed over {}, the differences cancel, and the left side is the sum of these:",
        k,
        lead="Boundary terms.",
    )
    found = [facts.value(boundary.goal, term) for _, term in terms]
    rows: list[list[Part]] = [
        [shown, value or NOT_SHOWN] for (shown, _), value in zip(terms, found, strict=True)
    ]
    yield table(["term", "value"], rows)
    yield from narrator.subproof(boundary, "", "They add up to {}.", tidy(boundary.goal.right))


def _left_over(goal: Goal, node: Node) -> Node:
    """A term of the boundary. Its sum is left out if empty, and written out if it has one term."""
    if node.op == "*" and node.args[-1].op == "sum":
        whole = node.args[-1]
        body, low, high = whole.args
        length = facts.value(goal, high - low + 1)
        if length == ZERO:
            return ZERO
        if length == ONE:
            node = Node("*", None, *node.args[:-1], substitute(body, {whole.head: low}))
    return tidy(node)


def coefficients(narrator: Narrator, step: Step) -> Blocks:
    identity, boundary = step.children
    x, power = name(step.fields["variable"]), tidy(parsed(step.fields["exponent"]))
    series, primitive, rest = (narrator.fresh(letter) for letter in "TGH")
    yield say(
        "The coefficients on the left combine to the coefficient of {} in",
        x**power,
        lead="Telescoping.",
    )
    yield display(call(series, x), "=", tidy(identity.goal.left))
    yield say("Put")
    for title, key in ((primitive, "antiderivative"), (rest, "remainder")):
        yield display(call(title, x), "=", tidy(parsed(step.fields[key]), step.goal.indices))
    exact = tidy(x * call(primitive, x, primes=1) - power * call(primitive, x))
    claim = math(call(series, x), "=", tidy(exact + call(rest, x)))
    yield from narrator.subproof(identity, "", "Then {}.", claim)
    yield say(
        "The coefficient of {} in {} is 0, whatever the series. It remains to show",
        *(x**power, exact),
        lead="Boundary terms.",
    )
    yield Display(facts.stated(boundary.goal))
    yield from narrator.proof(boundary)
