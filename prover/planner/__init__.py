"""Decompose a claim into primitives and closure steps, and bound the order of its annihilator."""

from prover.planner.analysis import plan
from prover.planner.steps import Outside, Plan, Step

__all__ = ["Outside", "Plan", "Step", "plan"]
