"""What callers pass: names, integers, and formulas as text, numbers or SymPy expressions."""

import re
from collections.abc import Iterable, Mapping, Set, Sized
from fractions import Fraction
from itertools import chain, count, islice
from typing import Any

from flint import fmpq, fmpz

from prover.language import tree
from prover.language.names import CONSTANTS, KEYWORDS
from prover.language.parser import parse
from prover.language.problems import LanguageError

NAME = r"[A-Za-z][A-Za-z0-9_]*"
_LONGEST_ITERATOR = 10_000


def as_name(value: Any) -> str:
    """Of a text or a SymPy symbol."""
    name = value.name if getattr(value, "is_Symbol", False) else value
    if not (isinstance(name, str) and re.fullmatch(NAME, name)):
        raise ValueError(f"{name!r} is no name: use ASCII letters, digits and _, a letter first")
    if name in KEYWORDS or name in CONSTANTS:
        raise ValueError(f"`{name}` is reserved in the identity language: use another name")
    return name


def names_in(*texts: object) -> set[str]:
    return set(re.findall(NAME, " ".join(map(str, texts))))


def unused(letters: str, *texts: object) -> str:
    """The first letter that is a name in none of the texts, or else the first with a number."""
    taken = names_in(*texts)
    numbered = (f"{letters[0]}{i}" for i in count(1))
    return next(name for name in chain(letters, numbered) if name not in taken)


def whole(value: Any, what: str, least: int | None = None) -> int:
    if not hasattr(value, "__index__") or (least is not None and value < least):
        wanted = "an integer" + ("" if least is None else f" from {least} on")
        raise ValueError(f"{what} must be {wanted}, not {value!r}")
    return int(value)


def is_listing(value: object) -> bool:
    """Whether it has items in an order. A sequence or a series has, but without end."""
    unordered = isinstance(value, str | bytes | Mapping | Set)
    return isinstance(value, Iterable) and not unordered and not hasattr(value, "operator")


def finite(items: Iterable[Any]) -> list[Any]:
    """The items. An iterator cannot say whether it ends, so a very long one is refused."""
    if isinstance(items, Sized):
        return list(items)
    if len(found := list(islice(items, _LONGEST_ITERATOR + 1))) > _LONGEST_ITERATOR:
        raise ValueError(
            f"the iterator has not ended after {_LONGEST_ITERATOR:,} items: "
            "give a list, such as `list(itertools.islice(items, 50))`"
        )
    return found


def as_text(value: object) -> str:
    """Of a text, an exact number or a SymPy expression."""
    if isinstance(value, str):
        return value
    if isinstance(value, int | Fraction | fmpz | fmpq) and not isinstance(value, bool):
        # FLINT prints integers of any length, which Python refuses to.
        return str(fmpq(int(value.numerator), int(value.denominator)))
    if hasattr(value, "free_symbols"):
        from prover.toolkit.sympy_bridge import to_text  # SymPy is slow to load

        return to_text(value)
    raise ValueError(f"expected a text, an exact number or a SymPy expression, not {value!r}")


def as_tree(value: object) -> tree.Expr:
    text = as_text(value)
    try:
        statement = parse(f"let formula = {text}", 1, {})
    except LanguageError as error:
        raise ValueError(f"cannot read `{text[:80]}`: {error.message}") from None
    assert isinstance(statement, tree.LetStatement)
    if not tree.is_shallow(statement.body):
        raise ValueError(f"`{text[:80]}` is nested too deeply")
    return statement.body
