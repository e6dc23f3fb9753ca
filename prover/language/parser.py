"""Parse one statement, and say in plain words why it does not parse."""

import re
from collections.abc import Iterable, Mapping

from prover.language import lexer, limits, machine, notation, tree
from prover.language.lexer import Token
from prover.language.names import KEYWORDS, STATEMENT_KEYWORDS, nearest
from prover.language.problems import LanguageError
from prover.language.tree import Position, Statement

NEEDS_HEAD = "start a claim with `identity NAME:`"

_PI = frozenset({"Pi", "PI"})
_INFINITY = frozenset({"oo", "Inf", "INF", "infinity", "Infinity", "INFINITY", "infty"})
_OTHER_SPELLINGS = _PI | _INFINITY
_HINTS = {
    "SEMICOLON": "each statement starts on a line of its own",
    "ASSIGN": "only a `let` takes `:=`; an equation is written with `=`",
    "_DOTS": "write a sum or product with a range, as in sum(E, k = LO..HI)",
    "LIST": "use round brackets to group, and floor(E) to round",
}
_DESCRIBED = {
    "NAME": "a name",
    "NUMBER": "a number",
    "RELATION": "`>=`",
    "PRIMES": "`'`",
    "$END": "the end of the statement",
}


def parse(
    text: str, line: int, defined: Mapping[str, bool], claim_name: str | None = None
) -> Statement:
    """Parse the statement whose text starts at `line`.

    The names in `defined` are the file's own, and so never another system's spelling; each maps to
    whether it takes arguments. With `claim_name`, the text lacks its head `identity NAME:`.
    """
    start = Position(line, 1)
    if len(text) > limits.STATEMENT_CHARACTERS:
        message = f"the statement is longer than {limits.STATEMENT_CHARACTERS:,} characters"
        raise LanguageError("limit", start, message)
    written = lexer.tokens(text, line)
    if claim_name:
        head = ("IDENTITY", "identity"), ("NAME", claim_name), ("COLON", ":")
        written[:0] = [Token(kind, value, start, "") for kind, value in head]
    if not written:
        raise LanguageError("syntax", start, "expected a statement")
    first = written[0]
    if first.value.lower() not in STATEMENT_KEYWORDS:
        keyword = nearest(first.value, STATEMENT_KEYWORDS)
        hint = f"; did you mean `{keyword}`?" if keyword else ""
        if not keyword and any(token.type == "EQUAL" for token in written):
            hint = f"; {NEEDS_HEAD}"
        message = f"a statement starts with one of {', '.join(STATEMENT_KEYWORDS)}{hint}"
        raise LanguageError("syntax", first.at, f"unexpected `{first.written[:40]}`; {message}")
    _refuse_ellipsis(written)
    statement, tokens = _parsed(notation.standard(written, defined))
    # Only the tree tells whether `Pi` or `oo` is a variable.
    suspects = [t for t in tokens if t.value in _OTHER_SPELLINGS and t.value not in defined]
    if suspects and (places := _constants(statement)):
        for token in suspects:
            if token.at in places and token.type == "NAME":
                token.type, token.value = ("NAME", "pi") if token.value in _PI else ("INF", "inf")
        return _parsed(tokens)[0]
    return statement


def _refuse_ellipsis(tokens: list[Token]) -> None:
    """`k = 1, ..., n` would otherwise be blamed on its first comma."""
    for i, token in enumerate(tokens[1:], 1):
        if token.type in ("_FOR", "_NEAR"):
            return
        if token.type == "_DOTS" and tokens[i - 1].type == "COMMA":
            around = "".join(t.written[:20] for t in tokens[max(i - 5, 0) : i + 8])
            found = re.search(r"(\w+)=(-?\w+),[.…]+,?([-+*\w]+)\)", around)
            example = "{} = {}..{}".format(*found.groups()) if found else "k = LO..HI"
            message = f"a range has two dots and no commas: write `{example}`"
            if any(t.type == "EQUAL" for t in tokens[max(i - 8, 0) : i]):
                raise LanguageError("syntax", token.at, message)


