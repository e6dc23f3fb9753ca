"""What the characters beyond ASCII stand for."""

import unicodedata

INVISIBLE = "\u200b"
SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏᵐˣᵃᵇ", "0123456789+-()nijkmxab", strict=True))
SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"
FRACTIONS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"

_LOWER = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
# Capitals that look like Latin ones are left out, and so are Σ and Π, which are operators.
_UPPER = "Gamma Delta Theta Lambda Xi Phi Psi Omega"
GREEK = dict(zip("αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΦΨΩ", f"{_LOWER} {_UPPER}".split(), strict=True))

_ALIKE = {
    "-": "−–—‐‑‒",
    "*": "·×⋅∙•∗⨯✕\u2062",
    "/": "÷∕⁄",
    "'": "′’‘´ʹ",
    "^": "ˆ",
    "≥": "⩾≧",
    "≤": "⩽≦",
    "σ": "ς",
    " ": "\x85\u2028\u2029",
    INVISIBLE: "\ufeff\xad\u200c\u200d\u200e\u200f\u2060\u2061",
}
_PLAIN = {character: plain for plain, alike in _ALIKE.items() for character in alike}

_HINTS = {
    ".": "a product is written with `*`, and a range as LO..HI",
    "\x1b": "it starts a terminal colour code; copy the text without colours",
    "%": "a comment starts with `#`, and the remainder `n % 2` is `n - 2*floor(n/2)`",
    "\\": "LaTeX commands are not read, and a statement continues on the next line by itself",
    "|": "there are no absolute values",
    "≠": "write the equation with `=` in a `refute`",
    "±": "write one claim for each sign",
    "ⅇ": "write exp(1), and exp(x) for its powers",
    "ⅈ": "write I",
    "∫": "write integral(E, t = 0..x)",
    "\ufffd": "the file was saved in an encoding that lost this character; type it again",
    **dict.fromkeys("Σ∑", "write sum(E, k = LO..HI)"),
    **dict.fromkeys("Π∏", "write product(E, k = LO..HI)"),
}


def plain(text: str) -> str:
    """`text` with look-alikes replaced one for one, so that columns stay."""
    return text if text.isascii() else text.translate({ord(c): _plain(c) for c in set(text)})


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    # Italic and full-width forms, and spaces; but ℕ or ⅇ is not just a letter in another font.
    kind = unicodedata.decomposition(character).partition(" ")[0]
    is_styled = kind == "<font>" and (character > "\uffff" or character in "ℎℓ")
    if is_styled or kind in ("<wide>", "<noBreak>") or character in "µϕϵϑϱϰ\u2126":
        return unicodedata.normalize("NFKC", character)
    return " " if unicodedata.category(character) == "Zs" else character


def spelled(word: str) -> str:
    """A name in ASCII: `α₁` is `alpha_1`."""
    if word.isascii():
        return word
    stem = word.rstrip(SUBSCRIPTS)
    index = unicodedata.normalize("NFKC", word[len(stem) :])
    return "".join(GREEK.get(c, c) for c in stem) + (f"_{index}" if index else "")


def fraction(character: str) -> list[str]:
    """The numerator and denominator of one of `FRACTIONS`."""
    return unicodedata.normalize("NFKC", character).split("⁄")


def complaint(character: str) -> str:
    shown = f" `{character}`" if character.isprintable() else ""
    if not (character.isascii() and shown):
        shown += f" (U+{ord(character):04X})"
    hint = _HINTS.get(character)
    if not hint and character.isalpha():
        hint = "names are made of unaccented Latin and Greek letters"
    return f"unexpected character{shown}" + (f"; {hint}" if hint else "")
