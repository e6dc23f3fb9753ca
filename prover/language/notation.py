"""From tokens as people type them to tokens of the grammar.

Each rewriting applies only to a sequence that the grammar would refuse, so that the canonical
spelling always keeps its meaning.
"""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import pairwise, product

from prover.language import foreign, lacking, limits
from prover.language.characters import SUPERSCRIPTS
from prover.language.lexer import Token, closes
from prover.language.names import BUILT_IN, KEYWORDS, STATEMENT_KEYWORDS, nearest
from prover.language.problems import LanguageError

_ENDS = frozenset({"NAME", "NUMBER", "FRACTION", "RPAR", "BANG"})
_STARTS = frozenset({"NAME", "FOREIGN", "NUMBER", "FRACTION", "LPAR", "ROOT"})
_WORDS = frozenset({"NAME", "ASSIGN", "SEMICOLON", "_FOR", "_NEAR"})
_SIGNS = ("PLUS", "MINUS")
_WITHIN_A_FACTOR = _STARTS | {*_SIGNS, "BANG", "PRIMES"}
# Neighbours that `_products` must look at.
_TELLING = frozenset({*product(_ENDS, _STARTS), ("BANG", "BANG")} - {("NAME", "LPAR")})
_ROUNDING = {"⌊": "floor", "⌈": "ceiling"}
_PROSE = frozenset({"and", "or", "if", "is", "mod", "div", "when", "where", "with", "choose"})


class _Level:
    """An open bracket, and the factor that is being read inside it."""

    __slots__ = ("base", "divided", "is_call", "opening", "raised")

    def __init__(self, opening: Token, is_call: bool = False) -> None:
        self.opening = opening
        self.is_call = is_call
        self.base: Token | None = None  # the first token of the factor, unless that is a call
        self.divided = self.raised = False


def standard(tokens: list[Token], defined: Mapping[str, bool]) -> Iterator[Token]:
    """`defined` says of each name that the file defines whether it takes arguments."""
    tokens = _brackets(_words(tokens, defined), defined)
    return iter(tokens) if _is_explicit(tokens) else _products(tokens, defined)


def _words(tokens: list[Token], defined: Mapping[str, bool]) -> list[Token]:
    """Keywords in any case, and the punctuation between the parts of a statement."""
    first = tokens[0]
    if first.value.lower() in STATEMENT_KEYWORDS:
        first.type, first.value = first.value.upper(), first.value.lower()
    if first.type in ("IDENTITY", "REFUTE") and tokens[1:] and tokens[1].value in KEYWORDS:
        tokens[1].type = "NAME"
    while len(tokens) > 1 and tokens[-1].type == "SEMICOLON":
        tokens.pop()
    kept, in_domain = [first], False
    for i, token in enumerate(tokens[1:], 1):
        if token.type not in _WORDS:
            kept.append(token)
            continue
        last = kept[-1]
        if token.type == "NAME" and len(token.value) > 2 and token.value not in defined:
            word = token.value.lower()
            before_operand = i + 1 < len(tokens) and tokens[i + 1].type in _STARTS
            if word in ("for", "near") and (
                last.type in _ENDS or (last.type in ("COMMA", "SEMICOLON") and before_operand)
            ):
                token.type = f"_{word.upper()}"
            elif word == "and" and in_domain and last.type in _ENDS:
                token.type = "COMMA"
            elif word == "all" and last.type == "_FOR" and before_operand:
                continue
        elif token.type == "ASSIGN" and first.type == "LET":
            token.type = "EQUAL"
        elif token.type == "SEMICOLON" and first.type in ("SEQUENCE", "FUNCTION"):
            token.type = "COMMA"
        if token.type in ("_FOR", "_NEAR"):
            in_domain = True
            if last.type in ("COMMA", "SEMICOLON"):
                kept.pop()
        kept.append(token)
    return kept


