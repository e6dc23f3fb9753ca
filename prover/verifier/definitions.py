"""What names mean: abbreviations, sequences and functions, the prelude's among them."""

from __future__ import annotations

import os
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache

from .failures import MEMO, Invalid, require
from .parser import Equation, Parser
from .syntax import BINDERS, Node, added, constant, linear, name, number, occurs, substitute, whole

# The functions that the normal form knows without a definition, with their numbers of arguments.
PRIMITIVES = {"exp": 1, "log": 1, "gamma": 1, "factorial": 1, "rf": 2, "binomial": 2, "floor": 1}
PRIMITIVES["loose_log"] = 1  # see atan in the prelude
FORMS = ("sum", "product", "integral", "coeff", "diff", "hyper")
Shift = tuple[int, ...]


@dataclass(frozen=True)
class Relation:
    """`rest + sum(terms[s] * f(variables + s)) = 0` wherever each of `domain` is `>= 0`.

    The last entry of a shift `s` is the order of a derivative.
    """

    variables: tuple[str, ...]
    terms: dict[Shift, Node]
    rest: Node
    domain: tuple[Node, ...] = ()

    @cached_property
    def axis(self) -> int:
        """The last argument in which the terms differ."""
        columns = [set(column) for column in zip(*self.terms, strict=True)]
        return max([i for i, column in enumerate(columns) if len(column) > 1], default=0)


@dataclass(eq=False)
class Named:
    """A sequence in its first argument, or a power series in it."""

    title: str
    parameters: tuple[str, ...]  # those written, then the definition's other free names
    arity: int
    trusted: bool  # from the prelude, and so known to be well defined
    kind: str = "let"
    equation: Relation | None = None  # the recurrence or the differential equation
    polynomial: Node | None = None  # or a polynomial that vanishes at `#value`
    given: dict[int, Node] = field(default_factory=dict)  # terms, or derivatives at 0
    rules: list[Relation] = field(default_factory=list)  # shifts of the other arguments
    cases: list[tuple[tuple[Node, ...], Node]] = field(default_factory=list)  # (guards, value)
    slope: Node | None = None  # a sequence's derivative by its last parameter
    taylor: Node | None = None  # the coefficient whose exponent is the first parameter

    def __str__(self) -> str:
        return self.title

    @cached_property
    def recurrence(self) -> Relation:
        """A sequence's equation, on the domain where it holds."""
        assert self.equation is not None
        terms, n = self.equation.terms, name(self.parameters[0])
        domain = n + (max(terms)[0] - max(self.given) - 1), n + (min(terms)[0] - min(self.given))
        return Relation(
            self.parameters, terms, self.equation.rest, domain * (self.kind != "twosided")
        )


def relation(equation: Node, variables: tuple[str, ...], target: object) -> Relation:
    """Reads `equation = 0` as linear in the calls of `target`."""
    pairs, rest = linear(equation, lambda node: node.op == "call" and node.head[0] == target)
    require(pairs, f"{target} does not occur in its equation")
    terms: dict[Shift, Node] = {}
    for coefficient, call in pairs:
        require(len(call.args) == len(variables), f"{call} has the wrong number of arguments")
        shift = (*map(offset, call.args, variables), call.head[1])
        terms[shift] = terms[shift] + coefficient if shift in terms else coefficient
    return Relation(variables, dict(sorted(terms.items())), rest)


def offset(argument: Node, variable: str) -> int:
    pairs, rest = linear(argument, lambda node: node == name(variable))
    require(constant(added(c for c, _ in pairs)) == 1, f"{argument} is no shift of {variable}")
    return whole(rest)


