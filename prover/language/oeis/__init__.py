"""Formulas as the contributors to the OEIS write them."""

from prover.language.oeis.formula import Formula, Unread
from prover.language.oeis.reader import read_formulas

__all__ = ["Formula", "Unread", "read_formulas"]
