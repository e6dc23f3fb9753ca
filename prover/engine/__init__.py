"""The search for certificates. Nothing here is trusted: the verifier replays what it finds."""

from prover.engine.settling import Outcome, settle

__all__ = ["Outcome", "settle"]
