"""Solutions of operators, and closed forms that the prover has proved."""

from prover.toolkit.solving.closed_forms import closed_form
from prover.toolkit.solving.equations import (
    first_order_factors,
    hypergeometric_solutions,
    polynomial_solutions,
    rational_solutions,
)
from prover.toolkit.solving.power_series import formal_power_series
from prover.toolkit.solving.telescoping import gosper, zeilberger

__all__ = [
    "closed_form",
    "first_order_factors",
    "formal_power_series",
    "gosper",
    "hypergeometric_solutions",
    "polynomial_solutions",
    "rational_solutions",
    "zeilberger",
]
