"""Equations guessed from the first terms of a sequence."""
