"""Exact algebra on FLINT: vectors of rational functions, elimination, and telescoping."""
