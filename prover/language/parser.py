"""Parse one statement, and say in plain words why it does not parse."""

from functools import cache
from pathlib import Path

from lark import Lark, Token, UnexpectedCharacters, UnexpectedToken

from prover.language import limits
from prover.language.builder import Builder, position
from prover.language.names import KEYWORDS, STATEMENT_KEYWORDS, nearest
from prover.language.problems import LanguageError
from prover.language.tree import Position, Statement

_CHARACTER_HINTS = {
    ".": "numbers are exact: write a fraction such as 3/2, and a range as LO..HI",
    ">": "an index is bounded with `>=`",
    "<": "an index has a lower bound only, written with `>=`",
    "{": "use round brackets",
    ";": "a statement ends where a line starts with the next keyword",
}
_PAIR_HINTS = {
    "**": "powers are written with `^`",
    "==": "an equation is written with a single `=`",
    ",for": "no comma comes before `for`",
    ",near": "no comma comes before `near`",
}


@cache
def _lark() -> Lark:
    here = Path(__file__).parent
    grammar = here / "identity.lark"
    if not grammar.exists():
        grammar = here.parent.parent / "grammar" / "identity.lark"
    text = grammar.read_text(encoding="utf-8")
    return Lark(text, parser="lalr", lexer="basic", transformer=Builder())


def parse(text: str, line: int, claim_name: str | None = None) -> Statement:
    """Parse the statement whose text starts at `line`.

    With `claim_name`, the text is a claim without its head `identity NAME:`.
    """
    if len(text) > limits.STATEMENT_CHARACTERS:
        message = f"the statement is longer than {limits.STATEMENT_CHARACTERS:,} characters"
        raise LanguageError("limit", Position(line, 1), message)
    parser = _lark().parse_interactive(text)
    last = Token("START", "", line=line, column=1)
    if claim_name:
        for kind, value in ("IDENTITY", "identity"), ("NAME", claim_name), ("COLON", ":"):
            parser.feed_token(Token(kind, value, line=line, column=1))
        last.type = "COLON"
    previous = last
    opened: list[Token] = []
    try:
        # Each token is yielded before it is fed to the parser.
        for token in parser.iter_parse():
            _track_brackets(last, opened)
            previous, last = last, token
            token.line = (token.line or 1) + line - 1
            if previous.type in ("IDENTITY", "REFUTE") and token.value in KEYWORDS:
                token.type = "NAME"
            elif token.type == "BANG" == previous.type:
                message = "`!!` is ambiguous: write factorial2(n) or (n!)!"
                raise LanguageError("syntax", position(previous), message)
        _track_brackets(last, opened)
        statement: Statement = parser.feed_token(Token("$END", ""))
    except UnexpectedCharacters as error:
        at = Position(error.line + line - 1, error.column)
        raise LanguageError("character", at, _bad_character(error.char)) from None
    except UnexpectedToken as error:
        accepted = set(parser.accepts())  # type: ignore[no-untyped-call, unused-ignore]
        if error.token.type == "$END":
            raise _early_end(last, opened, accepted) from None
        message = _bad_token(last, previous, opened, accepted)
        raise LanguageError("syntax", position(last), message) from None
    return statement


def _track_brackets(token: Token, opened: list[Token]) -> None:
    if token.type in ("LPAR", "LSQB"):
        opened.append(token)
        if len(opened) > limits.DEPTH:
            message = f"brackets are nested more than {limits.DEPTH} deep"
            raise LanguageError("limit", position(token), message)
    elif token.type in ("RPAR", "RSQB"):
        opened.pop()


def _bad_character(character: str) -> str:
    if not (character.isascii() and character.isprintable()):
        shown = f"`{character}` " if character.isprintable() else ""
        return f"unexpected character {shown}(U+{ord(character):04X}); formulas are plain ASCII"
    hint = _CHARACTER_HINTS.get(character)
    return f"unexpected character `{character}`" + (f"; {hint}" if hint else "")


def _early_end(last: Token, opened: list[Token], accepted: set[str]) -> LanguageError:
    if opened:
        return LanguageError("syntax", position(opened[-1]), f"this `{opened[-1]}` is never closed")
    line, column = position(last)
    message = f"the statement ends too early; expected {_expected(accepted)}"
    return LanguageError("syntax", Position(line, column + len(last)), message)


def _bad_token(token: Token, previous: Token, opened: list[Token], accepted: set[str]) -> str:
    found = f"unexpected `{token[:40]}`"
    if previous.type == "START":
        keyword = nearest(token.value, STATEMENT_KEYWORDS)
        hint = f"; did you mean `{keyword}`?" if keyword else ""
        return f"{found}; a statement starts with one of {', '.join(STATEMENT_KEYWORDS)}{hint}"
    if hint := _PAIR_HINTS.get(previous.value + token.value, ""):
        return f"{found}; {hint}"
    if token.value in KEYWORDS and "NAME" in accepted and "NUMBER" not in accepted:
        return f"`{token}` is a keyword and cannot be used as a name"
    if token.value in STATEMENT_KEYWORDS:
        return f"{found}; this keyword starts a statement, at the start of a line"
    if "STAR" in accepted and token.type in ("NAME", "NUMBER", "LPAR"):
        keyword = nearest(token.value, ("for", "near")) if len(token) > 2 else None
        hint = f"did you mean `{keyword}`?" if keyword else "a product is written with `*`"
        return f"{found}; {hint}"
    if opened and "RPAR" in accepted and token.type in ("EQUAL", "_FOR", "_NEAR"):
        line, column = position(opened[-1])
        return f"{found}; the `{opened[-1]}` at {line}:{column} is still open"
    return f"{found}; expected {_expected(accepted)}"


def _expected(accepted: set[str]) -> str:
    if {"NUMBER", "NAME"} <= accepted:
        return "an expression"
    words = []
    if "STAR" in accepted:
        accepted = accepted - {"PLUS", "MINUS", "STAR", "SLASH", "CIRCUMFLEX", "BANG"}
        accepted -= {"LPAR", "PRIMES"}
        words.append("an operator")
    described = {"NAME": "a name", "NUMBER": "a number", "$END": "the end of the statement"}
    words += sorted(
        described.get(kind) or f"`{_lark().get_terminal(kind).pattern.value}`" for kind in accepted
    )
    return " or ".join(words)
