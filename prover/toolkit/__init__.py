"""Holonomic sequences and series: closure, guessing and solving, on the engine of the prover.

Each name is loaded on first use, because SymPy takes longer to import than most derivations take.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from prover.toolkit.asymptotics import asymptotics as asymptotics
    from prover.toolkit.formulas import Unsettled as Unsettled
    from prover.toolkit.guessing import Guess as Guess
    from prover.toolkit.guessing import guess as guess
    from prover.toolkit.guessing import least_operator as least_operator
    from prover.toolkit.guessing import transformed as transformed
    from prover.toolkit.guessing.functions import GuessedFunction as GuessedFunction
    from prover.toolkit.guessing.functions import guess_function as guess_function
    from prover.toolkit.operators import Operator as Operator
    from prover.toolkit.sequence import Sequence as Sequence
    from prover.toolkit.series import Series as Series
    from prover.toolkit.solving import closed_form as closed_form
    from prover.toolkit.solving import first_order_factors as first_order_factors
    from prover.toolkit.solving import formal_power_series as formal_power_series
    from prover.toolkit.solving import gosper as gosper
    from prover.toolkit.solving import hypergeometric_solutions as hypergeometric_solutions
    from prover.toolkit.solving import polynomial_solutions as polynomial_solutions
    from prover.toolkit.solving import rational_solutions as rational_solutions
    from prover.toolkit.solving import zeilberger as zeilberger
    from prover.toolkit.sympy_bridge import to_sympy as to_sympy
    from prover.toolkit.sympy_bridge import to_text as to_text
    from prover.toolkit.terms import far_term as far_term
    from prover.toolkit.terms import unroll as unroll

_EXPORTS = {
    "asymptotics": ["asymptotics"],
    "formulas": ["Unsettled"],
    "guessing": ["Guess", "guess", "least_operator", "transformed"],
    "guessing.functions": ["GuessedFunction", "guess_function"],
    "operators": ["Operator"],
    "sequence": ["Sequence"],
    "series": ["Series"],
    "solving": [
        "closed_form",
        "first_order_factors",
        "formal_power_series",
        "gosper",
        "hypergeometric_solutions",
        "polynomial_solutions",
        "rational_solutions",
        "zeilberger",
    ],
    "sympy_bridge": ["to_sympy", "to_text"],
    "terms": ["far_term", "unroll"],
}
_HOMES = {name: home for home, names in _EXPORTS.items() for name in names}
__all__ = list(_HOMES)


class _Package(ModuleType):
    def __getattribute__(self, name: str) -> object:
        """Unlike `__getattr__`, this keeps the module `asymptotics` from hiding its function."""
        if name in _HOMES:
            return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
        return super().__getattribute__(name)

    def __dir__(self) -> list[str]:
        return list(_HOMES)


sys.modules[__name__].__class__ = _Package
