"""Holonomic sequences and series: closure, guessing and solving, on the engine of the prover."""
