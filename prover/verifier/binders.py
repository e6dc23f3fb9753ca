"""Generators for sums, products, coefficients and integrals, and how lemmas apply to them."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from .algebra import Value
from .failures import Unable
from .parser import Parser, parse
from .symbols import Parameter, Symbol
from .syntax import Node, lift, substitute

if TYPE_CHECKING:
    from .context import Context, Names

lifted = lru_cache(maxsize=1024)(lift)


class Instance(NamedTuple):
    """A binder's template with the values of its arguments."""

    template: Node
    args: tuple[Value, ...]

    def names(self) -> dict[str, Value]:
        return {f"#{i}": value for i, value in enumerate(self.args)}

    def text(self, show: Callable[[Value], str]) -> str:
        leaves = {}
        for key, value in self.names().items():
            negative = show(value).startswith("-")
            node = parse(show(-value if negative else value), Parser.expression)
            leaves[key] = -node if negative else node
        return str(substitute(self.template, leaves))

    def has_lemma(self, context: Context) -> bool:
        return any(lemma.match(context, self) is not None for lemma in context.lemmas)

    def by_lemma(self, context: Context) -> Value | None:
        for lemma in context.lemmas:
            if (point := lemma.match(context, self)) is not None:
                return lemma.rewrite(context, point)
        return None

    def under_lemma(self, context: Context) -> Value | None:
        """As `by_lemma`, or a generator where a relation shows that it is defined."""
        if (value := self.by_lemma(context)) is not None:
            return value
        shown = any(lemma.defines(context, self) for lemma in context.lemmas)
        return self.generator(context, Opaque) if shown else None

    def generator(self, context: Context, kind: Callable[[Instance], Bound]) -> Value:
        return context.ring.generator(self, lambda: kind(self)).value


def instance(context: Context, node: Node, names: Names) -> Instance:
    template, arguments = lifted(node)
    return Instance(template, tuple([context.value(arg, names).expanded() for arg in arguments]))


class Bound(Symbol):
    """As it stands, the generator for a binder of a series variable."""

    def __init__(self, whole: Instance) -> None:
        super().__init__(*whole.args)
        self.instance = whole

    def text(self, show: Callable[[Value], str]) -> str:
        return self.instance.text(show)

    def require_derivative(self, context: Context, by: Symbol) -> None:
        """Raises unless the body has a derivative by this parameter: `x^a` has none by `a`."""
        template = self.instance.template
        inner, names = context.inside(template.head, self.instance.names())
        inner.diff(inner.value(template.args[0], names), by)

    def require_plain_poles(self, context: Context) -> None:
        """Raises if it may have a pole that `orders` misses. Only the terms of a sum can."""

    def higher(self, context: Context, by: tuple[Symbol, ...]) -> Value:
        if isinstance(by[-1], Parameter):
            self.require_derivative(context, by[-1])
        for lemma in context.lemmas:
            if (value := lemma.derivative(context, self, by)) is not None:
                return value
        return super().higher(context, by)


class Opaque(Bound):
    """A sum that a lemma shows to be defined. Its terms have not been read."""

    def require_derivative(self, context: Context, by: Symbol) -> None:
        if self.support & context.ring.near:
            raise Unable(f"{self.text(context.ring.show)} may have no derivative by a parameter")
