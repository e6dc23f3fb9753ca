"""Certificates written out as proofs for people to read.

    trace                            the verifier's own goals, recorded as it replays
    tidy, facts                      formulas and values, made fit to read
    model                            a document, in no format
    explanation, primitives,         what the document says
    narration, steps, telescoping
    layout, tex                      formulas in two dimensions
    text, markdown, latex, html      the four formats
    page                             the report
    running, saving                  workers and their limits, and the output file

Like replaying, this loads neither the parser of identity files nor the engine.
"""
