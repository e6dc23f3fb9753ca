"""Settle the formulas of OEIS entries, each from the definition that its entry gives."""
