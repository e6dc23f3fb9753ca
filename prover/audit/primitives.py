"""What a result rests on: the certificate's definitions, and the built-in objects behind them."""

from collections.abc import Iterator

from prover.audit.facts import call, parsed, written
from prover.audit.model import Block, Code, Display, Indented, Math, Paragraph, math, say
from prover.verifier.definitions import prelude_lines
from prover.verifier.parser import Equation, Parser
from prover.verifier.syntax import Node, name

# The normal form knows these without a definition. Formulas stand between dollar signs.
_MEANINGS = {
    "binomial": "$binomial(a, k)$ is $product(a - j, j = 0..k - 1)/k!$ for an integer $k$ from 0 "
    "on and 0 for a negative one, whatever $a$ is. Otherwise it is "
    "$gamma(a + 1)/(gamma(k + 1)*gamma(a - k + 1))$.",
    "factorial": "$n!$ is $gamma(n + 1)$. It has a pole at each negative integer, and a value "
    "divided by a pole is 0.",
    "gamma": "$gamma(z)$ is the gamma function: $gamma(z + 1)$ is $z*gamma(z)$, with poles at 0 "
    "and the negative integers.",
    "rf": "$rf(a, k)$ is the rising factorial $product(a + j, j = 0..k - 1)$, and $rf(a, -k)$ is "
    "$1/rf(a - k, k)$.",
    "I": "$I$ is the imaginary unit.",
    "exp": "$exp(x)$ is the exponential function.",
    "log": "$log(x)$ is the principal branch of the logarithm.",
    "loose_log": "$loose_log(x)$ is the logarithm, which here need not be a series by itself.",
    "floor": "$floor(x)$ is the greatest integer that is at most $x$.",
    "hyper": "$hyper([a], [b], x)$ is the hypergeometric series "
    "$sum(rf(a, k)*x^k/(rf(b, k)*k!), k = 0..inf)$, and likewise with any numbers of parameters. "
    "An upper parameter that is 0 or a negative integer ends it.",
    "sum": "A sum whose upper bound is below its lower bound is 0.",
    "product": "A product whose upper bound is below its lower bound is 1.",
    "series": "An infinite sum is a formal series: the lowest power in its terms grows without "
    "bound.",
    "coeff": "$coeff(f(x), x, n)$ is the coefficient of $x^n$ in the series $f(x)$.",
    "integral": "An integral is taken term by term.",
}
_INLINE = 6  # nodes of a formula that needs no line of its own
_KINDS = {
    "let": "is given by",
    "sequence": "is the sequence with",
    "twosided": "is the sequence on all integers with",
    "function": "is the power series with",
    "entire": "is the entire function with",
    "taylor": "is a power series",
}


def definition(text: str) -> tuple[str, Node, list[Equation]]:
    """The keyword, the defined call and the equations of a definition or a line of the prelude."""
    parser = Parser(text)
    keyword, (title, parameters) = parser.word(), parser.signature()
    head = call(title, *map(name, parameters))
    if parser.accept("="):
        return keyword, head, [Equation(head, parser.expression(), (), ())]
    parser.expect(":")
    return keyword, head, parser.several(parser.equation)


def defined(texts: list[str]) -> Iterator[Block]:
    """The certificate's own definitions."""
    for text in texts:
        keyword, head, equations = definition(text)
        if keyword != "let":
            yield from (say("{} " + _KINDS[keyword], head), *_shown(equations))
        elif (body := equations[0].right).size <= _INLINE:
            yield say("{} stands for {}.", head, body)
        else:
            yield from (say("{} stands for", head), Display(math(body)))


def _shown(equations: list[Equation]) -> Iterator[Block]:
    first, *given = map(written, equations)
    yield Display(first)
    if given:
        yield Display(Math([part for value in given for part in (",", *value)][1:]))


def primitives(equations: list[Equation]) -> Iterator[Block]:
    """The built-in objects in the equations, and those by which they are defined in turn."""
    pending = [use for equation in equations for use in _uses(equation.left - equation.right)]
    seen = set()
    for title, arity in pending:
        key = title if title in _MEANINGS else (title, arity)
        if key in seen:
            continue
        seen.add(key)
        if title in _MEANINGS:
            parts = enumerate(_MEANINGS[title].split("$"))
            yield Paragraph(tuple(math(parsed(t)) if i % 2 else t for i, t in parts if t))
            continue
        entries = [definition(text) for text in prelude_lines().get(title, [])]
        entries = [entry for entry in entries if len(entry[1].args) == arity]
        if entries:
            yield from _entry(title, entries)
        for _, _, lines in entries:
            pending += [use for line in lines for use in _uses(line.left - line.right)]


def _entry(title: str, entries: list[tuple[str, Node, list[Equation]]]) -> Iterator[Block]:
    head = entries[0][1]
    main = next((entry for entry in entries if entry[0] in _KINDS and entry[0] != "let"), None)
    defining = [main] if main else [entry for entry in entries if entry[0] == "let"]
    keyword, _, equations = defining[0]
    opening = "{}: {} " + _KINDS[keyword]
    if keyword == "taylor":
        opening += " in which the coefficient of the power with exponent {} is"
        yield say(opening, Code(title), head, head.args[0])
        yield Display(math(equations[0].right))
    else:
        yield say(opening, Code(title), head)
        for _, _, equations in defining:
            yield from _shown(equations)
    further: list[Block] = []
    for keyword, _, equations in (entry for entry in entries if entry not in defining):
        left, *rest = written(equations[0])
        if keyword == "slope":
            left = Node("diff", None, head, head.args[-1], parsed("1"))
        further.append(Display(math(left, *rest)))
    if further:
        yield Indented((say("The verifier also takes as known:"), *further))
    if main is None and any(equations[0].bounds for _, _, equations in entries):
        yield say("The first line that applies is used, and a condition is met only by integers.")


def _uses(node: Node) -> Iterator[tuple[str, int]]:
    if node.op == "call":
        yield node.head[0], len(node.args)
    elif node.op in _MEANINGS:
        yield node.op, 0
    elif node.op == "constant":
        yield node.head, 0
    for arg in node.args:
        yield from _uses(arg)