class Scope:
    """The definitions read so far. A `let` is expanded where it is used."""

    def __init__(self) -> None:
        self.lets: dict[str, tuple[tuple[str, ...], Node]] = {}
        self.named: dict[str, Named] = {}
        self.used: set[str] = set()
        self.bodies: dict[tuple[str, frozenset[str]], Node] = {}  # by the lets that are shadowed

    def define(self, text: str) -> str:
        return Parser(text).all(self.definition)

    def definition(self, parser: Parser) -> str:
        self.bodies.clear()
        keyword = parser.word()
        title, parameters = parser.signature()
        require(not built_in(title), f"{title} is built in and cannot be defined")
        require(title not in self.lets and title not in self.named, f"{title} is defined twice")
        if keyword == "let":
            taken = any(title + "'" in named.parameters for named in self.named.values())
            require(parameters or not taken, f"{title} is defined after its use")
            parser.expect("=")
            self.lets[title] = parameters, parser.expression()
            return title
        require(keyword in ("sequence", "function"), f"{keyword} does not start a definition")
        require(parameters, f"{title} needs an argument")
        parser.expect(":")
        self.named[title] = Named(title, parameters, len(parameters), False, keyword)
        self.describe(self.named[title], parser.several(parser.equation))
        return title

    def describe(self, named: Named, equations: list[Equation]) -> None:
        """Reads the equation and the given values of a sequence or function."""
        require(not any(e.bounds or e.near for e in equations), "a definition has no domain")
        written = named.parameters
        trees = [self.resolve(equations[0].left - equations[0].right, written)]
        trees += [self.resolve(e.right, written[1:]) for e in equations[1:]]
        for tree in trees:  # a parameter stands for a value, which has no derivative
            require(not occurs(tree, lambda node: node.op == "diff"), "diff in a definition")
        for tree in trees[1:]:
            recursive = occurs(tree, lambda node: node.op == "call" and node.head[0] is named)
            require(not recursive and written[0] not in tree.free, f"{tree} is no given value")
        # A prime keeps the other free names from being captured until `parse` removes it.
        others = sorted(frozenset().union(*[tree.free for tree in trees]) - set(written))
        primed = {other: name(other.rstrip("'") + "'") for other in others}
        named.parameters += tuple(sorted({node.head for node in primed.values()}))
        main, *values = [substitute(tree, primed) for tree in trees]
        unknown = Node("call", (named, 0), *map(name, written))
        for equation, value in zip(equations[1:], values, strict=True):
            give(named, equation.left, value)
        if named.kind == "function" and not is_linear(main, named):
            named.polynomial = replace(main, unknown, name("#value"))
            return
        read, padding = relation(main, written, named), (0,) * (len(named.parameters) - named.arity)
        moving = 0 if named.kind in ("sequence", "twosided") else len(written)
        for shift in read.terms:
            require(not any(shift[:moving] + shift[moving + 1 :]), f"{named} has a stray shift")
        terms = {(*shift[:-1], *padding, shift[-1]): c for shift, c in read.terms.items()}
        named.equation = Relation(named.parameters, terms, read.rest)

    def parse(self, node: Node, variables: Collection[str]) -> Node:
        """The finished tree of a formula whose domain has these variables."""
        node = self.resolve(node, variables)
        node = substitute(node, {key: name(key[:-1]) for key in node.free if key.endswith("'")})
        return without_index_orders(node)

    def resolve(self, node: Node, bound: Collection[str]) -> Node:
        if node.op == "name" and node.head in self.lets and node.head not in bound:
            return node if self.lets[node.head][0] else self.expand(node.head, [], bound)
        if node.polynomial and node.free.isdisjoint(self.lets):
            return node
        inner = {*bound, node.head} if node.op in BINDERS else bound
        args = [self.resolve(arg, bound if i else inner) for i, arg in enumerate(node.args)]
        if node.op != "call":
            return Node(node.op, node.head, *args)
        title, primes = node.head
        if not primes and title in self.lets:
            return self.expand(title, args, bound)
        if not primes and title == "diff" and len(args) in (2, 3):
            return Node("diff", None, *[*args, number(1)][:3])
        if not primes and PRIMITIVES.get(title) == len(args):
            inside = any(named.trusted for named in self.named.values())
            require(inside or title != "loose_log", "loose_log is for the prelude alone")
            return Node(title, None, *args)
        named = self.named.get(title)
        if named is None or (named.trusted and named.arity != len(args)):
            named = prelude(title, len(args))
        require(len(args) == named.arity, f"{title} takes {named.arity} arguments")
        self.used.add(title)
        return Node("call", (named, primes), *args, *map(name, named.parameters[named.arity :]))

    def expand(self, title: str, args: list[Node], bound: Collection[str]) -> Node:
        parameters, body = self.lets[title]
        require(len(args) == len(parameters), f"{title} takes {len(parameters)} arguments")
        self.used.add(title)
        shadowed = frozenset(key for key in (*bound, *parameters) if key in self.lets)
        if (title, shadowed) not in self.bodies:
            self.bodies[title, shadowed] = self.resolve(body, shadowed)
        return substitute(self.bodies[title, shadowed], dict(zip(parameters, args, strict=True)))


