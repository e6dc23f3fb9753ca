"""Formulas in two dimensions, as rows of boxes that LaTeX and MathML can both spell.

Built-in letters are upright and the user's are italic, so that the two are never confused.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from prover.audit.model import Math
from prover.verifier.definitions import built_in
from prover.verifier.syntax import Node, number


@dataclass(frozen=True)
class Box:
    """One of these kinds:

    number, name, upright, word           `text`
    operator                              `text`, a character
    fence                                 a row between the two characters of `text`
    fraction, stack                       a row above a row
    root                                  a row
    scripts                               a base, a subscript and a superscript
    """

    kind: str
    text: str = ""
    rows: tuple[Row, ...] = ()


Row = tuple[Box, ...]

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ϵ", "zeta": "ζ", "eta": "η",
    "theta": "θ", "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ",
    "rho": "ρ", "sigma": "σ", "tau": "τ", "upsilon": "υ", "phi": "ϕ", "chi": "χ", "psi": "ψ",
    "omega": "ω",
}  # fmt: skip
THIN = Box("operator", "\u2009")
_RELATIONS = {">=": "≥", "<=": "≤", "->": "↦", "=": "="}
# The letter, and how many arguments go below it and above it.
_LETTERS = {
    "fibonacci": ("F", 1, 0),
    "lucas": ("L", 1, 0),
    "catalan": ("Cat", 1, 0),
    "legendre": ("P", 1, 0),
    "chebyshevt": ("T", 1, 0),
    "chebyshevu": ("U", 1, 0),
    "hermite": ("H", 1, 0),
    "laguerre": ("L", 1, 0),
    "harmonic": ("H", 1, 1),
    "assoc_laguerre": ("L", 1, 1),
    "gegenbauer": ("C", 1, 1),
    "jacobi": ("P", 1, 2),
    "besselj": ("J", 1, 0),
    "besseli": ("I", 1, 0),
    "polylog": ("Li", 1, 0),
    "gamma": ("Γ", 0, 0),
    "airyai": ("Ai", 0, 0),
    "airybi": ("Bi", 0, 0),
    "elliptic_k": ("K", 0, 0),
    "elliptic_e": ("E", 0, 0),
}
_WIDE = 52  # characters; what is wider is laid out so that a line can break inside it
_DEEPEST, _LARGEST, _LONGEST_WORD = 24, 4000, 70  # past these, TeX or a browser may give up


def layout(math: Math) -> Row:
    """Its boxes; none if it is too large to typeset, and has to be shown as text."""
    row: list[Box] = []
    for part in math:
        if isinstance(part, Node):
            if part.size > _LARGEST or not _fits(part, _DEEPEST):
                return ()
            row += _row(part)
        elif part == ",":
            row += [*_op(","), Box("word")]
        else:
            row += _op(_RELATIONS[part]) if part in _RELATIONS else [Box("word", part)]
    return tuple(row)


def _fits(node: Node, depth: int) -> bool:
    short = len(str(node.head[0] if node.op == "call" else node.head)) <= _LONGEST_WORD
    return depth > 0 and short and all(_fits(arg, depth - 1) for arg in node.args)


def width(row: Row) -> int:
    """Roughly, in characters."""
    total = 0
    for box in row:
        inner = [width(row) for row in box.rows] or [0]
        if box.kind == "scripts":
            total += inner[0] + max(inner[1:]) * 2 // 3
        elif box != THIN:
            total += max(inner) + len(box.text) + (box.text in ("+", "−", "="))
    return total


def is_tall(row: Row) -> bool:
    return any(
        box.kind in ("fraction", "stack")
        or box.text in ("∑", "∏", "∫")
        or any(map(is_tall, box.rows[:1]))
        for box in row
    )


def _op(text: str) -> Row:
    return (Box("operator", text),)


def _fenced(row: Row, marks: str = "()") -> Row:
    if width(row) > _WIDE:
        return (*_op(marks[0]), *row, *_op(marks[1]))
    return (Box("fence", marks, (row,)),)


def _scripts(base: Row, below: Row = (), above: Row = ()) -> Row:
    if len(base) > 1:  # a wide bracket, or a call: the scripts go on its end
        return (*base[:-1], *_scripts(base[-1:], below, above))
    return (Box("scripts", "", (base, below, above)),)


def _fraction(above: Row, below: Row) -> Row:
    return (Box("fraction", "", (above, below)),)


def _commas(nodes: tuple[Node, ...]) -> Row:
    return tuple(box for node in nodes for box in (*_op(","), *_row(node)))[1:]


def _name(text: str) -> Row:
    found = re.fullmatch(r"([A-Za-z]+)([0-9]+)", text)
    if found and (len(found[1]) == 1 or found[1] in GREEK):
        return _scripts(_name(found[1]), (Box("number", found[2]),))
    return (Box("name", GREEK.get(text, text)),)


def _title(node: Node) -> str:
    """The verifier's trees have an `op` of their own for some calls."""
    return str(node.head[0]) if node.op == "call" else node.op


