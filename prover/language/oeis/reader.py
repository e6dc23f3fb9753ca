"""Read the name and the formula lines of an entry."""

from collections.abc import Iterator, Sequence
from itertools import count

from prover.language import tree
from prover.language.oeis.clauses import Clauses, split
from prover.language.oeis.formula import Formula, Kind, NotUnderstoodError, References, Unread
from prover.language.oeis.lines import LONGEST, Line, statements
from prover.language.oeis.parser import AT, parse
from prover.language.oeis.resolver import SERIES_VARIABLES, Resolver, X
from prover.language.printer import show
from prover.language.tree import Expr

_TERM = tree.Call(AT, "a", (tree.Name(AT, "n"),))
_SERIES = tree.Call(AT, "A", (X,))


def read_formulas(
    name: str, lines: Sequence[str], references: References
) -> list[Formula | Unread]:
    """What each line says, in order. A name that is no formula yields nothing."""
    tags = count(1)
    found: list[Formula | Unread] = []
    for line in statements([name]):
        found += (r for r in _read(line, True, tags, references) if isinstance(r, Formula))
    for line in statements(lines):
        found += _read(line, False, tags, references)
    return found


def _read(
    line: Line, in_name: bool, tags: Iterator[int], references: References
) -> Iterator[Formula | Unread]:
    reasons = []
    try:
        if len(line.body) > LONGEST:
            raise NotUnderstoodError(f"the line is longer than {LONGEST:,} characters")
        clauses = split(line.body)
        sides = [parse(side, clauses.auxiliaries) for side in clauses.sides]
        unknown = _unknown(clauses, sides)
        for pair in _pairs(clauses, sides, unknown):
            resolver = Resolver(clauses, unknown or "A", next(tags), references)
            try:
                yield _formula(line, in_name, clauses, pair, resolver)
            except NotUnderstoodError as error:
                reasons.append(str(error))
    except NotUnderstoodError as error:
        reasons.append(str(error))
    except RecursionError:
        reasons.append("the formula is nested too deeply")
    if reasons:
        yield Unread(line.written, line.conjecture, reasons[0])


def _unknown(clauses: Clauses, sides: list[Expr]) -> str | None:
    """The name that the line gives to the entry's own series."""
    if not clauses.series or len(sides) < 2:
        return None
    if clauses.unknown:
        return clauses.unknown
    names = {n.name for side in sides for n in tree.walk(side) if isinstance(n, tree.Call)}
    names = names.union(*map(tree.free_names, sides)) - SERIES_VARIABLES - set(clauses.auxiliaries)
    letters = {name for name in names if len(name) == 1}
    if "A" in letters:
        return "A"
    if clauses.satisfies:
        return letters.pop() if len(letters) == 1 else None
    first = sides[0]
    return (
        first.name if isinstance(first, tree.Name | tree.Call) and first.name in letters else None
    )


def _pairs(clauses: Clauses, sides: list[Expr], unknown: str | None) -> list[tuple[Expr, Expr]]:
    if clauses.series and not clauses.satisfies and not unknown:
        return [(tree.Name(AT, "A"), side) for side in sides]
    if len(sides) < 2:
        raise NotUnderstoodError("no equation")
    first = _TERM if _TERM in sides else sides[0]
    others = list(sides)
    others.remove(first)
    return [(first, side) for side in others]


def _formula(
    line: Line, in_name: bool, clauses: Clauses, pair: tuple[Expr, Expr], resolver: Resolver
) -> Formula:
    left, right = map(resolver.resolve, pair)
    own = _SERIES if clauses.series else _TERM
    if not _mentions(left, own.name) and not _mentions(right, own.name):
        raise NotUnderstoodError("the equation is not about this sequence")
    if not clauses.series and (_mentions(left, "A") or _mentions(right, "A")):
        raise NotUnderstoodError("`A` is not said to be a generating function")
    if not clauses.series and "n" not in tree.free_names(left) | tree.free_names(right):
        raise NotUnderstoodError("the equation has no index `n`")
    if clauses.series and clauses.start is not None:
        raise NotUnderstoodError("a generating function with a range")
    explicit = left == own and not _mentions(right, own.name)
    kind: Kind = "term" if explicit else "relation"
    if clauses.series:
        implicit: Kind = "gf equation" if clauses.series == "gf" else "egf equation"
        kind = clauses.series if explicit else implicit
    values = []
    for index, text in sorted(clauses.values.items()):
        value = resolver.resolve(parse(text, clauses.auxiliaries))
        if tree.free_names(value) or _mentions(value, "a"):
            raise NotUnderstoodError(f"a({index}) is not given as a number")
        values.append((index, show(value)))
    return Formula(
        line.written,
        in_name,
        line.conjecture,
        kind,
        show(left),
        show(right),
        clauses.start,
        tuple(values),
        tuple(resolver.definitions),
        tuple(resolver.assumptions),
    )


def _mentions(node: Expr, name: str) -> bool:
    return any(isinstance(part, tree.Call) and part.name == name for part in tree.walk(node))
