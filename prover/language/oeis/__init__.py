"""Formulas as the contributors to the OEIS write them."""

from prover.language.oeis.formula import Formula, Unread

__all__ = ["Formula", "Unread"]
