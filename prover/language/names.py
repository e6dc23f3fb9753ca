"""The names that the language reserves, and suggestions for mistyped ones."""

from collections.abc import Iterable

STATEMENT_KEYWORDS = ("identity", "refute", "let", "sequence", "function")
KEYWORDS = frozenset({*STATEMENT_KEYWORDS, "for", "near", "inf"})
CONSTANTS = frozenset({"pi", "I"})

# Built-in functions with a syntax of their own, and how to write them.
FORMS = {
    "sum": "sum(E, k = LO..HI)",
    "product": "product(E, k = LO..HI)",
    "integral": "integral(E, t = 0..x)",
    "coeff": "coeff(E, x, N)",
    "diff": "diff(E, x) or diff(E, x, ORDER)",
    "hyper": "hyper([a, ...], [b, ...], x)",
}

_BY_ARITY = {
    (1,): "floor ceiling factorial gamma fibonacci lucas catalan subfactorial factorial2 exp log "
    "sqrt sin cos tan cot sec csc sinh cosh tanh asin acos atan asinh atanh erf erfi Si airyai "
    "airybi elliptic_k elliptic_e",
    (1, 2): "harmonic",
    (2,): "binomial rf ff legendre chebyshevt chebyshevu hermite laguerre besselj besseli polylog",
    (3,): "assoc_laguerre gegenbauer",
    (4,): "jacobi",
}
ARITIES: dict[str, tuple[int, ...]] = {
    name: counts for counts, names in _BY_ARITY.items() for name in names.split()
}
BUILT_IN = frozenset({*FORMS, *ARITIES})

# The verifier defines built-in functions in terms of these.
INTERNAL = frozenset({"bessel_clifford", "polylogarithm", "loose_log"})

# Customary short names, in lower case, by their number of arguments.
_CUSTOMARY = {
    1: {"c": "catalan", "fib": "fibonacci", "fact": "factorial"},
    2: dict.fromkeys(("c", "choose", "comb", "ncr"), "binomial"),
}


def meant_function(name: str, count: int, known: Iterable[str]) -> str | None:
    """The function that a call of `name` with `count` arguments most likely stands for."""
    if customary := _CUSTOMARY.get(count, {}).get(name.lower()):
        return customary
    found = nearest(name, known)
    # A shared ending alone, as of `stirling` and `ceiling`, is no sign of a slip.
    if found and found[0].lower() != name[0].lower():
        return nearest(name, [found], cutoff=0.75)
    return found


def nearest(name: str, known: Iterable[str], cutoff: float = 0.65) -> str | None:
    """The known name that `name` most likely stands for."""
    from difflib import get_close_matches  # only errors pay for the import

    by_lower = {candidate.lower(): candidate for candidate in sorted(known)}
    matches = get_close_matches(name.lower()[:100], list(by_lower), n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None
