"""The shape that the equation and the values of a `sequence` or `function` must have."""

from dataclasses import replace

from prover.language import limits, tree
from prover.language.claims import Recursion
from prover.language.linear import integer, linear
from prover.language.printer import show, show_name
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Name


def with_primes(statement: tree.RecursionStatement) -> tree.RecursionStatement:
    """The definition with `diff(f(x), x)` of the function itself written as `f'(x)`."""
    if statement.keyword != "function":
        return statement
    name, variable = statement.name.name, statement.parameters[0]

    def primed(node: Expr) -> Expr:
        match node:
            case tree.Add():
                return replace(node, terms=tuple(map(primed, node.terms)))
            case tree.Multiply():
                return replace(node, factors=tuple(map(primed, node.factors)))
            case tree.Negate():
                return replace(node, operand=primed(node.operand))
            case tree.Power():
                return replace(node, base=primed(node.base))
            case tree.Diff() if node.variable == variable:
                call, order = primed(node.body), integer(node.order) if node.order else 1
                if order is None or order < 0:
                    return node
                if isinstance(call, tree.Call) and call.name == name:
                    if order > limits.DERIVATIVE_ORDER:
                        message = f"the order of the derivative is over {limits.DERIVATIVE_ORDER}"
                        raise LanguageError("limit", node.at, message)
                    return replace(call, primes=call.primes + order)
        return node

    at, left, right = statement.equation.at, statement.equation.left, statement.equation.right
    return replace(statement, equation=tree.Equation(at, primed(left), primed(right)))


def analyse(
    statement: tree.RecursionStatement,
    variables: list[Name],
    equations: list[tree.Equation],
    free: frozenset[str],
) -> Recursion:
    """Check a definition, given its expanded equation followed by its expanded values."""
    shape = _Shape(statement, variables)
    for side in [side for each in equations for side in (each.left, each.right)]:
        for node in tree.walk(side):
            if isinstance(node, tree.Diff):
                message = f"a {statement.keyword} cannot be defined with `diff`; "
                message += "write the derivative out"
                if not shape.is_sequence:
                    message += f", with primes for those of `{shape.name}`"
                raise LanguageError("derivative", node.at, message)
    equation, *given = equations
    degree = max(shape.degree(equation.left), shape.degree(equation.right))
    if not degree:
        raise shape.error(equation, f"the equation does not contain `{shape.name}`")
    if degree > 1 and (shape.is_sequence or any(shape.orders)):
        raise shape.malformed(equation)
    values: dict[int, Expr] = {}
    for value in given:
        place = shape.place(value)
        if place in values:
            raise LanguageError("value", value.at, f"`{show(value.left)}` is given twice")
        values[place] = value.right
    if shape.is_sequence and not values:
        message = f"`{shape.name}` needs a first value, such as `{shape.example('0')} = 1`"
        raise LanguageError("value", statement.name.at, message)
    return Recursion(
        kind=statement.keyword,
        name=shape.name,
        variable=shape.variable,
        parameters=tuple(parameter.name for parameter in shape.parameters),
        equation=equation,
        values=values,
        orders=tuple(sorted(shape.orders)),
        degree=degree,
        free=free,
    )


class _Shape:
    def __init__(self, statement: tree.RecursionStatement, variables: list[Name]) -> None:
        self.name = statement.name.name
        self.is_sequence = statement.keyword == "sequence"
        self.variable = variables[0].name
        self.parameters = tuple(variables[1:])
        self.orders: set[int] = set()

    def example(self, first: str) -> str:
        return f"{self.name}({', '.join([first, *map(show, self.parameters)])})"

    def error(self, node: tree.Node, message: str) -> LanguageError:
        return LanguageError("recurrence" if self.is_sequence else "equation", node.at, message)

    def malformed(self, node: tree.Node) -> LanguageError:
        if self.is_sequence:
            return self.error(node, f"the recurrence must be linear in `{self.name}`")
        message = "the equation must be a linear differential equation or a polynomial in "
        return self.error(node, message + f"`{self.example(show_name(self.variable))}`")

    def degree(self, node: Expr) -> int:
        """The degree of `node` in the unknown; records the shifts or derivatives that it meets."""
        if isinstance(node, tree.Call) and node.name == self.name:
            self.orders.add(self._order(node))
            return 1
        degrees = [self.degree(child) for child in tree.children(node)]
        return self._combine(node, degrees) if any(degrees) else 0

    def _combine(self, node: Expr, degrees: list[int]) -> int:
        match node:
            case tree.Add() | tree.Negate():
                return max(degrees)
            case tree.Multiply():
                for factor, degree, divided in zip(
                    node.factors, degrees, node.divided, strict=True
                ):
                    if degree and divided:
                        raise self.malformed(factor)
                    if self.is_sequence and not degree:
                        self._check_rational(factor)
                return sum(degrees)
            case tree.Power() if (exponent := integer(node.exponent) or 0) > 0:
                return degrees[0] * exponent
        raise self.malformed(node)

    def _check_rational(self, node: Expr) -> None:
        if isinstance(node, tree.Power) and integer(node.exponent) is not None:
            self._check_rational(node.base)
        elif isinstance(node, tree.Add | tree.Multiply | tree.Negate | Name | tree.Number):
            for child in tree.children(node):
                self._check_rational(child)
        elif self.variable in tree.free_names(node):
            variable = show_name(self.variable)
            message = f"coefficients must be rational in `{variable}`; `{show(node)[:60]}` is not"
            raise self.error(node, message)

    def _order(self, call: tree.Call) -> int:
        variable = show_name(self.variable)
        first = call.arguments[0]
        form = linear(first) if call.arguments[1:] == self.parameters else None
        if form and form.is_integral and form.coefficients == {self.variable: 1}:
            if self.is_sequence:
                return int(form.constant)
            if isinstance(first, Name):
                return call.primes
        wanted = self.example(f"{variable} + integer" if self.is_sequence else variable)
        raise self.error(call, f"in its own equation, `{self.name}` must appear as `{wanted}`")

    def place(self, value: tree.Equation) -> int:
        """The index, or the order of the derivative, that `value` gives."""
        call, place = value.left, None
        if isinstance(call, tree.Call) and call.name == self.name:
            if call.arguments[1:] == self.parameters:
                place = integer(call.arguments[0])
            if not self.is_sequence:
                place = call.primes if place == 0 else None
        if place is None:
            wanted = self.example("integer" if self.is_sequence else "0")
            raise LanguageError("value", value.at, f"a value is given as `{wanted} = ...`")
        for node in tree.walk(value.right):
            if isinstance(node, tree.Call) and node.name == self.name:
                raise LanguageError("value", node.at, f"a given value cannot use `{self.name}`")
        if self.variable in tree.free_names(value.right):
            message = f"a given value cannot depend on `{show_name(self.variable)}`"
            raise LanguageError("value", value.right.at, message)
        return place
