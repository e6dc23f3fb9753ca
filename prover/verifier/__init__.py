"""Replays certificates. It needs the standard library and PyYAML, and nothing else of prover.

Read it in this order:

    failures, syntax, parser, definitions    text to trees
    polynomials, algebra, region,            exact arithmetic
    enclosure, series
    symbols, context, nonzero, expansion     the normal form
    powers, logarithms, factorials, binders, its generators
    sums, sequences, integrals, taylor,
    functions
    goals, rules, telescoping, lemmas        proofs
    document, certificate                    the file
"""

from .certificate import Report, verify
from .failures import MAX_BYTES

__all__ = ["MAX_BYTES", "Report", "verify"]
