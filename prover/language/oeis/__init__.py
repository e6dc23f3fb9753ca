"""Formulas as the contributors to the OEIS write them."""

from prover.language.oeis.formula import Definition, Formula, Unread
from prover.language.oeis.reader import read_formulas

__all__ = ["Definition", "Formula", "Unread", "read_formulas"]
