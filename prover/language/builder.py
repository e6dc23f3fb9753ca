"""The grammar's callbacks, which build the syntax tree during the parse."""

from prover.language import bounds, foreign, forms, tree
from prover.language.forms import Parts, value, values
from prover.language.lexer import Token
from prover.language.names import FORMS
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Name


def _name(token: Token) -> Name:
    return Name(token.at, token.value)


class Builder:
    """One method for each rule of the grammar."""

    def claim(self, parts: Parts) -> tree.Statement:
        keyword, name, equation, indices, near = parts
        at = keyword.at
        return tree.ClaimStatement(at, keyword.value, _name(name), equation, indices, near)

    def let(self, parts: Parts) -> tree.Statement:
        keyword, name, parameters, body = parts
        return tree.LetStatement(keyword.at, _name(name), parameters, value(body))

    def recursion(self, parts: Parts) -> tree.Statement:
        keyword, name, parameters, equation, *values = parts
        return tree.RecursionStatement(
            keyword.at, keyword.value, _name(name), parameters, equation, tuple(values)
        )

    def parameters(self, parts: Parts) -> tuple[Name, ...]:
        return tuple(map(_name, parts))

    def equation(self, parts: Parts) -> tree.Equation:
        return tree.Equation(parts[0].at, value(parts[0]), value(parts[1]))

    def indices(self, parts: Parts) -> tuple[tree.Index, ...]:
        return bounds.indices(parts)

    def bound(self, parts: Parts) -> bounds.Chain:
        if len(parts) > 3 and isinstance(parts[-1], forms.Infinity) and parts[-2].value == "<":
            parts = parts[:-2]  # 0 <= n < inf
        return bounds.Chain(values(parts[::2]), tuple(sign.value for sign in parts[1::2]))

    def near(self, parts: Parts) -> tuple[Name, ...]:
        return tuple(parts)

    def centre(self, parts: Parts) -> Name:
        variable, point = parts
        if point.value.strip("0"):
            x = variable.written
            message = f"series are taken at 0: shift `{x}` and write `near {x} = 0`"
            raise LanguageError("domain", point.at, message)
        return _name(variable)

    def sum(self, parts: Parts) -> Expr:
        subtracted = (False, *[sign.type == "MINUS" for sign in parts[1::2]])
        return tree.Add(parts[0].at, values(parts[::2]), subtracted)

    def product(self, parts: Parts) -> Expr:
        divided = (False, *[sign.type == "SLASH" for sign in parts[1::2]])
        return tree.Multiply(parts[0].at, values(parts[::2]), divided)

    def power(self, parts: Parts) -> Expr:
        return tree.Power(parts[0].at, value(parts[0]), value(parts[1]))

    def negate(self, parts: Parts) -> Expr:
        if isinstance(parts[1], forms.Infinity):
            message = (
                "the language has no `-inf`: write finite bounds; for a sum, those beyond which "
                "its terms vanish, as `k = 0..n` for binomial(n, k)"
            )
            raise LanguageError("misplaced", parts[1].at, message)
        return tree.Negate(parts[0].at, value(parts[1]))

    def positive(self, parts: Parts) -> Expr | forms.Infinity:
        return parts[1] if isinstance(parts[1], forms.Infinity) else value(parts[1])

    def number(self, parts: Parts) -> Expr:
        return tree.Number(parts[0].at, parts[0].value.lstrip("0") or "0")

    def name(self, parts: Parts) -> Expr:
        return _name(parts[0])

    def infinity(self, parts: Parts) -> forms.Infinity:
        return forms.Infinity(parts[0].at)

    def factorial(self, parts: Parts) -> Expr:
        return tree.Call(parts[0].at, "factorial", (value(parts[0]),), postfix=True)

    def arguments(self, parts: Parts) -> Parts:
        return parts

    def call(self, parts: Parts) -> Expr:
        head, *primes, arguments = parts
        if not primes:
            return forms.call(head.at, head.value, arguments)
        if head.value in FORMS:
            raise LanguageError("misplaced", head.at, "only a `function` takes primes")
        return tree.Call(head.at, head.value, values(arguments), len(primes[0].value))

    def foreign(self, parts: Parts) -> Expr:
        return foreign.call(parts[0].at, parts[0].value, parts[1])

    def range(self, parts: Parts) -> forms.Range:
        return forms.span(_name(parts[0]), parts[1], parts[2])

    def repeated(self, parts: Parts) -> forms.Items:
        return forms.Items(parts[0].at, "$", (_name(parts[0]), parts[1]))

    def items(self, parts: Parts) -> forms.Items:
        return forms.Items(parts[0].at, parts[0].value, tuple(parts[1:]))
