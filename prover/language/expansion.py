"""Name resolution: expand lets, rename bound variables, and collect what a claim uses."""

from collections.abc import Iterable
from typing import NamedTuple

from prover.language import limits, tree
from prover.language.claims import Recursion
from prover.language.names import CONSTANTS
from prover.language.printer import show, show_name
from prover.language.problems import LanguageError
from prover.language.recursions import analyse
from prover.language.scope import Scope, broken_definition, recursive_let
from prover.language.tree import Expr, Name


class _Binding(NamedTuple):
    """What a name stands for. Arguments are shared, so their cost is counted at each use."""

    node: Expr
    size: int = 1
    height: int = 0


_Environment = dict[str, _Binding]


class Expander:
    """Expands the expressions of one statement, and the recursions that they call."""

    def __init__(
        self, scope: Scope, at: tree.Position, indices: Iterable[str] = (), near: Iterable[str] = ()
    ) -> None:
        self.used: set[str] = set()
        self.free: set[str] = set()
        self.recursions: dict[str, Recursion] = {}
        self.has_borrowed = False
        self._scope = scope
        self._at = at
        self._discrete = set(indices)
        self._domain = self._discrete | set(near)
        self._bound: list[str] = []
        self._open: list[str] = []
        self._inside: tree.RecursionStatement | None = None
        self._size = 0
        self._deepest = 0

    def expand(self, node: Expr) -> Expr:
        return self._expand(node, {}, 1)

    def recursion(self, statement: tree.RecursionStatement, depth: int = 1) -> None:
        """Expand and check a definition in the scope where it stands, not that of its caller."""
        outer = self.free, self._bound, self._discrete, self._open, self._inside
        self.free, self._bound, self._discrete = set(), [], self._discrete & self._domain
        self._open, self._inside = [], statement
        variables = [self._rename(parameter) for parameter in statement.parameters]
        names = {p.name: _Binding(v) for p, v in zip(statement.parameters, variables, strict=True)}
        if statement.keyword == "sequence":
            self._discrete.add(variables[0].name)
        equations = [
            tree.Equation(e.at, *self._all((e.left, e.right), names, depth))
            for e in (statement.equation, *statement.values)
        ]
        recursion = analyse(statement, variables, equations, frozenset(self.free))
        self.recursions[recursion.name] = recursion
        self.free, self._bound, self._discrete, self._open, self._inside = outer

    def _spend(self, size: int, depth: int) -> None:
        self._size += size
        if self._size > limits.EXPANDED_NODES:
            message = f"with lets expanded, the statement has over {limits.EXPANDED_NODES:,} parts"
            raise LanguageError("limit", self._at, message)
        if depth > self._deepest:
            self._deepest = depth
            if depth > limits.DEPTH:
                message = f"with its definitions, the statement is nested over {limits.DEPTH} deep"
                raise LanguageError("limit", self._at, message)

    def _all(self, nodes: Iterable[Expr], names: _Environment, depth: int) -> tuple[Expr, ...]:
        return tuple([self._expand(node, names, depth) for node in nodes])

    def _expand(self, node: Expr, names: _Environment, depth: int) -> Expr:
        # The common kinds come before the `match`, which is slow on classes.
        if isinstance(node, Name):
            return self._name(node, names, depth)
        self._spend(1, depth)
        depth += 1
        if isinstance(node, tree.Number):
            return node
        if isinstance(node, tree.Multiply):
            return tree.Multiply(node.at, self._all(node.factors, names, depth), node.divided)
        if isinstance(node, tree.Add):
            return tree.Add(node.at, self._all(node.terms, names, depth), node.subtracted)
        if isinstance(node, tree.Power):
            base = self._expand(node.base, names, depth)
            return tree.Power(node.at, base, self._expand(node.exponent, names, depth))
        match node:
            case tree.Call():
                return self._call(node, names, depth)
            case tree.Negate():
                return tree.Negate(node.at, self._expand(node.operand, names, depth))
            case tree.Ranged():
                body, variable = self._body(node, names, depth)
                lower = self._expand(node.lower, names, depth)
                upper = node.upper and self._expand(node.upper, names, depth)
                self.has_borrowed |= node.reversible
                return tree.Ranged(
                    node.at, node.kind, body, variable, lower, upper, node.reversible
                )
            case tree.Coeff():
                body, variable = self._body(node, names, depth)
                return tree.Coeff(node.at, body, variable, self._expand(node.power, names, depth))
            case tree.Diff():
                return self._diff(node, names, depth)
            case tree.Hyper():
                lists = self._all(node.upper, names, depth), self._all(node.lower, names, depth)
                return tree.Hyper(node.at, *lists, self._expand(node.argument, names, depth))

    def _name(self, node: Name, names: _Environment, depth: int) -> Expr:
        name = node.name
        if binding := names.get(name):
            self._spend(binding.size, depth + binding.height)
            if isinstance(binding.node, Name):
                return Name(node.at, binding.node.name)
            return binding.node
        self._spend(1, depth)
        if self._sees_constant(name):
            if name in self._scope.broken_constants:
                raise broken_definition(name, node.at, self._scope.broken_constants[name])
            let = self._scope.statements.get(name)
            if isinstance(let, tree.LetStatement) and not let.parameters:
                if name in self._open:
                    raise recursive_let(name, node.at)
                self.used.add(name)
                self._open.append(name)
                body = self._expand(let.body, names, depth + 1)
                self._open.pop()
                return body
        if name not in CONSTANTS:
            self.free.add(name)
        return node

    def _sees_constant(self, name: str) -> bool:
        """Whether a `let` of this name, if there is one, applies here."""
        if not self._inside:
            return name not in self._domain
        definition = self._scope.definitions.get(name)
        line = definition.line if definition else self._scope.broken_constants.get(name)
        return line is not None and line < self._inside.at.line

    def _call(self, node: tree.Call, names: _Environment, depth: int) -> Expr:
        target = self._scope.statements.get(node.name)
        if target:
            self.used.add(node.name)
        if isinstance(target, tree.LetStatement):
            inner = dict(names)
            for parameter, argument in zip(target.parameters, node.arguments, strict=True):
                inner[parameter.name] = self._argument(argument, names, depth)
            return self._expand(target.body, inner, depth)
        if target and target is not self._inside:
            if node.name not in self.recursions:
                self.recursion(target, depth)
            self.free |= self.recursions[node.name].free
        arguments = self._all(node.arguments, names, depth)
        self.has_borrowed |= node.symmetric
        return tree.Call(node.at, node.name, arguments, node.primes, node.postfix, node.symmetric)

    def _argument(self, node: Expr, names: _Environment, depth: int) -> _Binding:
        size, deepest = self._size, self._deepest
        self._deepest = depth
        expanded = self._expand(node, names, depth)
        height, self._deepest = self._deepest - depth, deepest
        return _Binding(expanded, self._size - size, height)

    def _rename(self, variable: Name) -> Name:
        number = self._bound.count(variable.name)
        self._bound.append(variable.name)
        return Name(variable.at, f"{variable.name}#{number}")

    def _body(
        self, node: tree.Ranged | tree.Coeff, names: _Environment, depth: int
    ) -> tuple[Expr, Name]:
        variable = self._rename(node.variable)
        if isinstance(node, tree.Ranged) and node.kind != "integral":
            self._discrete.add(variable.name)
        body = self._expand(node.body, {**names, node.variable.name: _Binding(variable)}, depth)
        self._discrete.discard(variable.name)
        self._bound.pop()
        return body, variable

    def _diff(self, node: tree.Diff, names: _Environment, depth: int) -> Expr:
        body, variable = self._all((node.body, node.variable), names, depth)
        if not isinstance(variable, Name) or variable.name in CONSTANTS:
            message = f"cannot differentiate by `{show(variable)[:60]}`, which is not a variable"
            raise LanguageError("derivative", node.variable.at, message)
        if variable.name in self._discrete:
            message = f"cannot differentiate by `{show_name(variable.name)}`, an integer index"
            raise LanguageError("derivative", node.variable.at, message)
        order = node.order and self._expand(node.order, names, depth)
        return tree.Diff(node.at, body, variable, order)