def _constants(statement: Statement) -> set[Position]:
    """Where `pi`, and `inf` as a bound, are spelled as in another system."""
    nodes = [node for root in tree.expressions(statement) for node in tree.walk(root)]
    bound = {n.variable.name for n in nodes if isinstance(n, tree.Ranged | tree.Coeff | tree.Diff)}
    if isinstance(statement, tree.ClaimStatement):
        bound.update(i.name for i in statement.indices)
        bound.update(variable.name for variable in statement.near)
    else:
        bound.update(parameter.name for parameter in statement.parameters)
    found = [node for node in nodes if isinstance(node, tree.Name) and node.name in _PI]
    for node in nodes:
        for end in tree.children(node)[1:] if isinstance(node, tree.Ranged) else ():
            end = end.operand if isinstance(end, tree.Negate) else end
            if isinstance(end, tree.Name) and end.name in _INFINITY:
                found.append(end)
    return {name.at for name in found if name.name not in bound}


def _parsed(tokens: Iterable[Token]) -> tuple[Statement, list[Token]]:
    try:
        return machine.run(tokens)
    except machine.Unexpected as error:
        if error.fed[-1] is machine.END:
            raise _early_end(error.fed[:-1], error.accepted) from None
        raise _bad_token(error.fed, error.accepted) from None


def _still_open(tokens: list[Token]) -> Token | None:
    opened = []
    for token in tokens:
        if token.type in ("LPAR", "LIST"):
            opened.append(token)
        elif token.type in ("RPAR", "RSQB"):
            opened.pop()
    return opened[-1] if opened else None


def _early_end(fed: list[Token], accepted: set[str]) -> LanguageError:
    if opened := _still_open(fed):
        return LanguageError("syntax", opened.at, f"this `{opened.written}` is never closed")
    line, column = fed[-1].at
    message = f"the statement ends too early; expected {_expected(accepted)}"
    return LanguageError("syntax", Position(line, column + len(fed[-1].written)), message)


def _bad_token(fed: list[Token], accepted: set[str]) -> LanguageError:
    *before, token = fed
    opened = _still_open(before)
    # A mistyped keyword has been read as a factor: `1 fro n >= 0` as `1*fro*n`.
    if token.type in ("RELATION", "EQUAL") and len(before) > 4 and not opened:
        star, word = before[-4:-2]
        if star.type == "STAR" and star.at == word.at and len(word.value) > 2:
            keyword = "for" if token.type == "RELATION" else "near"
            message = f"unexpected `{word.written[:40]}`; did you mean `{keyword}`?"
            return LanguageError("syntax", word.at, message)
    if token.value in KEYWORDS and "NAME" in accepted and "NUMBER" not in accepted:
        message = f"`{token.written}` is a keyword and cannot be used as a name"
        return LanguageError("syntax", token.at, message)
    if token.value in STATEMENT_KEYWORDS:
        hint = "this keyword starts a statement, at the start of a line"
    elif opened and "RPAR" in accepted and token.type in ("EQUAL", "_FOR", "_NEAR"):
        hint = f"the `{opened.written}` at {opened.at.line}:{opened.at.column} is still open"
    elif token.type == "RELATION":
        hint = "a claim is an equation, and bounds come after `for`"
    elif token.type == "COMMA" and before[-1].type == "NUMBER" and "COMMA" not in accepted:
        hint = "a decimal is written with a point, and digits are not grouped"
    else:
        hint = _HINTS.get(token.type) or f"expected {_expected(accepted)}"
    return LanguageError("syntax", token.at, f"unexpected `{token.written[:40]}`; {hint}")


def _expected(accepted: set[str]) -> str:
    if {"NUMBER", "NAME"} <= accepted:
        return "an expression"
    words = []
    if "STAR" in accepted:
        accepted = accepted - {"PLUS", "MINUS", "STAR", "SLASH", "CIRCUMFLEX", "BANG"}
        accepted -= {"LPAR", "PRIMES", "DOLLAR"}
        words.append("an operator")
    words += sorted(_DESCRIBED.get(kind) or f"`{machine.text_of(kind)}`" for kind in accepted)
    return " or ".join(words)
