"""Bring the many spellings of an expression to the tokens of grammar/oeis.lark."""

import re
from collections.abc import Iterator, Mapping

from prover.language.names import ARITIES
from prover.language.oeis import brackets
from prover.language.oeis.auxiliaries import Auxiliary
from prover.language.oeis.formula import NotUnderstoodError

_SYNONYMS = {
    "hyper": "hyper hypergeom hypergeometric hypergeometricpfq hyper2f1 hyp2f1 hypergeometric2f1 "
    "hypergeometric1f1 hypergeometric0f1",
    "sum": "sum add",
    "product": "product prod mul",
    "diff": "diff dif",
    "integral": "int integral integrate",
    "reversion": "reversion series_reversion seriesreversion serreverse reverse revert",
    "binomial": "binom bin",
    "ceiling": "ceil",
    "log": "ln",
    "rf": "pochhammer risingfactorial",
    "ff": "fallingfactorial",
    "besseli": "bessel_i",
    "besselj": "bessel_j",
    "legendre": "legendrep legendre_p",
    "laguerre": "laguerrel",
    "hermite": "hermiteh",
    "gegenbauer": "gegenbauerc",
    "jacobi": "jacobip jacobi_p",
    "harmonic": "harmonicnumber",
    "catalan": "catalannumber cat",
    "fibonacci": "fib",
    "lucas": "lucasl",
    "factorial2": "doublefactorial",
    **{f"a{name}": f"arc{name}" for name in ("sin", "cos", "tan", "sinh", "tanh")},
}
# Systems disagree on the argument of the elliptic integrals.
FUNCTIONS = {name: name for name in ARITIES if not name.startswith("elliptic")} | {
    word: name for name, words in _SYNONYMS.items() for word in words.split()
}
_VARIABLES = frozenset("ijkmnxzt")
_CONSTANTS = frozenset({"Pi", "pi", "inf", "infinity", "Infinity", "oo"})
_LIST = r"((?:[^;()\[\]]|\([^;()]*\))*)"
_NESTED = r"(?:[^(),]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*"
_REWRITES = (
    (r"(?<![\w^])(?:(?i:hypergeom\w*) ?)?\d_?F_?\d ?\(", "hyper("),
    (r"hyper\(([^;,()]+),([^;,()]+);([^;,()]+),(?=[^;]*$)", r"hyper(\1,\2;\3;"),
    (rf"((?i:hyper\w*))\({_LIST};{_LIST};", r"\1([\2],[\3],"),
    (r"\] ?;", "],"),
    (r"\[ ?- ?\]", "[]"),
    (r", ?\{([a-z]), ?([^{},]+),((?:[^{},()]|\([^()]*\))+)\} ?(?=[\])])", r",\1=\2..\3"),
    (r"(_\{[a-z] ?=[^{}]+)\}\^(?:\{([^{}]+)\}|([a-z]|infinity)\b)", r"\1..\2\3}"),
    (r"([{(,] ?[a-z] ?= ?\w+)(?: to |\.\.\.(?= ?[\w(]))", r"\1.."),
    (r"(\.\. ?)\[([^\[\]]*)\](?= ?[,})])", r"\1floor(\2)"),  # either reading gives the floor
    (r"\^\{([^{}]*)\}", r"^(\1)"),
    (r"\ba_(?:\{([^{}]*)\}|(n)\b)", r"a(\1\2)"),
    (r"\b([IJ])_(\d)\(", r"bessel\1(\2,"),
    (r"\b([A-Zcfg]|sinh?|cosh?|log)\^(\d)\(([xzt])\)", r"\1(\3)^\2"),
    (r"(?i)\b(?:series )?reversion of (?:g\.f\. )?([^,]+)$", r"reversion(\1)"),
    (r"(?i)\bseries reversion\b", "reversion"),
    (r"\b(?i:mod)\(([^,()]+), ?(\d+)\)", r"((\1) mod \2)"),
    (r"\(([^(),]+) choose ([^(),]+)\)", r"binomial(\1,\2)"),
    (r"(?<![\w)])\(([^(),]+)\)_([nk])\b", r"rf(\1,\2)"),
    (r"\[n ?= ?(\d+)\]", r"binomial(0,n-\1)"),
    (r"\b([Ss]um)_(?:([ijk])\b|\{([ijk])\})", r"\1_{\2\3>=0}"),
    (r", ?([a-z]) even\}", r"}(1+(-1)^\1)/2*"),
    (r", ?([a-z]) odd\}", r"}(1-(-1)^\1)/2*"),
    (rf"\bif\(\(\(([^()]+)\) mod 2\) ?==? ?0,({_NESTED}), ?0\)", r"((1+(-1)^(\1))/2*(\2))"),
    (r"coefficient of ([a-z]\^(?:\w|\([^()]*\))) in (?:(?:the )?expansion of )?(.*)", r"[\1](\2)"),
    (r"\b[Ii]ntegral_\{([a-z] ?= ?0\.\.[xzt])\}(.*?) d[a-z]\b", r"int(\2,\1)"),
    (r"\bIntegral (.*?) d([xzt])\b", r"int(\1,\2=0..\2)"),
    (r"\bsimplify\(", "("),
    (r"\*\*", "^"),
)
_TOKEN = re.compile(
    r"(?P<operator>(?i:sum|prod(?:uct)?))(?P<subscript>_?) ?[{(]|(?P<mod>\bmod\b)"
    r"|\[(?P<extract>[a-z])\^(?=(?:\w+|\([^()]*\))\])|(?P<derive>\(d/d[a-z]\)|d/d[a-z]\b)"
    r"|(?P<word>A\d{6}|[A-Za-z][A-Za-z_]*(?:\d[Ff]\d|\d*))(?P<primes>'*)|[0-9]+|\.\.+|[<>]=|!!|\S"
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def spell(text: str, auxiliaries: Mapping[str, Auxiliary]) -> str:
    """The text with each call, list, operator and implicit product marked."""
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    if "..." in text:
        raise NotUnderstoodError("an ellipsis leaves terms to be guessed")
    if unclear := re.search(r"\^\d+[nk]\b|!!!|\d \d", text):
        raise NotUnderstoodError(f"`{unclear[0]}` can be read in two ways")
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
            name = FUNCTIONS[match["operator"].lower()]
            in_front = _is_range(brackets.inside(text, match.end() - 1), bool(match["subscript"]))
            opened.append((_CLOSERS[token[-1]], *(("}", "#") if in_front else (")", name))))
            yield f"#{name}" if in_front else f"@{name} (", True, False
        elif match["extract"]:
            opened.append(("]", "]", "#"))
            yield f"#{match['extract']}^", True, False
        elif match["derive"]:
            yield f"#{token.strip('()')}", True, False
        elif match["mod"]:
            yield "%", False, False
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
            in_hyper = bool(opened) and FUNCTIONS.get(opened[-1][2].lower()) == "hyper"
            pair = "()" if function or token == "(" else "{}" if in_hyper else "[]"
            if token == "{" and pair == "[]":
                raise NotUnderstoodError("braces may mean a set or a fractional part")
            opened.append((_CLOSERS[token], pair[1], function))
            yield pair[0], True, False
        elif token in ")]}":
            if not opened or opened[-1][0] != token:
                raise NotUnderstoodError("the brackets do not match")
            _, closer, owner = opened.pop()
            yield closer, False, owner != "#"
        elif token in "@#&":
            raise NotUnderstoodError(f"unexpected `{token}`")
        else:
            yield token, token.isdigit(), token.isdigit() or token[0] == "!"


def _is_range(inside: str, is_subscript: bool) -> bool:
    """Whether the brackets after `Sum` hold only the range, so that the summand follows them."""
    parts = brackets.parts(inside, ",")
    related = [len(brackets.parts(part, "[<>=]")) > 1 for part in parts]
    return (related[-1] or ".." not in parts[0]) if is_subscript else all(related)


def _names(word: str, auxiliaries: Mapping[str, Auxiliary]) -> list[str]:
    """A word as one name, or as a product such as `zg` or `xsqrt`."""

    def is_known(name: str) -> bool:
        known = name in auxiliaries or name in _CONSTANTS or name.lower() in FUNCTIONS
        return known or bool(re.fullmatch(r"A\d{6}", name))

    if is_known(word) or len(word) == 1:
        return [word]
    if word[0] in "knxzt" and (is_known(word[1:]) or re.fullmatch("[A-Zagkxy]", word[1:])):
        return [word[0], word[1:]]
    raise NotUnderstoodError(f"the word `{word[:40]}` is not understood")


def _is_applied(name: str, rest: str, auxiliaries: Mapping[str, Auxiliary]) -> bool:
    if not rest.lstrip().startswith(tuple(_CLOSERS)) or name in _CONSTANTS:
        return False
    if name in auxiliaries:
        return bool(auxiliaries[name].parameters or re.match(r"\([xzt]\)", rest))
    inside = brackets.inside(rest.lstrip(), 0)
    is_factor = len(name) == 1 and re.search(rf"\b{name}\b(?! ?[(\['])", inside)  # as in `G(G-1)`
    return name not in _VARIABLES and not is_factor
