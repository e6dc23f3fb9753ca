"""Equations guessed from the first terms of a sequence."""

from prover.toolkit.guessing.guesses import Guess, guess, transformed
from prover.toolkit.guessing.least import least_operator

__all__ = ["Guess", "guess", "least_operator", "transformed"]
