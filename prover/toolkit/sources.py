"""The sequence or series that an argument stands for."""

from prover.toolkit.arguments import as_text
from prover.toolkit.formulas import Formula, natural_kind
from prover.toolkit.sequence import Sequence
from prover.toolkit.series import Series


def derived_from(formula: Formula) -> Sequence | Series:
    return Series._of(formula) if formula.start is None else Sequence._of(formula)


def sequence_of(source: object) -> Sequence:
    """A series, or an expression in `x` and not `n`, stands for its coefficients."""
    if not isinstance(source, Sequence | Series):
        if (kind := natural_kind(text := as_text(source))) is None:
            raise ValueError("the text has neither n nor x: give `Sequence(text, variable)`")
        source = Sequence(text) if kind == "sequence" else Series(text)
    return source.coefficients if isinstance(source, Series) else source


def series_of(source: object) -> Series:
    if isinstance(source, Sequence):
        raise ValueError("expected a series: of a Sequence, take its `generating_function()`")
    if isinstance(source, Series):
        return source
    if natural_kind(text := as_text(source)) is None:
        raise ValueError("the text has no x: give `Series(text, variable)`")
    return Series(text)
