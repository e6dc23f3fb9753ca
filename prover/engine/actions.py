"""Shifts and derivatives, by what they do to the generators of the normal form."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

from prover.records import record
from prover.verifier.algebra import Value
from prover.verifier.binders import Bound, Instance
from prover.verifier.context import Context
from prover.verifier.factorials import Gamma, gamma
from prover.verifier.failures import Unable
from prover.verifier.functions import Function
from prover.verifier.goals import Goal
from prover.verifier.powers import Power, power
from prover.verifier.sequences import Term
from prover.verifier.sums import Sum
from prover.verifier.symbols import Derivative, Symbol, Variable
from prover.verifier.syntax import Node, name, substitute

MAX_GENERATORS = 80
MAX_DERIVATIVE = 24  # above the order of any lemma's equation


class NotClosed(Unable):
    """The images of an element do not stay in a space of finite dimension."""


class Action(ABC):
    def __init__(self, context: Context, variables: Sequence[Symbol], *key: int) -> None:
        self.context, self.variables = context, variables
        self.moving = sum([variable.field for variable in variables])
        self.images: dict[Symbol, Value] = context.remember(("images", self.moving, key), dict)

    def image(self, symbol: Symbol) -> Value:
        if symbol not in self.images:
            self.images[symbol] = self.compute(symbol)
        return self.images[symbol]

    @abstractmethod
    def compute(self, symbol: Symbol) -> Value: ...


class Shift(Action):
    def __init__(self, goal: Goal, context: Context, steps: Mapping[str, int]) -> None:
        self.indices = [n for n in context.indices if n.name in steps]
        super().__init__(context, self.indices, *[steps[n.name] for n in self.indices])
        self.goal, self.steps = goal, steps

    def compute(self, symbol: Symbol) -> Value:
        context = self.context
        if all(map(self.is_linear, symbol.args)):  # the usual case needs no detour through text
            args = [self.moved(arg) for arg in symbol.args]
            if isinstance(symbol, Gamma) and isinstance(value := gamma(context, *args), Value):
                return value
            if isinstance(symbol, Power):
                return power(context, *args)
            if isinstance(symbol, Term):
                return context.call(symbol.named, 0, args)
            if isinstance(symbol, Sum):
                whole = Instance(symbol.instance.template, tuple(args))
                return context.value(whole.template, whole.names())
        return context.value(shifted(formula(self.goal, context, symbol), self.steps))

    def is_linear(self, value: Value) -> bool:
        """Whether the shift only adds a number to it."""
        ring = self.context.ring
        return (
            not ring.reach(value.mask & ~ring.indices if value.line else value.mask) & self.moving
        )

    def moved(self, value: Value) -> Value:
        if not value.mask & self.moving:
            return value
        return value + sum([value.along(n.key) * self.steps[n.name] for n in self.indices])


class Derivation(Action):
    def compute(self, symbol: Symbol) -> Value:
        return self.context.diff(symbol.value, self.variables[0])


def formula(goal: Goal, context: Context, symbol: Symbol) -> Node:
    return context.remember((symbol, "formula"), lambda: goal.formula(symbol.text(goal.ring.show)))


def shifted(node: Node, steps: Mapping[str, int], times: int = 1) -> Node:
    return substitute(node, {n: name(n) + d * times for n, d in steps.items() if d * times})


def family(symbol: Symbol) -> object:
    """Generators of one family are mapped to combinations of each other."""
    if isinstance(symbol, Derivative):
        return family(symbol.inner)
    if isinstance(symbol, Term | Function):
        return symbol.named
    return symbol.instance.template if isinstance(symbol, Bound) else symbol


@record
class Closure:
    generators: list[Symbol]
    scalars: list[Symbol]  # the variables, and the constants that have to be coefficients


def close(context: Context, actions: Sequence[Action], values: Sequence[Value]) -> Closure:
    """All the symbols that the actions lead to.

    A constant stays a generator where it can, because the verifier cannot always tell whether a
    coefficient with constants in it vanishes.
    """
    ring, moving = context.ring, actions[0].moving if actions else 0
    found: dict[Symbol, None] = {}
    needed: list[Symbol] = []  # as coefficients, for the closure to be finite
    pending = list(values)
    while pending:
        value = pending.pop()
        for factor, exponent in value.factors.items():
            if exponent < 0 and len(factor) > 1:
                needed += ring.within(factor.mask)
        for symbol in ring.occurring(value):
            if symbol in found:
                continue
            found[symbol] = None
            if len(found) > MAX_GENERATORS:
                raise NotClosed(f"no recurrence or equation closes on {ring.show(symbol.value)}")
            if isinstance(symbol, Derivative) and len(symbol.by) > MAX_DERIVATIVE:
                raise NotClosed(
                    f"no differential equation is known for {ring.show(symbol.inner.value)}"
                )
            if symbol.relation:
                pending.append(symbol.relation[1])
                needed += ring.occurring(symbol.relation[1])
            if symbol.support & moving and not isinstance(symbol, Variable):
                for image in [action.image(symbol) for action in actions]:
                    pending.append(image)
                    needed += multipliers(context, symbol, image)
    constants = [s for s in needed if not s.support & moving and not s.relation]
    scalars = [s for s in found if s in constants or (isinstance(s, Variable) and not s.relation)]
    return Closure([symbol for symbol in found if symbol not in scalars], scalars)


def multipliers(context: Context, symbol: Symbol, image: Value) -> list[Symbol]:
    """The symbols in the coefficients of the symbol's own family, in its image."""
    ring = context.ring
    if isinstance(symbol, Gamma | Power):
        return [s for s in ring.occurring(image) if s is not symbol] * bool(
            image.mask & symbol.field
        )
    relatives = sum(s.field for s in ring.occurring(image) if family(s) == family(symbol))
    parts = image.part(1).collect(relatives) if relatives else {}
    below = image.part(-1)
    return [s for key, part in parts.items() if key for s in ring.occurring(part / below)]
