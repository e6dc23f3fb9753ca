"""Convert between SymPy expressions and formulas, node by node: no text is ever evaluated."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import sympy
from flint import fmpq
from sympy.core.function import AppliedUndef

from prover.language import printer, tree
from prover.language.names import ARITIES, BUILT_IN
from prover.toolkit.arguments import as_name, as_tree
from prover.toolkit.quotients import Term
from prover.toolkit.sympy_sizes import is_huge_call, is_huge_power

_FUNCTIONS = {name: getattr(sympy, name) for name in ARITIES}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_CONSTANTS = {"pi": sympy.pi, "I": sympy.I}
_SPELLED = {
    sympy.pi: "pi",
    sympy.I: "I",
    sympy.E: "exp(1)",
    sympy.GoldenRatio: "(1 + sqrt(5))/2",
}


def to_text(expr: Any, /) -> str:
    """The formula for a SymPy expression, or `L = R` for an `Eq`.

    A `Sum` or `Product` whose range may run backwards keeps its capital letter. The language reads
    that spelling, and refuses it on a domain where SymPy's convention would give another value.
    """
    if isinstance(expr, sympy.MatrixBase):
        raise ValueError("the identity language has no matrices")
    if not isinstance(expr, sympy.Basic):
        return printer.show(as_tree(expr))
    symbols = expr.atoms(sympy.Symbol)
    if len({symbol.name for symbol in symbols}) < len(symbols):
        names = sorted(symbol.name for symbol in symbols)
        twice = next(name for name in names if names.count(name) > 1)
        raise ValueError(f"two different SymPy symbols are both named `{twice}`")
    if isinstance(expr, sympy.Equality):
        return f"{_text(expr.lhs)} = {_text(expr.rhs)}"
    return _text(expr)


def _text(expr: Any) -> str:
    if expr in _SPELLED:
        return _SPELLED[expr]
    if expr.is_Rational:
        return str(fmpq(int(expr.p), int(expr.q)))
    if expr.is_Float:
        raise ValueError(f"the float {expr} is not exact: use a Rational")
    if expr.is_Symbol:
        return as_name(expr)
    if expr.is_Add:
        first, *rest = map(_text, expr.as_ordered_terms())
        return first + "".join(f" - {t[1:]}" if t[0] == "-" else f" + {t}" for t in rest)
    if expr.is_Mul or _is_reciprocal(expr):
        return _product(expr)
    if expr.is_Pow:
        if expr.exp == sympy.S.Half:
            return f"sqrt({_text(expr.base)})"
        return f"{_atom(expr.base)}^{_atom(expr.exp)}"
    if isinstance(expr, sympy.Sum | sympy.Product | sympy.Integral):
        return _ranged(expr)
    if isinstance(expr, sympy.Derivative):
        text = _text(expr.expr)
        for variable, count in expr.variable_count:
            text = f"diff({text}, {_text(variable)}, {_text(count)})"
        return text
    if isinstance(expr, sympy.hyper):
        return f"hyper([{_list(expr.ap)}], [{_list(expr.bq)}], {_text(expr.argument)})"
    if isinstance(expr, AppliedUndef):
        if as_name(expr.name).lower() in map(str.lower, BUILT_IN):
            raise ValueError(f"the undefined function `{expr.name}` has a built-in name: rename it")
        return f"{expr.name}({_list(expr.args)})"
    if (name := _NAMES.get(expr.func)) and len(expr.args) in ARITIES[name]:
        return f"{name}({_list(expr.args)})"
    raise ValueError(f"the identity language has nothing for SymPy's `{expr}`")


def _list(exprs: Any) -> str:
    return ", ".join(map(_text, exprs))


def _atom(expr: Any) -> str:
    is_plain = expr.is_Symbol or expr.is_Function or expr in _CONSTANTS.values()
    return _text(expr) if is_plain or (expr.is_Integer and expr >= 0) else f"({_text(expr)})"


def _is_reciprocal(expr: Any) -> bool:
    return bool(expr.is_Pow and expr.exp.is_Rational and expr.exp < 0)


def _factor(expr: Any) -> str:
    is_loose = expr.is_Add or expr.is_Mul or _is_reciprocal(expr) or expr == sympy.GoldenRatio
    return _atom(expr) if is_loose or expr.is_Rational else _text(expr)


def _product(expr: Any) -> str:
    number, above, below = sympy.S.One, [], []
    for factor in sympy.Mul.make_args(expr):
        if factor.is_Rational:
            number *= factor
        elif _is_reciprocal(factor):
            is_first = factor.exp == -1
            power = factor.base if is_first else sympy.Pow(factor.base, -factor.exp, evaluate=False)
            below.append(_factor(power))
        else:
            above.append(_factor(factor))
    above = [str(fmpq(abs(number.p)))] * (abs(number.p) != 1) + above
    below = [str(fmpq(number.q))] * (number.q != 1) + below
    return "-" * bool(number < 0) + "/".join(["*".join(above) or "1", *below])


def _ranged(expr: Any) -> str:
    text = _text(expr.function)
    for limit in expr.limits:
        if len(limit) != 3:
            raise ValueError(f"`{expr}` needs both of its bounds")
        variable, lower, upper = limit
        name = type(expr).__name__
        if name == "Integral" or upper == sympy.oo or (upper - lower + 1).is_nonnegative:
            name = name.lower()
        end = "inf" if upper == sympy.oo else _text(upper)
        text = f"{name}({text}, {_text(variable)} = {_text(lower)}..{end})"
    return text


def to_sympy(text: Term, /, symbols: Any = ()) -> Any:
    """The SymPy expression for a formula. A name becomes one of `symbols`, or a plain `Symbol`."""
    if not isinstance(symbols, Collection) or not all(isinstance(s, sympy.Symbol) for s in symbols):
        raise ValueError(f"give a list of SymPy symbols, not {symbols!r}")
    return _expression(as_tree(text), {**{s.name: s for s in symbols}, **_CONSTANTS})


def _expression(node: tree.Expr, known: dict[str, Any]) -> Any:
    if isinstance(node, tree.Coeff):
        raise ValueError(f"SymPy has no expression for `{printer.show(node)}`")
    parts = [_expression(child, known) for child in tree.children(node)]
    match node:
        case tree.Number():
            return sympy.Integer(node.value)
        case tree.Name():
            return known.get(node.name, sympy.Symbol(node.name))
        case tree.Negate():
            return -parts[0]
        case tree.Add():
            signed = zip(parts, node.subtracted, strict=True)
            return sympy.Add(*(-part if minus else part for part, minus in signed))
        case tree.Multiply():
            placed = zip(parts, node.divided, strict=True)
            return sympy.Mul(*(1 / part if under else part for part, under in placed))
        case tree.Power():
            if is_huge_power(*parts):
                raise _too_large(node)
            return sympy.Pow(*parts)
        case tree.Diff():
            return sympy.Derivative(parts[0], (parts[1], parts[2] if node.order else 1))
        case tree.Hyper():
            return sympy.hyper(parts[: len(node.upper)], parts[len(node.upper) : -1], parts[-1])
        case tree.Call():
            return _call(node, parts)
        case tree.Ranged():
            body, lower, upper = parts if node.upper else (*parts, sympy.oo)
            # Our backward range is empty, and SymPy's is not.
            is_safe = node.kind == "integral" or node.reversible or not node.upper
            if not (is_safe or (upper - lower + 1).is_nonnegative):
                upper = sympy.Max(upper, lower - 1)
            build = getattr(sympy, node.kind.capitalize())
            return build(body, (_expression(node.variable, known), lower, upper))


def _call(node: tree.Call, arguments: list[Any]) -> Any:
    if node.name in ARITIES and len(arguments) not in ARITIES[node.name]:
        raise ValueError(f"`{printer.show(node)}` has the wrong number of arguments")
    if is_huge_call(node.name, arguments):
        raise _too_large(node)
    function = _FUNCTIONS.get(node.name) or sympy.Function(node.name)
    if not node.primes:
        return function(*arguments)
    point = sympy.Dummy()
    return function(point, *arguments[1:]).diff(point, node.primes).subs(point, arguments[0])


def _too_large(node: tree.Expr) -> ValueError:
    return ValueError(f"`{printer.show(node)[:80]}` is too large: SymPy would write it out")
