"""How the names of a claim were read, where that may not be what its author meant."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from prover.language import Claim

_INTEGER_LETTERS = frozenset("ijklmn")
_SLIPS = {
    "i": "the imaginary unit is `I`",
    "e": "Euler's number is `exp(1)`",
    "E": "Euler's number is `exp(1)`",
    "phi": "the golden ratio is `(1 + sqrt(5))/2`",
    **{n: f"for an integer, add `{n} >= 0` after `for`" for n in "jkmn"},
}


def integers(claim: "Claim") -> tuple[str, ...]:
    """All the indices, if any of them might be taken for a real variable."""
    if all(i.name in _INTEGER_LETTERS and not i.was_strict for i in claim.indices):
        return ()
    return tuple(index.name for index in claim.indices)


def labels(integers: Sequence[str], parameters: Sequence[str]) -> str:
    kinds = ("integer", integers), ("generic", parameters)
    return "".join(f" [{kind}: {', '.join(names)}]" for kind, names in kinds if names)


def hint(parameters: Sequence[str]) -> str:
    """A line for a claim that is not as expected; empty unless a parameter looks like a slip."""
    slips = [f"`{p}` is a generic parameter here; {_SLIPS[p]}" for p in parameters if p in _SLIPS]
    return f"hint: {'. '.join(slips)}" if slips else ""