def _open_ended(node: Node) -> bool:
    """Whether a factor written after it would seem to belong to it."""
    if node.op in ("*", "neg"):
        return any(map(_open_ended, node.args))
    return _title(node) in ("sum", "product", "series", "coeff", "integral", "diff")


def _row(node: Node) -> Row:
    op, args = node.op, node.args
    if op == "+":
        row = _term(args[0])
        for arg in args[1:]:
            negative, term = _signed(arg)
            row += (*_op("−" if negative else "+"), *_unsigned(term))
        return row
    if op in ("neg", "*", "inv"):
        return _term(node)
    if op == "^":
        return _scripts(_base(args[0]), above=_exponent(args[1]))
    if op == "number":
        return (Box("number", str(node.head)),)
    if op == "name":
        return _name(node.head)
    if op == "constant":
        return (Box("name", "π") if node.head == "pi" else Box("upright", "i"),)
    if op in ("sum", "product", "series", "coeff", "integral"):
        return _binder(node)
    if op == "hyper":
        return _hyper(node)
    return _call(node)


def _signed(node: Node) -> tuple[bool, Node]:
    if node.op == "neg":
        return True, node.args[0]
    if node.op == "*" and node.args[0].op == "neg":
        return True, Node("*", None, node.args[0].args[0], *node.args[1:])
    return False, node


def _term(node: Node) -> Row:
    negative, node = _signed(node)
    return (*(_op("−") if negative else ()), *_unsigned(node))


def _unsigned(node: Node) -> Row:
    if node.op not in ("*", "inv"):
        return _fenced(_row(node)) if node.op in ("+", "neg") else _row(node)
    factors = node.args if node.op == "*" else (node,)
    above = [factor for factor in factors if factor.op != "inv"]
    below = [factor.args[0] for factor in factors if factor.op == "inv"]
    if not below:
        return _juxtaposed(above)
    after = [above.pop()] if above and _open_ended(above[-1]) else []
    top, bottom = (
        _row(part[0]) if len(part) == 1 else _juxtaposed(part or [number(1)])
        for part in (above, below)
    )
    if width(bottom) > _WIDE:
        return (*_juxtaposed(above + after or [number(1)], True), *_op("/"), *_fenced(bottom))
    if width(top) > _WIDE:
        top, after = _row(number(1)), above + after
    return _fraction(top, bottom) + ((THIN, *_juxtaposed(after)) if after else ())


def _juxtaposed(factors: list[Node], closed: bool = False) -> Row:
    row: Row = ()
    for i, factor in enumerate(factors):
        inner, followed = _row(factor), closed or i < len(factors) - 1
        if (
            factor.op == "+"
            or _signed(factor)[0]
            or (followed and _open_ended(factor))
            or _op("/")[0] in inner
        ):
            inner = _fenced(inner)
        first = inner[0].rows[0][0] if inner[0].kind == "scripts" and inner[0].rows[0] else inner[0]
        # Side by side, 2 and 3 would read as 23, and 2 and 1/2 as two and a half.
        dotted = first.kind == "number" or (first.kind == "fraction" and factor.op == "*")
        row += (*((_op("⋅") if dotted else (THIN,)) if row else ()), *inner)
    return row


