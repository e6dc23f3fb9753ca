"""Functions as SymPy, Maple and Mathematica spell them, and ours in another letter case."""

from prover.language import forms, tree
from prover.language.forms import Items, Parts, value, values
from prover.language.names import BUILT_IN
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Name, Position

_SYNONYMS = {
    "sum": "summation add",
    "product": "prod mul",
    "integral": "integrate int",
    "hyper": "hypergeom hypergeometricpfq",
    "log": "ln",
    "ceiling": "ceil",
    "binomial": "binom",
    "rf": "pochhammer risingfactorial",
    "ff": "fallingfactorial factorialpower",
    "factorial2": "doublefactorial",
    "lucas": "lucasl",
    "catalan": "catalannumber",
    "harmonic": "harmonicnumber",
    "legendre": "legendrep",
    "hermite": "hermiteh",
    "laguerre": "laguerrel",
    "gegenbauer": "gegenbauerc",
    "jacobi": "jacobip",
    "Si": "sinintegral",
    "asin": "arcsin",
    "acos": "arccos",
    "atan": "arctan",
    "asinh": "arcsinh arsinh",
    "atanh": "arctanh artanh",
    "elliptic_k": "elliptick",
    "elliptic_e": "elliptice",
}
# By lower-case spelling.
OURS = {name.lower(): name for name in BUILT_IN} | {
    synonym: name for name, synonyms in _SYNONYMS.items() for synonym in synonyms.split()
}
# The numbers of upper and lower parameters.
_HYPERGEOMETRIC = {
    f"{stem}{p}f{q}": (p, q)
    for stem in ("hypergeometric", "hyp")
    for p, q in ((0, 1), (1, 1), (2, 1))
} | {"kummerm": (1, 1)}
_OTHERS = ("derivative", "seriescoefficient", "rational", "log2", "log10", "coefficient")
_KNOWN = frozenset({*OURS, *_HYPERGEOMETRIC, *_OTHERS})


def is_known(name: str, is_square: bool) -> bool:
    return name.lower() in _KNOWN or (is_square and name == "D")


def call(at: Position, head: str, arguments: Parts) -> Expr:
    """Our expression for the call. `head` ends in `[` if it has Mathematica's brackets."""
    written, is_square = head.removesuffix("["), head.endswith("[")
    key = written.lower()
    if key in _HYPERGEOMETRIC:
        p, q = _HYPERGEOMETRIC[key]
        parts = _counted(at, written, arguments, p + q + 1)
        return tree.Hyper(at, parts[:p], parts[p:-1], parts[-1])
    match key, arguments:
        case "si", _ if written == "si":
            message = "`si` is ambiguous: write Si(x) for the sine integral from 0, or Si(x) - pi/2"
            raise LanguageError("ambiguous", at, message)
        case "coefficient", _:
            message = f"`{written}` does not expand a series; write coeff(E, x, N), which does"
            raise LanguageError("ambiguous", at, message)
        case "d" | "derivative", _:
            return _derivative(at, written, arguments)
        case "diff", [_, _, Name()] if written == "Diff":
            message = "`Diff(E, x, y)` is ambiguous: write diff(diff(E, x), y) or diff(E, x, ORDER)"
            raise LanguageError("ambiguous", at, message)
        case "seriescoefficient", [body, Items(items=[Name() as x, tree.Number(digits="0"), n])]:
            return tree.Coeff(at, value(body), x, value(n))
        case "seriescoefficient", _:
            raise LanguageError(
                "arguments", at, f"`{written}` is written {written}[E, {{x, 0, N}}]"
            )
        case "rational", _:
            return tree.Multiply(at, _counted(at, written, arguments, 2), (False, True))
        case "log2" | "log10", _:
            [argument] = _counted(at, written, arguments, 1)
            return forms.call(at, "log", [argument, tree.Number(at, key[3:])])
        case "log", [base, argument] if is_square:
            return forms.call(at, "log", [argument, base])
        case "log" | "ln", [_, _]:
            message = f"either argument of `{written}` may be the base: write log(x)/log(BASE)"
            raise LanguageError("ambiguous", at, message)
        case "elliptick" | "elliptice", _ if not is_square:
            message = (
                f"`{written}` takes the modulus k in Maple and the parameter m in Mathematica: "
                f"write {OURS[key]}(k^2) or {OURS[key]}(m)"
            )
            raise LanguageError("ambiguous", at, message)
        case "laguerrel", [_, _, _]:
            return forms.call(at, "assoc_laguerre", arguments)
        case "binomial", _ if is_square:
            return tree.Call(at, key, values(arguments), symmetric=True)
    return forms.call(at, OURS[key], arguments, reversible=written in ("Sum", "Product"))


def _counted(at: Position, name: str, arguments: Parts, count: int) -> tuple[Expr, ...]:
    if len(arguments) != count:
        message = f"`{name}` takes {count} argument{'s' * (count != 1)}, not {len(arguments)}"
        raise LanguageError("arguments", at, message)
    return values(arguments)


def _derivative(at: Position, name: str, arguments: Parts) -> Expr:
    """Here a further name is a further variable, whereas `diff` takes it for the order."""
    body, *steps = arguments
    if not steps:
        raise LanguageError("arguments", at, f"`{name}` needs a variable, as in diff(E, x)")
    steps.reverse()
    while steps:
        step = [steps.pop()]
        if steps and isinstance(steps[-1], tree.Number):
            step.append(steps.pop())
        body = forms.call(at, "diff", [body, *step])
    return value(body)
