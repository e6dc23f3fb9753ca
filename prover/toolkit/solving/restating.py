"""A closed form as a claim about what was asked, rather than about its derived recurrence."""

from dataclasses import dataclass

from prover.language import printer
from prover.language.source import pieces
from prover.toolkit.arguments import unused
from prover.toolkit.formulas import Formula
from prover.toolkit.sequence import Sequence
from prover.toolkit.sources import derived_from


@dataclass(frozen=True)
class Restatement:
    """The claim that `terms` equals `closed_form`. It holds only text, so it can be pickled."""

    terms: Formula
    closed_form: str

    def proved(self) -> tuple[list[str], str]:
        """The definitions and the statement. Raises `ValueError` if there is no proof."""
        outcome = self.terms.equals(self.closed_form)
        if outcome.status != "proved":
            raise ValueError(outcome.message)
        claim = self.terms.claim(self.closed_form)
        domain = f"for {self.terms.variable} >= {self.terms.start}"
        statement = f"{printer.show(claim.left)} = {self.closed_form} {domain}"
        return [definition.text for definition in claim.definitions], statement


def sequence_for(source: Formula) -> Sequence:
    """A series gives its coefficients, in an index that hides no constant of the source."""
    if isinstance(found := derived_from(source), Sequence):
        return found
    constants = [piece.name for piece in pieces(source.definitions) if piece.keyword == "let"]
    return found._coefficients(unused("n", found.definition(), *constants))


def terms_of(source: Formula, index: str, start: int, definitions: list[str]) -> Formula:
    """The source's terms, or a series' coefficients, from `start` on and with more definitions."""
    text = source.expression
    if source.start is None:
        text = f"coeff({text}, {source.variable}, {index})"
    return Formula(text, index, start, "\n".join([source.definitions, *definitions]))