def _base(node: Node) -> Row:
    """What can carry an exponent or a factorial sign."""
    row = _row(node)
    compound = node.op in ("+", "neg", "*", "inv", "^") or _open_ended(node)
    crowded = node.op != "name" and (row[-1].kind in ("scripts", "root") or row[-1].text == "!")
    return _fenced(row) if compound or crowded else row


def _exponent(node: Node) -> Row:
    negative, size = _signed(node)
    if size.op == "*" and len(size.args) == 2 and size.args[1].op == "inv":
        top, bottom = size.args[0], size.args[1].args[0]
        return (*(_op("−") if negative else ()), *_base(top), *_op("/"), *_base(bottom))
    return _row(node)


def _operand(node: Node) -> Row:
    return _fenced(_row(node)) if node.op == "+" or _signed(node)[0] else (THIN, *_row(node))


def _binder(node: Node) -> Row:
    variable, (body, *ends) = _name(node.head), node.args
    if node.op == "coeff":
        return _fenced(_scripts(variable, above=_exponent(ends[0])), "[]") + _operand(body)
    if node.op == "integral":
        sign = _scripts(_op("∫"), _row(number(0)), _row(ends[0]))
        return (*sign, *_operand(body), THIN, Box("upright", "d"), *variable)
    below = (*variable, *_op("="), *_row(ends[0]))
    above = _row(ends[1]) if ends[1:] else (Box("upright", "∞"),)
    return _scripts(_op("∏" if node.op == "product" else "∑"), below, above) + _operand(body)


def _primed(row: Row, primes: int) -> Row:
    if not primes:
        return row
    return _scripts(row, above=_op("′") * primes if primes < 4 else _fenced(_row(number(primes))))


def _hyper(node: Node) -> Row:
    (count, primes), (*parameters, argument) = node.head, node.args
    lists = tuple(parameters[:count]), tuple(parameters[count:])
    before, after = (_row(number(len(part))) for part in lists)
    letter = _scripts((), before) + _primed(_scripts((Box("upright", "F"),), after), primes)
    upper, lower = (_commas(part) or (Box("upright", "−"),) for part in lists)
    return letter + _fenced((*upper, *_op(";"), *lower, *_op(";"), *_row(argument)))


def _call(node: Node) -> Row:
    title, primes = _title(node), node.head[1] if node.op == "call" else 0
    # The verifier passes a definition's free names along as further arguments.
    args = node.args[: getattr(node.head[0], "arity", None)] if node.op == "call" else node.args
    if not primes and (special := _notation(title, args)):
        return special
    if title in _LETTERS:
        text, below, above = _LETTERS[title]
        letter: Row = (Box("upright", text),)
        if below:
            upper = args[below : below + above]
            letter = _scripts(
                letter, _commas(args[:below]), _fenced(_commas(upper)) if upper else ()
            )
        args = args[below + above :]
    else:
        letter = (Box("upright", title),) if built_in(title) else _name(title)
    return _primed(letter, primes) + (_fenced(_commas(args)) if args else ())


def _notation(title: str, args: tuple[Node, ...]) -> Row:
    match title, args:
        case "factorial" | "factorial2", [n]:
            return _base(n) + _op("!") * (1 if title == "factorial" else 2)
        case "binomial", [n, k]:
            return (Box("stack", "", (_row(n), _row(k))),)
        case "rf", [a, k]:
            return _scripts(_fenced(_row(a)), _row(k))
        case "sqrt", [x]:
            return (Box("root", "", (_row(x),)),)
        case "floor" | "ceiling", [x]:
            return _fenced(_row(x), "⌊⌋" if title == "floor" else "⌈⌉")
        case "diff", [body, x, *orders]:
            d, order = (
                (Box("upright", "∂"),),
                _row(orders[0]) if orders != [number(1)] and orders else (),
            )
            top, bottom = (_scripts(r, above=order) if order else r for r in (d, _base(x)))
            inner = _fenced(_row(body)) if body.op == "*" else _operand(body)
            return _fraction(top, d + bottom) + inner
    return ()
