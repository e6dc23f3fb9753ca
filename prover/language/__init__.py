"""The identity language: syntax tree, parser, printer and name resolution."""

from prover.language.claims import Claim, Definition, Expanded, Recursion
from prover.language.printer import show
from prover.language.problems import Problem
from prover.language.reader import iter_read, read, read_expression
from prover.language.source import DecodeError, decode
from prover.language.tree import Index

__all__ = [
    "Claim",
    "DecodeError",
    "Definition",
    "Expanded",
    "Index",
    "Problem",
    "Recursion",
    "decode",
    "iter_read",
    "read",
    "read_expression",
    "show",
]
