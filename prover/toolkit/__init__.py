"""Holonomic sequences and series: closure, guessing and solving, on the engine of the prover.

Each name is loaded on first use, because SymPy takes longer to import than most derivations take.
"""

from importlib import import_module
from typing import TYPE_CHECKING

_HOMES = {
    "Operator": "operators",
    "Sequence": "sequence",
    "Series": "series",
    "Unsettled": "formulas",
    "asymptotics": "growth.asymptotics",
    "closed_form": "solving.closed_forms",
    "first_order_factors": "solving.equations",
    "formal_power_series": "solving.power_series",
    "gosper": "solving.telescoping",
    "guess": "guessing.guesses",
    "guess_function": "guessing.functions",
    "hypergeometric_solutions": "solving.equations",
    "least_operator": "guessing.least",
    "polynomial_solutions": "solving.equations",
    "rational_solutions": "solving.equations",
    "to_sympy": "sympy_bridge",
    "to_text": "sympy_bridge",
    "transformed": "guessing.guesses",
    "zeilberger": "solving.telescoping",
}

if TYPE_CHECKING:
    from prover.toolkit.formulas import Unsettled as Unsettled
    from prover.toolkit.growth.asymptotics import asymptotics as asymptotics
    from prover.toolkit.guessing.functions import guess_function as guess_function
    from prover.toolkit.guessing.guesses import guess as guess
    from prover.toolkit.guessing.guesses import transformed as transformed
    from prover.toolkit.guessing.least import least_operator as least_operator
    from prover.toolkit.operators import Operator as Operator
    from prover.toolkit.sequence import Sequence as Sequence
    from prover.toolkit.series import Series as Series
    from prover.toolkit.solving.closed_forms import closed_form as closed_form
    from prover.toolkit.solving.equations import first_order_factors as first_order_factors
    from prover.toolkit.solving.equations import (
        hypergeometric_solutions as hypergeometric_solutions,
    )
    from prover.toolkit.solving.equations import polynomial_solutions as polynomial_solutions
    from prover.toolkit.solving.equations import rational_solutions as rational_solutions
    from prover.toolkit.solving.power_series import formal_power_series as formal_power_series
    from prover.toolkit.solving.telescoping import gosper as gosper
    from prover.toolkit.solving.telescoping import zeilberger as zeilberger
    from prover.toolkit.sympy_bridge import to_sympy as to_sympy
    from prover.toolkit.sympy_bridge import to_text as to_text
else:
    __all__ = list(_HOMES)

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return list(_HOMES)
