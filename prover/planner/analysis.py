"""The walk over a claim and the definitions that it uses."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from prover.language import Claim, Recursion, tree
from prover.language.tree import Expr
from prover.planner import binders, calls, shapes
from prover.planner.context import Context
from prover.planner.powers import power
from prover.planner.shapes import Kind, Shape
from prover.planner.steps import Plan


def plan(claim: Claim) -> Plan:
    """The closure steps that build LHS - RHS of `claim`."""
    expanded = claim.expanded
    context = Context({index.name for index in expanded.indices}, set(claim.near))
    analysis = _Analysis(context)
    # A definition comes after those that it uses.
    for recursion in expanded.recursions.values():
        analysis.define(recursion)
    sides = expanded.left, expanded.right
    difference = tree.Add(expanded.left.at, sides, (False, True))
    shape = shapes.add(difference, [analysis.shape(side) for side in sides])
    root = shape.step()
    if root.children:
        root = replace(root, rule="difference" if shape.below == 1 else "cleared denominators")
    degree = context.degree
    return Plan(root if degree else replace(root, bound=None), degree or 1, shape.outside)


class _Analysis:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._domain = context.indices | context.series
        self._defined: dict[str, tuple[Recursion, Shape, int]] = {}
        self._defining: str | None = None

    def shape(self, node: Expr) -> Shape:
        context = self._context
        match node:
            case tree.Number():
                return Shape("constant", node, Kind.CONSTANT, 1, degree=0)
            case tree.Name(name=name):
                if name in context.indices or name in context.series:
                    return Shape("variable", node, Kind.RATIONAL, 1, frozenset((name,)), degree=1)
                if name == "I":
                    context.adjoin(name, 2)
                return Shape("constant", node, Kind.CONSTANT, 1, degree=0)
            case tree.Add():
                return shapes.add(node, [self.shape(term) for term in node.terms])
            case tree.Multiply():
                return self._product(node)
            case tree.Power():
                return power(context, node, self.shape(node.base), self.shape(node.exponent))
            case tree.Call():
                return self._call(node, [self.shape(argument) for argument in node.arguments])
            case tree.Negate():
                shape = shapes.multiply(node, (self.shape(node.operand),))
                shape.rule = "negation"
                return shape
            case tree.Ranged():
                variables = context.series if node.kind == "integral" else context.indices
                body = self._bound(node.body, node.variable.name, variables)
                ends = [self.shape(end) for end in tree.children(node)[1:]]
                return binders.ranged(context, node, body, ends)
            case tree.Coeff():
                body = self._bound(node.body, node.variable.name, context.series)
                return binders.coefficient(context, node, body, self.shape(node.power))
            case tree.Diff():
                order = self.shape(node.order) if node.order else None
                return binders.derivative(context, node, self.shape(node.body), order)
            case tree.Hyper():
                return calls.hyper(context, node, [self.shape(a) for a in tree.children(node)])

    def _bound(self, body: Expr, variable: str, variables: set[str]) -> Shape:
        """The shape of `body` with `variable` among `variables`, hiding any outer one."""
        context = self._context
        outer = context.indices, context.series
        context.indices, context.series = (
            names | {variable} if names is variables else names - {variable} for names in outer
        )
        shape = self.shape(body)
        context.indices, context.series = outer
        return shape

    def _product(self, node: tree.Multiply) -> Shape:
        factors = []
        for factor, divided in zip(node.factors, node.divided, strict=True):
            shape = self.shape(factor)
            if divided:
                is_series = self._context.has_series(shape)
                shape = shapes.invert(shapes.reciprocal(factor), shape, is_series)
            factors.append(shape)
        shape = shapes.multiply(node, factors)
        if shape.below != 1:
            shape.rule = "quotient"
        if shape.kind == Kind.LOGARITHMIC and sum(map(self._context.has_series, factors)) > 1:
            shape.kind = Kind.GENERAL
        return shape

    def _call(self, node: tree.Call, arguments: Sequence[Shape]) -> Shape:
        if node.name == self._defining:
            # Order 0, so that the order of the whole equation is that of its inhomogeneous part.
            return Shape("unknown", node, Kind.UNKNOWN, 0, arguments[0].variables)
        if node.name not in self._defined:
            return calls.built_in(self._context, node, arguments)
        recursion, defined, degree = self._defined[node.name]
        # The algebraic constants of a definition may differ with its parameters.
        self._context.adjoin((node.name, node.arguments[1:]), degree)
        if recursion.kind == "sequence":
            shape = calls.sequence(self._context, node, arguments, defined.order)
        else:
            shape = calls.series(self._context, node, arguments, defined.order, place=0)
        hidden = recursion.free & self._domain
        if hidden or any(argument.variables for argument in arguments[1:]):
            # A definition gives no rule for its parameters.
            shape.variables |= hidden
            shape.kind, shape.order, shape.degree = Kind.GENERAL, None, None
        elif defined.kind == Kind.ALGEBRAIC and not shape.outside:
            key = node.name, node.arguments
            if shape.variables:
                shape.kind = Kind.ALGEBRAIC
                shape.radicals = arguments[0].radicals | {(key, recursion.degree)}
            else:
                self._context.adjoin(key, recursion.degree)
        if defined.outside and not shape.outside:
            if arguments[0].variables:
                shape.outside = defined.outside
            shape.order = None
        return shape

    def define(self, recursion: Recursion) -> None:
        outer, equation = self._context, recursion.equation
        context = self._context = Context(outer.indices, outer.series)
        is_sequence = recursion.kind == "sequence"
        difference = tree.Add(equation.at, (equation.left, equation.right), (False, True))
        self._defining = recursion.name
        variables = context.indices if is_sequence else context.series
        whole = self._bound(difference, recursion.variable, variables)
        self._defining = None
        values = [self.shape(value) for value in recursion.values.values()]
        self._context = outer
        known = list(_known_parts(whole))
        own_order = recursion.orders[-1] - (recursion.orders[0] if is_sequence else 0)
        is_algebraic = recursion.degree > 1
        order = recursion.degree if is_algebraic else shapes.plus(own_order, whole.bound)
        shape = Shape("", difference, Kind.GENERAL, order if order != 0 else 1)
        shape.outside = whole.outside
        coefficients = [part for part, is_coefficient in known if is_coefficient or is_algebraic]
        worst = max(coefficients, key=lambda part: part.kind, default=None)
        if worst and worst.kind > Kind.ALGEBRAIC and not whole.outside:
            shape.outside = worst.blame("a coefficient of the equation is not algebraic").outside
        if shape.outside or whole.below != 1 or (worst and worst.kind > Kind.RATIONAL):
            shape.order = None
        elif context.degree is None or any(value.order is None for value in values):
            shape.order = None  # they may hold algebraic constants of unknown degree
        elif is_algebraic:
            shape.kind = Kind.ALGEBRAIC
        self._defined[recursion.name] = recursion, shape, context.degree or 1


def _known_parts(shape: Shape) -> Iterator[tuple[Shape, bool]]:
    """The largest parts of an equation without the unknown, and whether they multiply it."""
    for child in shape.children:
        if child.kind == Kind.UNKNOWN:
            yield from _known_parts(child)
        else:
            yield child, isinstance(shape.node, tree.Multiply)
