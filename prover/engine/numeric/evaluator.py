"""The value of an expression at one point."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from flint import acb, fmpq

from prover.engine.numeric import (
    calculus,
    discrete,
    elementary,
    poles,
    recursions,
    scalars,
    series,
    special,
)
from prover.engine.numeric.poles import Pole, Value, element
from prover.engine.numeric.scalars import ONE, ZERO, Context, UndefinedError, UnsureError
from prover.engine.numeric.series import Element, Series
from prover.language import Claim, Recursion, tree
from prover.language.tree import Expr

Environment = Mapping[str, Element]
_FUNCTIONS = discrete.FUNCTIONS | special.FUNCTIONS


class Evaluator:
    """Evaluates the expanded expressions of one claim, remembering sequences and series."""

    def __init__(self, claim: Claim, context: Context) -> None:
        self.context = context
        self.sequences: dict[Hashable, list[Element]] = {}
        self.expansions: dict[Hashable, Series] = {}
        # While a definition is being solved, this answers the calls of its own name.
        self.unknowns: dict[str, Callable[[tree.Call, Element], Element]] = {}
        self._recursions: Mapping[str, Recursion] = claim.expanded.recursions
        self._parameters = frozenset(claim.parameters)
        self._names: dict[int, frozenset[str]] = {}

    def value(self, node: Expr, names: Environment) -> Value:
        return _RULES[type(node)](self, node, names)

    def element(self, node: Expr, names: Environment) -> Element:
        value = _RULES[type(node)](self, node, names)
        if isinstance(value, Pole):
            raise UndefinedError
        return value

    def depends(self, node: Expr) -> frozenset[str]:
        """The names that `node` depends on, also through definitions."""
        if id(node) not in self._names:
            found = tree.free_names(node) - {"pi", "I"}
            if self._recursions:
                for part in tree.walk(node):
                    if isinstance(part, tree.Call) and part.name in self._recursions:
                        found |= self._recursions[part.name].free
            self._names[id(node)] = frozenset(found)
        return self._names[id(node)]

    @staticmethod
    def key(label: Hashable, used: Iterable[str], names: Environment) -> Hashable:
        """A key for what depends only on the names `used`; None unless they are all exact."""
        values = [names[name] for name in sorted(used)]
        exact = [(value.p, value.q) for value in values if isinstance(value, fmpq)]
        return (label, *exact) if len(exact) == len(values) else None

    def _number(self, node: tree.Number, _: Environment) -> Value:
        return fmpq(node.value)

    def _name(self, node: tree.Name, names: Environment) -> Value:
        if node.name in names:
            return names[node.name]
        return acb.pi() if node.name == "pi" else acb(0, 1)

    def _negate(self, node: tree.Negate, names: Environment) -> Value:
        return poles.multiply(self.value(node.operand, names), -ONE)

    def _add(self, node: tree.Add, names: Environment) -> Value:
        total: Element = ZERO
        for term, subtracted in zip(node.terms, node.subtracted, strict=True):
            value = self.element(term, names)
            if isinstance(total, Series) or isinstance(value, Series):
                total = series.subtract(total, value) if subtracted else series.add(total, value)
            else:
                total = total - value if subtracted else total + value
        return total

    def _multiply(self, node: tree.Multiply, names: Environment) -> Value:
        self.context.tick()
        product = self.value(node.factors[0], names)
        for factor, divided in zip(node.factors[1:], node.divided[1:], strict=True):
            value = self.value(factor, names)
            product = poles.divide(product, value) if divided else poles.multiply(product, value)
        return product

    def _power(self, node: tree.Power, names: Environment) -> Value:
        context = self.context
        context.tick()
        base, exponent = self.value(node.base, names), self.element(node.exponent, names)
        if isinstance(base, Pole):
            return poles.raise_pole(context, exponent)
        if not isinstance(exponent, Series):
            return series.power(context, base, exponent)
        if not isinstance(base, Series) and scalars.is_zero(base):
            raise UnsureError
        return elementary.exp(context, series.multiply(exponent, elementary.log(context, base)))

    def _call(self, node: tree.Call, names: Environment) -> Value:
        self.context.tick()
        name = node.name
        arguments = [self.element(argument, names) for argument in node.arguments]
        if name in _FUNCTIONS:
            return _FUNCTIONS[name](self.context, arguments)
        if name in elementary.FUNCTIONS:
            return elementary.FUNCTIONS[name](self.context, arguments[0])
        if name in self.unknowns:
            return self.unknowns[name](node, arguments[0])
        if name in self._recursions:
            return recursions.value(self, self._recursions[name], node.primes, arguments, names)
        if not isinstance(arguments[0], fmpq) or self._parameters & self.depends(node):
            raise UnsureError
        return fmpq(arguments[0].floor() if name == "floor" else arguments[0].ceil())

    def _hyper(self, node: tree.Hyper, names: Environment) -> Value:
        upper = [self.element(a, names) for a in node.upper]
        lower = [self.element(b, names) for b in node.lower]
        return special.hyper(self.context, upper, lower, self.element(node.argument, names))

    def _ranged(self, node: tree.Ranged, names: Environment) -> Value:
        if node.upper is None:
            return calculus.infinite_sum(self, node, names)
        lower, upper = self.element(node.lower, names), self.element(node.upper, names)
        if node.kind == "integral":
            return calculus.integral(self, node, lower, upper, names)
        inner = dict(names)
        total: Value = ZERO if node.kind == "sum" else ONE
        for k in range(poles.integer(lower), poles.integer(upper) + 1):
            self.context.tick()
            inner[node.variable.name] = fmpq(k)
            if node.kind == "sum":
                total = series.add(element(total), self.element(node.body, inner))
            else:
                total = poles.multiply(total, self.value(node.body, inner))
        return total


_RULES: dict[type, Callable[[Evaluator, Any, Environment], Value]] = {
    tree.Number: Evaluator._number,
    tree.Name: Evaluator._name,
    tree.Negate: Evaluator._negate,
    tree.Add: Evaluator._add,
    tree.Multiply: Evaluator._multiply,
    tree.Power: Evaluator._power,
    tree.Call: Evaluator._call,
    tree.Hyper: Evaluator._hyper,
    tree.Ranged: Evaluator._ranged,
    tree.Coeff: calculus.coefficient,
    tree.Diff: calculus.derivative,
}
