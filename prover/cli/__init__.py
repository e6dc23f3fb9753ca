"""The `prover` command: argument handling and terminal output."""

from prover.cli.program import main

__all__ = ["main"]
