"""Clear away what substitution leaves in a formula: `0 + 1*f((n + 1) - 1)` is `f(n)`.

Only formulas that the verifier has found defined come here, so a product with 0 is 0.
"""

from collections.abc import Collection

from prover.verifier.syntax import Node, name, number

ZERO, ONE = number(0), number(1)


def tidy(node: Node, integers: Collection[str] = ()) -> Node:
    """An equal formula. `gamma` of a linear form in `integers` becomes a factorial."""
    if not node.args:
        return node
    node = Node(node.op, node.head, *[tidy(arg, integers) for arg in node.args])
    first = node.args[0]
    if node.op in ("+", "neg") or (node.op == "*" and node.polynomial and _is_constant(node)):
        return _sum(node)
    if node.op == "*":
        return _product(node)
    if (node.op, node.args[-1]) in (("^", ONE), ("diff", ZERO)):
        return first
    if node.op == "^" and node.args[1] == ZERO:
        return ONE
    if node.op == "gamma" or (node.op == "call" and node.head == ("gamma", 0)):
        form = _linear(first)
        if form is not None and all(key in integers for key in form if key):
            return Node("factorial", None, _sum(first - 1))
    return node


def _is_constant(node: Node) -> bool:
    form = _linear(node)
    return form is not None and not any(c for key, c in form.items() if key)


def _linear(node: Node) -> dict[str, int] | None:
    """Its integer slopes, with the constant under the empty name."""
    if node.op in ("number", "name"):
        return {"": node.head} if node.op == "number" else {node.head: 1}
    if node.op not in ("+", "neg", "*"):
        return None
    result = {"": int(node.op == "*")}
    for arg in node.args:
        if (form := _linear(arg)) is None:
            return None
        if node.op != "*":
            for key, c in form.items():
                result[key] = result.get(key, 0) + (c if node.op == "+" else -c)
        elif any(form) and any(result):
            return None
        else:
            scale, form = (result[""], form) if any(form) else (form[""], result)
            result = {key: c * scale for key, c in form.items()}
    return result


def linear_form(form: dict[str, int]) -> Node:
    """Positive terms come first, so that `n - k + 1` is not `-k + n + 1`."""
    slopes = sorted([(key, c) for key, c in form.items() if key and c], key=lambda t: t[1] < 0)
    terms = [_product(number(c) * name(key)) for key, c in slopes]
    if constant := form.get("", 0):
        terms.insert(0 if slopes and slopes[0][1] < 0 < constant else len(terms), number(constant))
    return _joined("+", terms, ZERO)


def _sum(node: Node) -> Node:
    form = _linear(node)
    if node.op == "neg" and (form is None or node.args[0].op == "*"):
        return _negated(node.args[0])
    terms = [t for arg in node.args for t in (arg.args if arg.op == "+" else [arg]) if t != ZERO]
    if form is None or (node.op == "+" and len(terms) < 2):
        return _joined("+", terms, ZERO)
    return linear_form(form)


def _negated(node: Node) -> Node:
    return node.args[0] if node.op == "neg" else -node


def _product(node: Node) -> Node:
    scale, factors, pending = 1, [], list(reversed(node.args))
    while pending:
        factor = pending.pop()
        if factor.op in ("*", "neg"):
            scale *= -1 if factor.op == "neg" else 1
            pending += reversed(factor.args)
        elif factor.op == "number":
            scale *= factor.head
        elif factor != Node("inv", None, ONE):
            factors.append(factor)
    if not scale:
        return ZERO
    if abs(scale) != 1 or (factors and factors[0].op == "inv"):
        factors.insert(0, number(abs(scale)))
    result = _joined("*", factors, ONE)
    return result if scale > 0 else -result


def _joined(op: str, args: list[Node], empty: Node) -> Node:
    return Node(op, None, *args) if len(args) > 1 else [*args, empty][0]
