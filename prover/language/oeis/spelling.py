"""Bring the many spellings of an expression to the tokens of grammar/oeis.lark."""

import re
from collections.abc import Iterator, Mapping

from prover.language.names import ARITIES
from prover.language.oeis.clauses import Auxiliary
from prover.language.oeis.formula import NotUnderstoodError

# Systems disagree on the argument of the elliptic integrals.
FUNCTIONS = {name: name for name in ARITIES if not name.startswith("elliptic")} | {
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "sinh", "tanh")},
    **dict.fromkeys(("hypergeom", "hypergeometric", "hyper"), "hyper"),
    "binom": "binomial",
    "ceil": "ceiling",
    "ln": "log",
    "pochhammer": "rf",
    "bessel_i": "besseli",
    "bessel_j": "besselj",
    "legendrep": "legendre",
    "harmonicnumber": "harmonic",
    "sum": "sum",
    "prod": "product",
    "product": "product",
}
_VARIABLES = frozenset("ijkmnxzt")
_CONSTANTS = frozenset({"Pi", "pi", "inf", "infinity", "oo"})
_REWRITES = (
    (r"\b\d_?F_?\d\(([^;()\[]*);([^;()]*);", r"hyper([\1],[\2],"),
    (r"\b\d_?F_?\d(?=\(\[)", "hyper"),
    (r", ?\{([a-z]),([^{},]+),([^{},]+)\}\]", r",\1,\2,\3]"),
    (r"\b((?i:sum|prod)\([a-z] ?=[^,.]+),(?=[^,]+,)", r"\1.."),
    (r"\^\{([^{}]*)\}", r"^(\1)"),
    (r"\*\*", "^"),
)
_TOKEN = re.compile(
    r"(?P<operator>(?i:sum|prod(?:uct)?))_ ?\{|\[(?P<extract>[a-z])\^(?=(?:\w+|\([^()]*\))\])"
    r"|(?P<word>A\d{6}|[A-Za-z][A-Za-z_]*\d*)(?P<primes>'*)|[0-9]+|\.\.+|>=|\S"
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def spell(text: str, auxiliaries: Mapping[str, Auxiliary]) -> str:
    """The text with each call, list, operator and implicit product marked."""
    if "..." in text:
        raise NotUnderstoodError("an ellipsis leaves terms to be guessed")
    if unclear := re.search(r"\^\d+[nk]\b|!!|\d \d", text):
        raise NotUnderstoodError(f"`{unclear[0]}` can be read in two ways")
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    spelled: list[str] = []
    ended = False
    for token, starts, ends in _tokens(text, auxiliaries):
        spelled += ["&", token] if ended and starts else [token]
        ended = ends
    return " ".join(spelled)


def _tokens(text: str, auxiliaries: Mapping[str, Auxiliary]) -> Iterator[tuple[str, bool, bool]]:
    """Each token, whether it starts an operand, and whether it ends one."""
    opened: list[tuple[str, str, str]] = []  # the closer expected, its token, the function
    applied = ""
    for match in _TOKEN.finditer(text):
        token, function, applied = match[0], applied, ""
        if match["operator"]:
            opened.append(("}", "}", "#"))
            yield f"#{FUNCTIONS[match['operator'].lower()]}", True, False
        elif match["extract"]:
            opened.append(("]", "]", "#"))
            yield f"#{match['extract']}^", True, False
        elif match["word"]:
            *factors, last = _names(match["word"], auxiliaries)
            yield from ((factor, True, True) for factor in factors)
            if _is_applied(last, text[match.end() :], auxiliaries):
                applied = last
            if match["primes"] and not applied:
                yield f"@{last}{match['primes']} ( x )", True, True
            else:
                yield "@" * bool(applied) + last + match["primes"], True, not applied
        elif token in _CLOSERS:
            listed = token == "[" and opened and FUNCTIONS.get(opened[-1][2].lower()) == "hyper"
            pair = "()" if function or token == "(" else "<>" if listed else "[]"
            if token == "{" and not function:
                raise NotUnderstoodError("braces may mean a set or a fractional part")
            opened.append((_CLOSERS[token], pair[1], function))
            yield pair[0], True, False
        elif token in ")]}":
            if not opened or opened[-1][0] != token:
                raise NotUnderstoodError("the brackets do not match")
            _, closer, owner = opened.pop()
            yield closer, False, owner != "#"
        elif token in "@#&<>":
            raise NotUnderstoodError(f"unexpected `{token}`")
        else:
            yield token, token.isdigit(), token.isdigit() or token == "!"


def _names(word: str, auxiliaries: Mapping[str, Auxiliary]) -> list[str]:
    """A word as one name, or as a product such as `zg`."""
    known = word in auxiliaries or word in _CONSTANTS or word.lower() in FUNCTIONS
    if known or len(word) == 1 or re.fullmatch(r"A\d{6}", word):
        return [word]
    if len(word) == 2 and word[0] in "nxzt" and (word[1] in auxiliaries or word[1] == "A"):
        return list(word)
    raise NotUnderstoodError(f"the word `{word[:40]}` is not understood")


def _is_applied(name: str, rest: str, auxiliaries: Mapping[str, Auxiliary]) -> bool:
    if not rest.lstrip().startswith(tuple(_CLOSERS)) or name in _CONSTANTS:
        return False
    if name in auxiliaries:
        return bool(auxiliaries[name].parameters or re.match(r"\([xzt]\)", rest))
    return name not in _VARIABLES
