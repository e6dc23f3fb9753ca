"""Syntax trees, substitution in them, and their text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import lru_cache, partial
from math import prod
from typing import Any
from weakref import ref

from .failures import MAX_NODES, MEMO, Invalid, limit

# These bind the name `head` in their first argument. `series` is a sum that runs to infinity.
BINDERS = ("sum", "product", "series", "coeff", "integral")
ARITHMETIC = ("name", "number", "+", "*", "neg", "inv", "^")
NODES: dict[object, ref[Node]] = {}  # an entry goes when its node does


class Node:
    """`a - b` is `+(a, neg(b))` and `a/b` is `*(a, inv(b))`; `+` and `*` take many arguments.

    Equal trees are one object.
    """

    __slots__ = ("__weakref__", "args", "free", "head", "op", "polynomial", "size")
    op: str
    head: Any
    args: tuple[Node, ...]
    size: int
    free: frozenset[str]
    polynomial: bool  # then it has a value wherever its names have one

    def __new__(cls, op: str, head: Any = None, *args: Node) -> Node:
        key = op, head, args
        known = NODES.get(key)
        if known is not None and (node := known()) is not None:
            return node
        node = object.__new__(cls)
        size, free, polynomial = 1, frozenset([head] if op == "name" else ()), op in ARITHMETIC
        for arg in args:
            size, polynomial = size + arg.size, polynomial and arg.polynomial
            free = free | arg.free if free else arg.free
        if size > MAX_NODES:  # spares a call for each node
            limit(size, MAX_NODES, "the size of a formula")
        if op in BINDERS:
            free = (args[0].free - {head}).union(*[arg.free for arg in args[1:]])
        elif op in ("^", "inv"):
            polynomial = polynomial and args[-1].op == "number" and (op, args[0].head) != ("inv", 0)
        node.op, node.head, node.args = key
        node.size, node.free, node.polynomial = size, free, polynomial
        NODES[key] = ref(node, partial(NODES.pop, key))
        return node

    def __add__(self, other: Node | int) -> Node:
        if other == 0:
            return self
        return Node("+", None, self, other if isinstance(other, Node) else number(other))

    def __neg__(self) -> Node:
        return Node("neg", None, self)

    def __sub__(self, other: Node | int) -> Node:
        return self + -other

    def __mul__(self, other: Node) -> Node:
        return Node("*", None, self, other)

    def __truediv__(self, other: Node) -> Node:
        return self * Node("inv", None, other)

    def __pow__(self, other: Node) -> Node:
        return Node("^", None, self, other)

    def __str__(self) -> str:
        return show(self)


@lru_cache(256)
def number(value: int) -> Node:
    return Node("number", value) if value >= 0 else -Node("number", -value)


@lru_cache(256)
def name(text: str) -> Node:
    return Node("name", text)


def added(terms: Iterable[Node]) -> Node:
    zero = number(0)
    kept = [term for term in terms if term is not zero]
    return Node("+", None, *[zero] * (len(kept) < 2), *kept) if kept else zero


def fresh(text: str, taken: Iterable[str]) -> str:
    used = set(taken)
    while text in used:
        text = {"k": "j", "j": "i", "x": "t", "t": "s"}.get(text, text + "_")
    return text


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    """Replaces free names all at once, and renames a bound name that would capture."""
    if node.free.isdisjoint(values):
        return node
    if node.op == "name":
        return values[node.head]
    return substituted(node, tuple([pair for pair in values.items() if pair[0] in node.free]))


@lru_cache(MEMO)
def substituted(node: Node, pairs: tuple[tuple[str, Node], ...]) -> Node:
    values = dict(pairs)
    if node.op not in BINDERS:
        return Node(node.op, node.head, *[substitute(arg, values) for arg in node.args])
    body, *bounds = node.args
    inner = {key: values[key] for key in body.free - {node.head} if key in values}
    entering = frozenset().union(*[value.free for value in inner.values()])
    variable = fresh(node.head, entering | (body.free - {node.head}))
    body = substitute(body, {**inner, node.head: name(variable)})
    return Node(node.op, variable, body, *[substitute(bound, values) for bound in bounds])


def occurs(node: Node, test: Callable[[Node], bool]) -> bool:
    return test(node) or any(occurs(arg, test) for arg in node.args)


def linear(node: Node, unknown: Callable[[Node], bool]) -> tuple[list[tuple[Node, Node]], Node]:
    """Pairs (coefficient, unknown) and a rest that add up to `node`."""
    if unknown(node):
        return [(number(1), node)], number(0)
    parts = [linear(arg, unknown) for arg in node.args]
    inside = [i for i, (pairs, _) in enumerate(parts) if pairs]
    if not inside:
        return [], node
    if node.op == "+":
        return [pair for pairs, _ in parts for pair in pairs], added(rest for _, rest in parts)
    if node.op not in ("*", "neg") or len(inside) > 1:
        raise Invalid(f"{node} is not linear in its unknowns")
    pairs, rest = parts[inside[0]]
    before, after = node.args[: inside[0]], node.args[inside[0] + 1 :]

    def scaled(part: Node) -> Node:
        factors = (*before, *after) if part is number(1) else ()
        return factors[0] if len(factors) == 1 else Node(node.op, None, *before, part, *after)

    # The other factors are read with the pairs, so a rest of 0 can do without them.
    return [(scaled(c), term) for c, term in pairs], rest if rest is number(0) else scaled(rest)


def constant(node: Node) -> Fraction:
    """The value of a sum or product of numbers."""
    if node.op == "number":
        return Fraction(node.head)
    if not node.polynomial or node.op in ("name", "^"):
        raise Invalid(f"{node} is not a number")
    values = [constant(arg) for arg in node.args]
    if node.op in ("+", "*"):
        return Fraction(sum(values) if node.op == "+" else prod(values))
    return -values[0] if node.op == "neg" else 1 / values[0]


def whole(node: Node) -> int:
    value = constant(node)
    if value.denominator != 1:
        raise Invalid(f"{node} is not an integer")
    return int(value)


def lift(binder: Node) -> tuple[Node, tuple[Node, ...]]:
    """A binder as a template in `#0`, `#1`, ... and the arguments that fill it, bounds first.

    Each largest polynomial that is free of bound names is an argument, so that sums which
    differ by a substitution have one template.
    """
    arguments: list[Node] = [] if binder.op == "sum" else list(binder.args[1:])

    def abstract(node: Node, bound: dict[str, str]) -> Node:
        if node.polynomial and node.free.isdisjoint(bound):
            arguments.append(node)
            return name(f"#{len(arguments) - 1}")
        if node.op == "name":
            return name(bound[node.head])
        if node.op == "^" and node.args[1].op == "number":
            return abstract(node.args[0], bound) ** node.args[1]
        if node.op in BINDERS:
            return bind(node, bound, [abstract(arg, bound) for arg in node.args[1:]])
        return Node(node.op, node.head, *[abstract(arg, bound) for arg in node.args])

    def bind(node: Node, bound: dict[str, str], limits: list[Node]) -> Node:
        variable = fresh("x" if node.op in ("coeff", "integral") else "k", bound.values())
        body = abstract(node.args[0], {**bound, node.head: variable})
        return Node(node.op, variable, body, *limits)

    ends = [name(f"#{i}") for i in range(len(arguments))]
    template = bind(binder, {}, ends or [abstract(end, {}) for end in binder.args[1:]])
    return template, tuple(arguments)


PRECEDENCE = {"+": 0, "*": 1, "inv": 1, "neg": 2, "^": 3}


def show(node: Node, level: int = 0) -> str:
    """Text that parses to the same tree; in brackets if it binds less tightly than `level`."""
    op, args = node.op, node.args
    if op == "+":
        rest = [
            f" - {show(a.args[0], 1)}" if a.op == "neg" else f" + {show(a, 1)}" for a in args[1:]
        ]
        text = show(args[0], 1) + "".join(rest)
    elif op == "*":
        rest = [f"/{show(a.args[0], 3)}" if a.op == "inv" else f"*{show(a, 3)}" for a in args[1:]]
        text = show(args[0], 2) + "".join(rest)
    elif op == "^":
        text = f"{show(args[0], 4)}^{show(args[1], 4)}"
    elif op in ("neg", "inv"):
        text = ("-" if op == "neg" else "1/") + show(args[0], 3)
    else:
        return show_atom(node, [show(arg) for arg in args])
    return f"({text})" if PRECEDENCE[op] < level else text


def show_atom(node: Node, args: list[str]) -> str:
    op, head = node.op, node.head
    if op in ("name", "number", "constant"):
        return str(head)
    if op == "coeff":
        return f"coeff({args[0]}, {head}, {args[1]})"
    if op in BINDERS:
        low, high = {"series": (args[1], "inf"), "integral": ("0", args[1])}.get(op, args[1:])
        return f"{'sum' if op == 'series' else op}({args[0]}, {head} = {low}..{high})"
    if op not in ("call", "hyper"):
        return f"{op}({', '.join(args)})"
    target, primes = head[0], "'" * head[1]
    if op == "hyper":
        upper, lower = ", ".join(args[:target]), ", ".join(args[target:-1])
        return f"hyper{primes}([{upper}], [{lower}], {args[-1]})"
    return f"{target}{primes}({', '.join(args[: getattr(target, 'arity', None)])})"
