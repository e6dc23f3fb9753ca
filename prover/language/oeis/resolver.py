"""Give each name in a formula its meaning, and collect the definitions that this takes."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from prover.language import tree
from prover.language.names import ARITIES
from prover.language.oeis import brackets, nodes, references, support
from prover.language.oeis.auxiliaries import Auxiliary
from prover.language.oeis.clearing import cleared
from prover.language.oeis.formula import NotUnderstoodError, References
from prover.language.oeis.nodes import AT, X
from prover.language.oeis.parser import parse
from prover.language.oeis.spelling import FUNCTIONS
from prover.language.printer import show
from prover.language.tree import Expr

SERIES_VARIABLES = frozenset("xztq")
Scope = Mapping[str, Expr]

_CONSTANTS: dict[str, Expr] = {
    **dict.fromkeys(("Pi", "pi"), tree.Name(AT, "pi")),
    "I": tree.Name(AT, "I"),
    "e": nodes.call("exp", nodes.ONE),
}
_BY_COUNT = {("C", 2): "binomial", ("A007318", 2): "binomial", ("laguerre", 3): "assoc_laguerre"}


class Resolver:
    """For one formula. `outer` says what its index or its series variable stands for.

    `unknown` is its name for the entry's series. Each name that it defines ends in a tag.
    """

    def __init__(
        self,
        auxiliaries: Mapping[str, Auxiliary],
        outer: Scope,
        unknown: str | None,
        tags: Iterator[int],
        known: References,
    ) -> None:
        self.definitions: list[str] = []
        self.assumptions: list[str] = []
        self._auxiliaries, self._outer, self._unknown = auxiliaries, outer, unknown
        self._tags, self._known = tags, known
        self._is_series = X in outer.values()
        self._defined: dict[tuple[str, str], str] = {}
        self._open: list[str] = []

    def resolve(self, node: Expr, scope: Scope | None = None) -> Expr:
        """The expression in the identity language's own names."""
        scope = self._outer if scope is None else scope
        match node:
            case tree.Name():
                return scope.get(node.name) or self._name(node.name, scope)
            case tree.Call(arguments=(inner,)) if FUNCTIONS.get(node.name.lower()) == "reversion":
                return self._reversion(inner, scope)
            case tree.Call():
                arguments = tuple(self.resolve(argument, scope) for argument in node.arguments)
                return self._call(replace(node, arguments=arguments))
            case tree.Power(base=tree.Name(name="e")) if "e" not in {*scope, *self._auxiliaries}:
                return nodes.call("exp", self.resolve(node.exponent, scope))
            case tree.Ranged():
                body = self.resolve(node.body, _binding(scope, node.variable))
                upper = self.resolve(node.upper, scope) if node.upper else None
                node = replace(node, body=body, lower=self.resolve(node.lower, scope), upper=upper)
                is_numeric = not tree.free_names(body) & SERIES_VARIABLES - {node.variable.name}
                is_open = not upper and node.kind == "sum"
                return support.bounded(node) if is_open and is_numeric else node
            case tree.Coeff():
                body = self.resolve(node.body, _binding(scope, node.variable))
                return replace(node, body=body, power=self.resolve(node.power, scope))
            case tree.Diff():
                if not isinstance(variable := self.resolve(node.variable, scope), tree.Name):
                    raise NotUnderstoodError("the derivative is not by a variable")
                return replace(node, body=self.resolve(node.body, scope), variable=variable)
        return nodes.mapped(node, lambda child: self.resolve(child, scope))

    def _name(self, name: str, scope: Scope) -> Expr:
        if auxiliary := self._auxiliaries.get(name):
            parameters = self._parameters(auxiliary)
            if not parameters:
                return tree.Name(AT, self._define(name))
            if X in scope.values() and len(parameters) == 1 and parameters[0] in SERIES_VARIABLES:
                return nodes.call(self._define(name), X)
        elif name == self._unknown and not self._open:
            return nodes.call("A", X)
        elif name in _CONSTANTS:
            return _CONSTANTS[name]
        raise NotUnderstoodError(f"`{name}` is not defined")

    def _call(self, node: tree.Call) -> Expr:
        name, count = node.name, len(node.arguments)
        if node.primes:
            if node.arguments != (X,):
                raise NotUnderstoodError(f"the derivative of `{name}` is not understood")
            order = nodes.number(node.primes) if node.primes > 1 else None
            return tree.Diff(AT, self._call(replace(node, primes=0)), X, order)
        auxiliary = self._auxiliaries.get(name)
        if auxiliary and count == len(self._parameters(auxiliary)):
            return replace(node, name=self._define(name))
        if name == self._unknown and count == 1 and not self._open:
            return replace(node, name="A")
        if name == "a" and count == 1 and not self._is_series and not self._open:
            return node
        if re.fullmatch(r"A\d{6}", name) and count == 1:
            is_series = "x" in tree.free_names(node.arguments[0])  # no term has such an index
            return replace(node, name=self._refer(name, "gf" if is_series else "term"))
        meant = FUNCTIONS.get(name.lower(), name)
        meant = _BY_COUNT.get((meant, count), meant)
        if count in ARITIES.get(meant, ()):
            return replace(node, name=meant)
        raise NotUnderstoodError(f"`{name}` with {count} argument{'s' * (count > 1)} is not known")

    def _parameters(self, auxiliary: Auxiliary) -> tuple[str, ...]:
        """A series is a function of its variable, even if that is not written."""
        variables = [name for name, node in self._outer.items() if node == X]
        variables += re.findall(r"(?<![A-Za-z])x\b", auxiliary.body)
        return auxiliary.parameters or tuple(variables[:1])

    def _fresh(self, name: str) -> str:
        return f"{'AA' if name == 'A' else name}_{next(self._tags)}"  # `A_1` is an entry's series

    def _refer(self, number: str, kind: str) -> str:
        if (number, kind) not in self._defined:
            defined = self._defined[number, kind] = self._fresh(number)
            statements, assumed = references.define(number, defined, kind, self._known)
            self.definitions += statements
            self.assumptions += [assumed] if assumed else []
        return self._defined[number, kind]

    def _reversion(self, inner: Expr, scope: Scope) -> Expr:
        defined = self._fresh("reversion")
        inverse = nodes.call(defined, X)
        body = self.resolve(inner, {name: inverse for name in scope if scope[name] == X})
        if nodes.mentions(body, "A") or not nodes.mentions(body, defined):
            raise NotUnderstoodError("the reversion is not of a given series")
        self.definitions.append(
            f"function {defined}(x): {cleared(X, body, defined)}, {defined}(0) = 0"
        )
        return inverse

    def _define(self, name: str) -> str:
        auxiliary = self._auxiliaries[name]
        if auxiliary.kind in ("gf", "egf"):
            return self._refer(auxiliary.body, auxiliary.kind)
        if name in self._open[:-1]:
            raise NotUnderstoodError(f"the definition of `{name}` is circular")
        if (name, "own") not in self._defined:
            defined = self._defined[name, "own"] = self._fresh(name)
            self._open.append(name)
            statement = self._statement(auxiliary, defined)
            self.definitions.append(statement)
            self._open.pop()
        return self._defined[name, "own"]

    def _statement(self, auxiliary: Auxiliary, defined: str) -> str:
        parameters, scope = self._parameters(auxiliary), self._outer
        if len(parameters) == 1 and parameters[0] in SERIES_VARIABLES:
            scope = {name: node for name, node in scope.items() if node != X}
            parameters, scope = ("x",), scope | {parameters[0]: X}
        elif parameters:
            # What the body takes from outside would be looked up at the place of use.
            scope = {name: tree.Name(AT, name) for name in parameters}
        head = f"{defined}({', '.join(parameters)})" if parameters else defined
        texts = brackets.sides(auxiliary.body)
        sides = [self.resolve(parse(text, self._auxiliaries), scope) for text in texts]
        if auxiliary.kind == "value":
            if not any(defined in _names(side) for side in sides):
                return f"let {head} = {show(sides[0])}"
            sides.insert(0, nodes.call(defined, X))
        if parameters != ("x",) or len(sides) != 2:
            raise NotUnderstoodError(f"`{self._open[-1]}` is defined by a recursion of its own")
        return f"function {head}: {cleared(sides[0], sides[1], defined)}"


def _names(node: Expr) -> set[str]:
    return {part.name for part in tree.walk(node) if isinstance(part, tree.Call | tree.Name)}


def _binding(scope: Scope, variable: tree.Name) -> Scope:
    name = variable.name
    if any(name in tree.free_names(node) for other, node in scope.items() if other != name):
        raise NotUnderstoodError(f"`{name}` is used in two ways")
    return {**scope, name: variable}
