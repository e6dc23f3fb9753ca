"""Well-known functions and operators that the language lacks, and what to write instead."""

_REMAINDER = "`n mod 2` is `n - 2*floor(n/2)`"
_EXTREME = (
    "as a bound of a sum, either argument will do where the terms vanish beyond it; "
    "otherwise restrict the domain, as in `for m >= 0, n >= m`"
)
_CASES = "state one claim for each case, with its own domain"
_BY_SIGN = "restrict the domain so that the argument has one sign, and state one claim for each"

# Names in lower case, as SymPy, Maple and Mathematica have them.
_INSTEAD = {
    "min max": _EXTREME,
    "abs sign sgn signum heaviside unitstep": _BY_SIGN,
    "piecewise if boole iverson": _CASES,
    "mod rem irem modp": _REMAINDER,
    "quo iquo quotient div": "write `floor(n/2)`",
    "frac fractionalpart": "write `E - floor(E)`",
    "round": "`floor(E + 1/2)` rounds halves up",
    "kroneckerdelta kronecker_delta": "for integers, write `binomial(0, m - n)`",
    "multinomial": "write a quotient of factorials, as in `(a + b + c)!/(a!*b!*c!)`",
    "pow power": "write `a^b`",
    "cbrt cuberoot root surd": "write a power, as in `x^(1/3)`",
    "coth": "write `cosh(x)/sinh(x)`",
    "sech": "write `1/cosh(x)`",
    "csch": "write `1/sinh(x)`",
    "acot arccot": "for x > 0, write `pi/2 - atan(x)`",
    "acosh arccosh arcosh": "write `log(x + sqrt(x^2 - 1))`",
    "erfc": "write `1 - erf(x)`",
    "stirling2 stirlings2": "it is not holonomic; for a fixed k, write "
    "`sum((-1)^(k - j)*binomial(k, j)*j^n, j = 0..k)/k!`",
    "stirling stirling1 stirlings1 eulerian": "it is not holonomic in both arguments",
    "bernoulli bernoullib": "it is not holonomic; single values are "
    "`n!*coeff(x/(exp(x) - 1), x, n)`",
    "bell bellb": "it is not holonomic; single values are `n!*coeff(exp(exp(x) - 1), x, n)`",
    "zeta": "it is not holonomic; the partial sums of zeta(s) are `harmonic(n, s)`",
    "digamma polygamma": "`digamma(n + 1) - digamma(1)` is `harmonic(n)`",
    "euler eulere partition partitionsp npartitions numbpart prime primepi totient eulerphi "
    "mobius moebius moebiusmu divisor_sigma divisorsigma gcd lcm igcd ilcm lambertw "
    "productlog": "it is not holonomic in general",
    "bessely besselk ei ci li expint loggamma": "it is not a power series at 0",
    "limit lim re im conjugate arg det": "",
}
_FUNCTIONS = {name: advice for names, advice in _INSTEAD.items() for name in names.split()}
# With one argument, these are more likely a parameter before a bracket.
_OF_TWO = {
    "beta": "write `gamma(a)*gamma(b)/gamma(a + b)`",
    "delta": _FUNCTIONS["kroneckerdelta"],
}
_OPERATORS = {
    "mod": f"{_REMAINDER}, and a congruence cannot be claimed",
    "div": "`n div 2` is `floor(n/2)`",
    "choose": "`n choose k` is `binomial(n, k)`",
    "if": f"{_CASES} after `for`",
    "when": f"{_CASES} after `for`",
}


def function(name: str, count: int) -> str | None:
    """What to say of a call of `name` with `count` arguments, if that is a well-known function."""
    return _lacks(name, _FUNCTIONS | _OF_TWO if count == 2 else _FUNCTIONS)


def operator(word: str) -> str | None:
    """What to say of a word between two operands, if it is a well-known operator."""
    return _lacks(word, _OPERATORS)


def _lacks(name: str, table: dict[str, str]) -> str | None:
    if (advice := table.get(name.lower())) is None:
        return None
    return f"the language has no `{name}`" + f": {advice}" * bool(advice)