def give(named: Named, call: Node, value: Node) -> None:
    plain = call.args[1:] == tuple(map(name, named.parameters[1 : named.arity]))
    require(call.op == "call" and call.head[0] == named.title and plain, f"{call} takes no value")
    index, other = whole(call.args[0]), call.head[1]
    if named.kind not in ("sequence", "twosided"):
        index, other = other, index
    require(other == 0 and index not in named.given, f"{call} cannot be given a value here")
    named.given[index] = value


def is_linear(equation: Node, named: Named) -> bool:
    try:
        linear(equation, lambda node: node.op == "call" and node.head[0] is named)
    except Invalid:
        return False
    return True


def replace(node: Node, call: Node, value: Node) -> Node:
    if node == call:
        return value
    if not occurs(node, lambda inner: inner.op == "call" and inner.head[0] is call.head[0]):
        return node
    require(node.op in ("+", "*", "^", "neg"), f"the equation is no polynomial in {call}")
    return Node(node.op, None, *[replace(arg, call, value) for arg in node.args])


def is_whole(node: Node) -> bool:
    """Whether its form shows that it is an integer wherever it is a rational number."""
    if node.op in ("+", "*", "neg"):
        return all(map(is_whole, node.args))
    rounded = node.op == "floor" or (node.op == "call" and node.head[0].title == "ceiling")
    return rounded or node.op in ("name", "number")


@lru_cache(MEMO)
def without_index_orders(node: Node) -> Node:
    """By Taylor's formula, `diff(E(x), x, n)` is `n! * coeff(E(x + t), t, n)`."""
    if node.polynomial:
        return node
    args = [without_index_orders(arg) for arg in node.args]
    if node.op != "diff":
        return Node(node.op, node.head, *args)
    body, x, order = args
    require(x.op == "name", f"cannot differentiate by {x}")
    if not order.free:
        return Node("diff", None, *args)
    require(is_whole(order), f"the order {order} may be a fraction")  # `coeff` would give 0
    t = max(body.free | {"t"}, key=lambda key: (len(key), key)) + "_"
    moved = substitute(body, {x.head: x + name(t)})
    one = Node("diff", None, x, x, number(1))  # which has no value if `x` is an index
    return one * Node("factorial", None, order) * Node("coeff", t, moved, order)


@cache
def prelude_lines() -> dict[str, list[str]]:
    with open(os.path.join(os.path.dirname(__file__), "prelude.txt"), encoding="ascii") as file:
        text = re.sub(r"#.*", "", file.read())
    lines: dict[str, list[str]] = {}
    for match in re.finditer(r"^\w+ (\w+).*(?:\n .*)*", text, re.MULTILINE):
        lines.setdefault(match[1], []).append(match[0])
    return lines


def built_in(title: str) -> bool:
    return title in PRIMITIVES or title in FORMS or title in prelude_lines()


@cache
def prelude(title: str, arity: int) -> Named:
    """Reads an entry when it is first used. The top of prelude.txt explains its keywords."""
    scope, named = Scope(), None
    for line in prelude_lines().get(title, []):
        parser = Parser(line)
        keyword, (_, parameters) = parser.word(), parser.signature()
        if len(parameters) != arity:
            continue
        if named is None:
            named = scope.named[title] = Named(title, parameters, arity, True)
        assert parameters == named.parameters, "another name would be read as a generic parameter"
        parser.expect(":")
        equations = parser.several(parser.equation)
        left, right = (scope.resolve(side, ()) for side in (equations[0].left, equations[0].right))
        guards = tuple(larger - smaller for larger, smaller in equations[0].bounds)
        if keyword == "let":
            named.cases.append((guards, right))
        elif keyword == "slope":
            named.slope = right
        elif keyword == "taylor":
            named.taylor = right
        elif keyword == "rule":
            rule = relation(left - right, parameters, named)
            named.rules.append(Relation(parameters, rule.terms, rule.rest, guards))
        elif named.taylor:
            named.kind = keyword
            named.equation = Relation(parameters, {(0,) * arity + (1,): number(1)}, -right)
        else:
            named.kind = keyword
            scope.describe(named, equations)
    if named is None:
        raise Invalid(f"no function {title} of {arity} arguments is defined")
    return named