def _brackets(tokens: list[Token], defined: Mapping[str, bool]) -> list[Token]:
    """Tell calls, groups and lists apart, whatever their brackets."""
    kept: list[Token] = []
    levels: list[_Level] = []
    last = tokens[0].made("START", "")
    for token in tokens:
        if token.type == "LPAR":
            is_call = last.type in ("NAME", "PRIMES") and token.value in "(["
            if is_call and last.type == "NAME" and last.value not in defined:
                _mark_foreign(last, token)
            elif token.value in _ROUNDING:
                kept.append(token.made("NAME", _ROUNDING[token.value]))
            elif not is_call and token.value not in ("({" if last.type == "CIRCUMFLEX" else "("):
                token.type = "LIST"
            levels.append(_Level(token, is_call))
            if len(levels) > limits.DEPTH:
                message = f"brackets are nested more than {limits.DEPTH} deep"
                raise LanguageError("limit", token.at, message)
        elif token.type == "RPAR" and levels:
            level = levels.pop()
            opening = level.opening
            if not closes(token, opening):
                place = f"{opening.at.line}:{opening.at.column}"
                message = f"`{token.written}` does not close the `{opening.written}` at {place}"
                raise LanguageError("syntax", token.at, message)
            if last is opening and _is_tuple(level, levels):
                opening.type = "LIST"
            if opening.type == "LIST":
                token.type = "RSQB"
                if last.type == "COMMA":
                    kept.pop()
        elif token.type == "COMMA" and levels and _is_tuple(levels[-1], levels[-2:-1]):
            levels[-1].opening.type = "LIST"
        kept.append(last := token)
    return kept


def _is_tuple(level: _Level, outer: list[_Level]) -> bool:
    return not level.is_call and level.opening.value == "(" and bool(outer) and outer[-1].is_call


def _mark_foreign(head: Token, opening: Token) -> None:
    if head.written == "γ":
        message = "`γ(...)` is ambiguous: write gamma(...) for the function, γ*(...) for a product"
        raise LanguageError("ambiguous", head.at, message)
    is_square = opening.value == "["
    if (is_square or head.value not in BUILT_IN) and foreign.is_known(head.value, is_square):
        head.type = "FOREIGN"
        head.value += "[" * is_square


def _is_explicit(tokens: list[Token]) -> bool:
    """Whether `_products` would have nothing to supply and nothing to refuse."""
    kinds = [token.type for token in tokens]
    if "ROOT" in kinds or "FRACTION" in kinds:
        return False
    return _TELLING.isdisjoint(pairwise(kinds)) and "".join([t.written for t in tokens]).isascii()


def _products(tokens: list[Token], defined: Mapping[str, bool]) -> Iterator[Token]:
    """Supply `*` where there is only one way to read it, and write out roots and fractions."""
    end = tokens[-1].made("END", "")
    levels, last, root = [_Level(end)], end, None
    for token, following in zip(tokens, [*tokens[1:], end], strict=True):
        level, kind = levels[-1], token.type
        is_bracket_of_call = kind == "LPAR" and last.type in ("NAME", "FOREIGN", "PRIMES")
        if (
            kind in ("BANG", "CIRCUMFLEX")
            and last.type == "RPAR"
            and last.written[0] in SUPERSCRIPTS
        ):
            message = (
                f"`{token.written}` after a superscript is ambiguous: add brackets, as in (n²)!"
            )
            raise LanguageError("ambiguous", token.at, message)
        if kind in _STARTS and last.type in _ENDS and not is_bracket_of_call:
            if _is_head(tokens, last):
                yield token  # the parser says what is missing
            _check_product(last, token, level, len(levels) == 1, defined)
            if root and last.touches(token):
                raise _ambiguous_root(root)
            yield token.made("STAR", "*")
            level.base, level.raised = None, False
        if last.type != "ROOT":
            root = None
        if kind in _STARTS and not (level.raised or is_bracket_of_call):
            level.base = None if following.type == "LPAR" else token
        if kind in ("LPAR", "LIST"):
            levels.append(_Level(token))
        elif kind in ("RPAR", "RSQB"):
            if len(levels) > 1:
                levels.pop()
        elif kind == "CIRCUMFLEX":
            level.raised = True
        elif kind == "BANG" == last.type:
            raise LanguageError(
                "syntax", last.at, "`!!` is ambiguous: write factorial2(n) or (n!)!"
            )
        elif kind not in _WITHIN_A_FACTOR or (kind in _SIGNS and last.type in _ENDS):
            level.base, level.divided, level.raised = None, kind == "SLASH", False
        if kind == "ROOT":
            root = token
            yield token.made("NAME", "sqrt")
        elif root and kind != "LPAR":
            yield from _radicand(root, token, following)
        elif kind == "FRACTION":
            is_operand = level.divided or level.raised or following.type in ("CIRCUMFLEX", "BANG")
            yield from _fraction(token, is_operand)
        else:
            yield token
        if kind == "LPAR":
            root = None
        last = token


