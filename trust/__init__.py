"""Attacks on the verifier."""
