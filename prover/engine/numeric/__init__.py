"""A direct evaluator, by the definitions: a second opinion that also locates counterexamples.

It shares no code with the verifier, and nothing that it says is a proof.
"""

from prover.engine.numeric.search import Difference, first_difference

__all__ = ["Difference", "first_difference"]