def _is_head(tokens: list[Token], token: Token) -> bool:
    """Whether `token` is the name of the statement."""
    return token is tokens[1] and tokens[0].value in STATEMENT_KEYWORDS


def _check_product(
    left: Token, right: Token, level: _Level, is_outermost: bool, defined: Mapping[str, bool]
) -> None:
    shown, base = right.written[:40], level.base
    for word in (left, right):
        if word.value in _PROSE:
            message = f"unexpected `{word.written}`; if it is a factor, write the product with `*`"
            if word.value not in defined:
                message = lacking.operator(word.value) or message
            raise LanguageError("syntax", word.at, message)
    if is_outermost and left.at.line != right.at.line:
        keyword = nearest(right.value, (*STATEMENT_KEYWORDS, "for", "near"))
        hint = "a product needs its `*` across lines, and a comment starts with `#`"
        hint = f"did you mean `{keyword}`?" if keyword else hint
        raise LanguageError("syntax", right.at, f"unexpected `{shown}`; {hint}")
    if base and base.type == "NAME" and _is_function(base, defined):
        name = base.written
        call = f"{name}(x)^2" if level.raised else f"{name}(x)"
        message = f"`{name}` has no argument: write {call} for the function, or `*` for a product"
        raise LanguageError("ambiguous", base.at, message)
    numbers = ("NUMBER", "FRACTION")
    if right.type in numbers and (left.type in numbers or right.value.startswith(".")):
        message = f"an operator is missing before `{shown}`; a number has no spaces in it"
        raise LanguageError("ambiguous", right.at, message)
    if level.divided:
        message = "a product without `*` after `/` is ambiguous: write a/(b*c) or (a/b)*c"
    elif not left.touches(right):
        return
    elif level.raised and left.type != "RPAR":
        message = "a product without `*` after `^` is ambiguous: write a^(b*c) or a^b*c"
    elif left.value == "]" and right.value == "(":
        message = "`f[a](x)` is ambiguous: write f(a)*(x), or for a logarithm log(x)/log(a)"
    elif left.written == "Δ":
        message = f"`Δ{shown}` is ambiguous: write Δ_{shown} for one name, Δ*{shown} for a product"
    else:
        return
    raise LanguageError("ambiguous", right.at, message)


def _is_function(name: Token, defined: Mapping[str, bool]) -> bool:
    if name.value in defined:
        return defined[name.value]
    return name.written != "γ" and foreign.is_known(name.value, is_square=False)


def _radicand(root: Token, token: Token, following: Token) -> Iterator[Token]:
    if token.type not in ("NAME", "NUMBER") or following.type in ("CIRCUMFLEX", "BANG"):
        raise _ambiguous_root(root)
    if token.type == "NAME" and following.type in ("LPAR", "PRIMES"):
        raise _ambiguous_root(root)
    yield from (token.made("LPAR", "("), token, token.made("RPAR", ")"))


def _ambiguous_root(root: Token) -> LanguageError:
    return LanguageError("ambiguous", root.at, "it is unclear how far `√` reaches: write √(...)")


def _fraction(token: Token, in_brackets: bool) -> list[Token]:
    value = Fraction(token.value)
    parts = [token.made("NUMBER", str(value.numerator))]
    if value.denominator == 1:
        return parts
    parts += token.made("SLASH", "/"), token.made("NUMBER", str(value.denominator))
    return [token.made("LPAR", "("), *parts, token.made("RPAR", ")")] if in_brackets else parts
