"""The document for a valid certificate: its claim, what that rests on, and the proof."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from prover.audit import facts, primitives, steps, telescoping
from prover.audit.facts import call, parsed
from prover.audit.model import (
    Code,
    Display,
    Document,
    Heading,
    Line,
    Part,
    display,
    listed,
    math,
    phrase,
    say,
    table,
)
from prover.audit.narration import Blocks, Narrator
from prover.audit.text import plain
from prover.audit.tidy import ZERO, tidy
from prover.audit.trace import Step, Trace, trace
from prover.verifier.certificate import abbreviation
from prover.verifier.failures import Undefined
from prover.verifier.parser import Parser
from prover.verifier.syntax import Node, name, number

RULES: dict[str, Callable[[Narrator, Step], Blocks]] = {
    "normal form": steps.normal_form,
    "split": steps.split,
    "residues": steps.residues,
    "values": steps.values,
    "induction": steps.induction,
    "differential equation": steps.differential_equation,
    "multiply": steps.multiply,
    "telescope": telescoping.telescope,
    "coefficients": telescoping.coefficients,
}
_OPENINGS = {
    "proved": ("Theorem.", "Both sides are defined, and"),
    "refuted": ("Refuted.", "The following claim is false:"),
    "undefined": ("Undefined.", "The following claim fails at a point where a side has no value:"),
}
# The first of these that a proof uses names its method.
_METHODS = {
    "differential equation": "differential equation",
    "induction": "induction",
    "telescope": "telescoping",
    "coefficients": "telescoping",
    "split": "cases",
    "residues": "cases",
    "values": "cases",
}


def explanation(text: str, typeset: bool = True) -> Document:
    """`text` has to be a certificate that the verifier accepts."""
    replay = trace(text)
    statement = facts.written(Parser(replay.fields["statement"]).all(Parser.equation))
    blocks = (
        *_claim(replay, Display(statement), typeset),
        *_foundations(replay),
        *_argument(replay),
    )
    return Document(replay.fields["name"], statement, _method(replay), blocks)


def _claim(replay: Trace, statement: Display, typeset: bool) -> Blocks:
    goal, (lead, opening) = replay.goal, _OPENINGS[replay.fields["verdict"]]
    yield say(opening, lead=lead)
    yield statement
    notes: list[Line] = []
    if goal.indices:
        kind = "are integers" if len(goal.indices) > 1 else "is an integer"
        notes.append(phrase(f"Here {{}} {kind}. ", listed(map(name, goal.indices))))
    if goal.near:
        notes.append(phrase("The sides are formal series in {}. ", listed(map(name, goal.near))))
    if generic := sorted((goal.left.free | goal.right.free) - {*goal.indices, *goal.near}):
        kind = "parameters {} are" if len(generic) > 1 else "parameter {} is"
        template = f"The {kind} generic: nothing is claimed for special values. "
        notes.append(phrase(template, listed(map(name, generic))))
    source = Code(" ".join(replay.fields["statement"].split()))
    if typeset or source.text != plain(statement.math):
        notes.append(phrase("The certificate states it as {}.", source))
    if notes:
        yield say("{}" * len(notes), *notes)


def _foundations(replay: Trace) -> Blocks:
    texts = replay.fields["definitions"]
    if texts:
        yield Heading("Definitions")
        yield say("The result is about these objects, as the certificate defines them.")
        yield from primitives.defined(texts)
    equations = [Parser(replay.fields["statement"]).all(Parser.equation)]
    equations += [equation for text in texts for equation in primitives.definition(text)[2]]
    if blocks := list(primitives.primitives(equations)):
        yield Heading("Primitives")
        yield from blocks


def _argument(replay: Trace) -> Blocks:
    lemmas = replay.fields.get("lemmas", [])
    heads = [Parser(lemma["let"]).all(abbreviation) for lemma in lemmas]
    numbers = {title: i for i, (title, _, _) in enumerate(heads, 1)}
    taken = {word for text in _strings(replay.fields) for word in re.findall(r"[A-Za-z]\w*", text)}
    narrator = partial(Narrator, RULES, taken, numbers)
    for lemma, (title, variables, pattern), proofs in zip(
        lemmas, heads, replay.lemmas, strict=True
    ):
        yield Heading(f"Lemma {numbers[title]}")
        yield say("Let")
        yield display(call(title, *map(name, variables)), "=", pattern)
        for i, (relation, proof) in enumerate(zip(lemma["relations"], proofs, strict=True)):
            yield say("Also," if i else "Then")
            yield Display(facts.written(Parser(relation["statement"]).all(Parser.equation)))
            yield from narrator().proof(proof)
    if replay.fields["verdict"] == "proved":
        assert replay.proof is not None
        yield Heading("Proof")
        yield from narrator().proof(replay.proof)
        yield say("This proves the theorem.")
    else:
        yield Heading("Counterexample")
        yield from _counterexample(replay, narrator())


def _counterexample(replay: Trace, narrator: Narrator) -> Blocks:
    fields = replay.fields["counterexample"]
    point = {index: number(int(fields["at"][index])) for index in replay.goal.indices}
    goal = replay.goal.at(point)
    if point:
        place = listed(math(name(index), "=", value) for index, value in point.items())
        yield say("Take {}, which is in the domain.", place)
    if replay.fields["verdict"] == "refuted":
        left, right = (tidy(parsed(fields[side])) for side in ("left", "right"))
        if goal.near:
            exponents = [tidy(parsed(text)) for text in fields["exponents"]]
            powers = [name(x) ** e for x, e in zip(goal.near, exponents, strict=True)]
            monomial = Node("*", None, *powers) if len(powers) > 1 else powers[0]
            yield say("The coefficients of {} differ:", monomial)
        else:
            yield say("The two sides differ:")
        yield table(["left side", "right side"], [[left, right]])
        if (gap := facts.value(goal, goal.resolve(left - right))) is not None:
            yield say("Their difference is {}, which is not 0.", gap)
        return
    if replay.proof is not None:
        divisor = math(tidy(parsed(fields["divisor"])), "=", ZERO)
        yield from narrator.subproof(replay.proof, "", "There {}.", divisor)
    for side, node in (("left", goal.left), ("right", goal.right)):
        try:
            goal.context().value(node)
        except Undefined as failure:
            culprit: Part = "it"
            if failure.node is not None and not any("#" in key for key in failure.node.free):
                culprit = failure.node
            yield say(f"The {side} side has no value: in {{}}, {{}}.", culprit, _fault(failure))
            return


def _fault(failure: Undefined) -> str:
    return "there is a division by 0" if str(failure) == "division by 0" else str(failure)


def _method(replay: Trace) -> str:
    method = "counterexample"
    if replay.proof is not None and replay.fields["verdict"] == "proved":
        used = set(_rules(replay.proof))
        method = next((word for rule, word in _METHODS.items() if rule in used), "normal form")
    count = len(replay.lemmas)
    return method + (f", {count} lemma{'s' * (count > 1)}" if count else "")


def _rules(step: Step) -> Iterator[str]:
    yield step.rule
    for child in step.children:
        yield from _rules(child)


def _strings(data: object) -> Iterator[str]:
    if isinstance(data, dict | list):
        for item in data.values() if isinstance(data, dict) else data:
            yield from _strings(item)
    else:
        yield str(data)
