"""Limits on the input, which keep time, memory and stack depth bounded."""

FILE_CHARACTERS = 32_000_000
STATEMENT_CHARACTERS = 500_000
DEPTH = 100
EXPANDED_NODES = 200_000
