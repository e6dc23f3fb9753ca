"""Cut a statement into tokens, each with the place and the text that the user wrote."""

import re
from functools import cache

from prover.language import characters, limits
from prover.language.characters import FRACTIONS, GREEK, INVISIBLE, SUBSCRIPTS, SUPERSCRIPTS
from prover.language.problems import LanguageError
from prover.language.tree import Position


class Token:
    """`type` is a terminal of the grammar, or a kind that `notation` replaces."""

    __slots__ = ("at", "type", "value", "written")

    def __init__(self, kind: str, value: str, at: Position, written: str) -> None:
        self.type = kind
        self.value = value
        self.at = at
        self.written = written

    def made(self, kind: str, value: str) -> "Token":
        """A token that this one implies."""
        return Token(kind, value, self.at, self.written)

    def touches(self, following: "Token") -> bool:
        return following.at == (self.at.line, self.at.column + len(self.written))


_KINDS = {
    "PLUS": "+",
    "MINUS": "-",
    "STAR": "*",
    "SLASH": "/",
    "CIRCUMFLEX": "^ **",
    "BANG": "!",
    "EQUAL": "= ==",
    "COMMA": ",",
    "COLON": ":",
    "DOLLAR": "$",
    "RELATION": ">= > <= < ≥ ≤",
    "LPAR": "( [ { ⌊ ⌈",
    "RPAR": ") ] } ⌋ ⌉",
    "_DOTS": ".. ... …",
    "SEMICOLON": ";",
    "ASSIGN": ":= ≔",
    "ROOT": "√",
    "INF": "inf ∞",
    "_FOR": "for",
    "_NEAR": "near",
    **{word.upper(): word for word in ("identity", "refute", "let", "sequence", "function")},
}
_FIXED = {text: kind for kind, texts in _KINDS.items() for text in texts.split()}
_PAIRS = dict(zip(")]}⌋⌉", "([{⌊⌈", strict=True))

_PLAIN_WORD = re.compile(r"[0-9]+|\w+|\*\*|[=<>:]=|\.\.|.", re.ASCII)
# Any other character, dots that are no pair, or what may be an exponent.
_NOT_PLAIN = re.compile(r"[^-+*/^!=,:<>()[\]. \w]|(?<!\.)\.(?!\.)|\.\.\.|[0-9][eE]", re.ASCII)


@cache
def _pattern(is_ascii: bool) -> re.Pattern[str]:
    # A Greek letter is a name by itself, so that `2πn` is a product.
    name, more = r"[A-Za-z_][A-Za-z0-9_]*", ""
    if not is_ascii:
        greek = f"[{''.join(GREEK)}]"
        name = rf"(?:[A-Za-z_]|{greek}(?=[0-9_]))(?:_{greek}|[A-Za-z0-9_]|(?<=_){greek})*|{greek}"
        name = f"(?:{name})[{SUBSCRIPTS}]*"
        more = f"(?P<RAISED>[{''.join(SUPERSCRIPTS)}]+)|(?P<FRACTION>[{FRACTIONS}])|"
        more += f"(?P<HIDDEN>(?<=[A-Za-z0-9_]){INVISIBLE}+(?=[A-Za-z0-9_]))|{INVISIBLE}+|"
    return re.compile(
        rf"[ \t\f\v]+|#.*|(?P<NAME>{name})|(?P<EXPONENT>[0-9]+(?:\.[0-9]*)?[eE][-+]?[0-9]+)"
        r"|(?P<DECIMAL>[0-9]+\.(?!\.)[0-9]*|\.[0-9]+)|(?P<NUMBER>[0-9]+)|(?P<PRIMES>['″‴]+)"
        rf"|{more}(?P<SIGN>\*\*|[=<>:]=|\.\.\.?|.)"
    )


def tokens(text: str, first_line: int) -> list[Token]:
    found: list[Token] = []
    for line, written in enumerate(text.split("\n"), first_line):
        if not _add_plain(written, line, found):
            _add_any(written, line, found)
    return found


def _add_plain(written: str, line: int, found: list[Token]) -> bool:
    """The short way, for a line of ASCII names, whole numbers and signs."""
    if _NOT_PLAIN.search(written):
        return False
    column, new = 1, tuple.__new__
    for word in _PLAIN_WORD.findall(written):
        if word != " ":
            kind = _FIXED.get(word) or ("NUMBER" if word.isdigit() else "NAME")
            found.append(Token(kind, word, new(Position, (line, column)), word))
        column += len(word)
    return True


def _add_any(written: str, line: int, found: list[Token]) -> None:
    for match in _pattern(written.isascii()).finditer(characters.plain(written)):
        if kind := match.lastgroup:
            start, end = match.span()
            token = Token(kind, match[0], Position(line, start + 1), written[start:end])
            if token.value in _FIXED:
                token.type = _FIXED[token.value]
            elif kind == "NAME":
                token.value = characters.spelled(token.value)
            elif token.value == "|" and found and found[-1].value.lower() in ("for", "all"):
                message = "series are formal, with no radius of convergence; write `near x = 0`"
                raise LanguageError("domain", token.at, message)
            elif kind != "NUMBER":
                found += _unusual(token)
                continue
            found.append(token)


def _unusual(token: Token) -> list[Token]:
    match token.type:
        case "PRIMES":
            token.value = token.value.replace("″", "''").replace("‴", "'''")
        case "RAISED":
            inner = tokens("".join(SUPERSCRIPTS[c] for c in token.value), token.at.line)
            raised = [token.made(part.type, part.value) for part in inner]
            power = token.made("CIRCUMFLEX", "^")
            return [power, token.made("LPAR", "("), *raised, token.made("RPAR", ")")]
        case "FRACTION":
            token.value = "/".join(characters.fraction(token.value))
        case "DECIMAL":
            if len(token.value) > limits.DECIMAL_DIGITS:
                message = f"a decimal has over {limits.DECIMAL_DIGITS} digits; write a fraction"
                raise LanguageError("limit", token.at, message)
            token.type = "FRACTION"
        case "EXPONENT":
            digits, _, exponent = token.value[:40].lower().partition("e")
            message = (
                f"`{token.written[:40]}` is ambiguous: write {digits}*10^({exponent}) for the "
                "number, or put `*` before the name"
            )
            raise LanguageError("ambiguous", token.at, message)
        case "HIDDEN":
            message = f"an invisible character (U+{ord(token.written[0]):04X}) splits this word"
            raise LanguageError("character", token.at, message + "; delete it")
        case _:
            raise LanguageError("character", token.at, characters.complaint(token.written))
    return [token]


def closes(closing: Token, opening: Token) -> bool:
    return _PAIRS[closing.value] == opening.value
