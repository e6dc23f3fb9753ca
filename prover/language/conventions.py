"""Refuse a claim that would mean something else in the system whose notation it borrows."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from math import ceil, floor, prod

from prover.language import tree
from prover.language.claims import Expanded
from prover.language.printer import show_name
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Name

_Point = dict[str, int]
# A variable with its lower and upper bound.
_Range = tuple[str, Expr, Expr | None]

# Linear bounds fail at a corner or far out; the other offsets cover floors and interior points.
_OFFSETS = (0, 1, 2, 1000)
_POINTS = 1024
_BITS = 10_000


def check_euler(claim: Expanded, near: tuple[str, ...], name: str) -> None:
    """Refuse a power of the generic parameter `name` that looks like the exponential function."""
    integers, series = {index.name for index in claim.indices}, set(near)
    nodes = [node for root in _roots(claim) for node in tree.walk(root)]
    for recursion in claim.recursions.values():
        (integers if recursion.kind == "sequence" else series).add(recursion.variable)
    for node in nodes:
        if isinstance(node, tree.Ranged | tree.Coeff):
            is_discrete = isinstance(node, tree.Ranged) and node.kind != "integral"
            (integers if is_discrete else series).add(node.variable.name)
    e = Name(claim.left.at, name)
    powers = [node for node in nodes if isinstance(node, tree.Power) and node.base == e]
    is_only_a_base = nodes.count(e) == len(powers)
    for power in powers:
        names = tree.free_names(power.exponent)
        if names & series or (is_only_a_base and names - integers):
            message = (
                f"`{name}` is not defined: write exp(...) for a power of Euler's number, "
                "or give the parameter another name"
            )
            raise LanguageError("ambiguous", power.at, message)


def check_borrowed(claim: Expanded) -> None:
    """Look for a point at which a range is reversed, or at which binomials differ."""
    domain: list[_Range] = [(index.name, index.lower, None) for index in claim.indices]
    _check(claim.left, domain)
    _check(claim.right, domain)
    for recursion in claim.recursions.values():
        own = list(domain)
        if recursion.kind == "sequence":
            first = min(recursion.values)
            while first in recursion.values:
                first += 1
            if abs(start := first - recursion.orders[-1]).bit_length() < _BITS:
                number = tree.Number(claim.left.at, str(abs(start)))
                lower = tree.Negate(number.at, number) if start < 0 else number
                own.append((recursion.variable, lower, None))
        for root in (recursion.equation.left, recursion.equation.right, *recursion.values.values()):
            _check(root, own)


def _roots(claim: Expanded) -> Iterator[Expr]:
    yield from (claim.left, claim.right)
    for recursion in claim.recursions.values():
        yield from (recursion.equation.left, recursion.equation.right, *recursion.values.values())


def _check(node: Expr, ranges: list[_Range]) -> None:
    if isinstance(node, tree.Ranged) and node.reversible and node.upper:
        for point, lower, upper in _pairs(node.lower, node.upper, ranges):
            if upper < lower - 1:
                message = (
                    f"the range runs backwards{_where(point)}, which SymPy and Maple do not take "
                    f"as empty: narrow the domain, or write {node.kind}(E, k = LO..HI), which does"
                )
                raise LanguageError("ambiguous", node.at, message)
    elif isinstance(node, tree.Call) and node.symmetric:
        for point, top, bottom in _pairs(node.arguments[0], node.arguments[1], ranges):
            if bottom <= top < 0:
                message = (
                    f"both arguments are negative{_where(point)}, where Mathematica's `Binomial` "
                    "is not 0: narrow the domain, or write binomial(n, k), which is"
                )
                raise LanguageError("ambiguous", node.at, message)
    for place, child in enumerate(tree.children(node)):
        if place == 0 and isinstance(node, tree.Ranged) and node.kind != "integral":
            _check(child, [*ranges, (node.variable.name, node.lower, node.upper)])
        else:
            _check(child, ranges)


def _where(point: _Point) -> str:
    places = ", ".join(f"{show_name(name)} = {value}" for name, value in point.items())
    return f" at {places}" if places else ""


def _pairs(a: Expr, b: Expr, ranges: list[_Range]) -> Iterator[tuple[_Point, int, int]]:
    for point in islice(_points(ranges, {}), _POINTS):
        if point is not None:
            first, second = _integer(a, point), _integer(b, point)
            if first is not None and second is not None:
                yield point, first, second


def _points(ranges: list[_Range], point: _Point) -> Iterator[_Point | None]:
    """Sample points; None for an empty range, so that it counts towards the limit."""
    if not ranges or len(point) > 100:
        yield point
        return
    (name, lower, upper), *inner = ranges
    low, high = _integer(lower, point), _integer(upper, point) if upper else None
    if low is None:
        yield point
        return
    chosen = {low + offset for offset in _OFFSETS}
    if high is not None:
        chosen = {value for value in chosen | {high - 1, high} if low <= value <= high}
    if not chosen:
        yield None
    for value in sorted(chosen):
        yield from _points(inner, {**point, name: value})


def _integer(node: Expr, point: _Point) -> int | None:
    try:
        value = _value(node, point)
    except (KeyError, ArithmeticError):
        return None
    return value.numerator if value.denominator == 1 else None


def _value(node: Expr, point: _Point) -> Fraction | int:
    parts = [_value(child, point) for child in tree.children(node)]
    value: Fraction | int
    match node:
        case tree.Number():
            value = node.value
        case Name():
            value = point[node.name]
        case tree.Negate():
            value = -parts[0]
        case tree.Add():
            value = sum(-p if s else p for p, s in zip(parts, node.subtracted, strict=True))
        case tree.Multiply():
            pairs = zip(parts, node.divided, strict=True)
            value = prod(1 / Fraction(p) if divided else p for p, divided in pairs)
        case tree.Power() if (
            parts[1].denominator == 1 and abs(int(parts[1])) * _bits(parts[0]) < _BITS
        ):
            value = Fraction(parts[0]) ** int(parts[1])
        case tree.Call(name="floor" | "ceiling"):
            value = floor(parts[0]) if node.name == "floor" else ceil(parts[0])
        case _:
            raise ArithmeticError
    if _bits(value) > _BITS:
        raise OverflowError
    return value


def _bits(value: Fraction | int) -> int:
    return (value.numerator * value.denominator).bit_length()
