"""Give each name in a formula its meaning, and collect the definitions that this takes."""

import re
from dataclasses import replace

from prover.language import tree
from prover.language.names import ARITIES
from prover.language.oeis import references
from prover.language.oeis.clauses import Clauses
from prover.language.oeis.formula import NotUnderstoodError, References
from prover.language.oeis.parser import AT, parse
from prover.language.oeis.spelling import FUNCTIONS
from prover.language.printer import show
from prover.language.tree import Expr

SERIES_VARIABLES = frozenset("xztq")
X = tree.Name(AT, "x")


class Resolver:
    """For one formula. `tag` ends each name that it defines; `unknown` is the entry's series."""

    def __init__(self, clauses: Clauses, unknown: str | None, tag: int, known: References) -> None:
        self.definitions: list[str] = []
        self.assumptions: list[str] = []
        self._clauses, self._unknown, self._tag, self._known = clauses, unknown, tag, known
        self._variable: str | None = None
        self._defined: set[str] = set()
        self._implicit: set[str] = set()
        self._open: list[str] = []

    def resolve(self, node: Expr, bound: frozenset[str] = frozenset()) -> Expr:
        """The expression in the identity language's own names."""

        def each(nodes: tuple[Expr, ...]) -> tuple[Expr, ...]:
            return tuple(self.resolve(child, bound) for child in nodes)

        match node:
            case tree.Name():
                return node if node.name in bound else self._name(node.name, bound)
            case tree.Call():
                return self._call(replace(node, arguments=each(node.arguments)))
            case tree.Add():
                return replace(node, terms=each(node.terms))
            case tree.Multiply():
                return replace(node, factors=each(node.factors))
            case tree.Negate():
                return replace(node, operand=self.resolve(node.operand, bound))
            case tree.Power(base=tree.Name(name="e")) if self._is_free("e", bound):
                return tree.Call(AT, "exp", each((node.exponent,)))
            case tree.Power():
                return tree.Power(AT, *each((node.base, node.exponent)))
            case tree.Hyper():
                return tree.Hyper(AT, each(node.upper), each(node.lower), *each((node.argument,)))
            case tree.Ranged():
                body = self.resolve(node.body, bound | {node.variable.name})
                upper = self.resolve(node.upper, bound) if node.upper else None
                return replace(node, body=body, lower=self.resolve(node.lower, bound), upper=upper)
            case tree.Coeff():
                body = self.resolve(node.body, bound | {node.variable.name})
                return replace(node, body=body, power=self.resolve(node.power, bound))
        return node

    def _is_free(self, name: str, bound: frozenset[str]) -> bool:
        return name not in bound and name not in self._clauses.auxiliaries

    def _name(self, name: str, bound: frozenset[str]) -> Expr:
        if auxiliary := self._clauses.auxiliaries.get(name):
            defined = self._define(name)
            if not auxiliary.parameters and name not in self._implicit:
                return tree.Name(AT, defined)
            if self._clauses.series and len(auxiliary.parameters) < 2:
                return tree.Call(AT, defined, (X,))
        elif name == self._unknown and not self._open:
            return tree.Call(AT, "A", (X,))
        elif name in ("Pi", "pi"):
            return tree.Name(AT, "pi")
        elif name == "n" and not self._clauses.series:
            return tree.Name(AT, name)
        elif name in SERIES_VARIABLES and self._clauses.series and "x" not in bound:
            self._variable = self._variable or name
            if name == self._variable:
                return X
        raise NotUnderstoodError(f"`{name}` is not defined")

    def _call(self, node: tree.Call) -> Expr:
        name, count = node.name, len(node.arguments)
        if name == self._unknown and count == 1 and not self._open:
            return replace(node, name="A")
        if node.primes:
            raise NotUnderstoodError(f"the derivative of `{name}` is not understood")
        if auxiliary := self._clauses.auxiliaries.get(name):
            if not auxiliary.parameters and node.arguments == (X,):
                return self._name(name, frozenset())
            if count == len(auxiliary.parameters):
                return replace(node, name=self._define(name))
        elif name == "a" and count == 1 and not self._clauses.series and not self._open:
            return node
        elif re.fullmatch(r"A\d{6}", name) and count == 1:
            if node.arguments == (X,):
                raise NotUnderstoodError(f"`{name}` is applied to the series variable")
            return replace(node, name=self._define(name))
        else:
            meant = "binomial" if name == "C" and count == 2 else FUNCTIONS.get(name.lower(), "")
            if count in ARITIES.get(meant, ()):
                return replace(node, name=meant)
        raise NotUnderstoodError(f"`{name}` with {count} argument{'s' * (count > 1)} is not known")

    def _define(self, name: str) -> str:
        defined = f"{name}_{self._tag}"
        if name in self._open:
            if name != self._open[-1]:
                raise NotUnderstoodError(f"the definition of `{name}` is circular")
            self._implicit.add(name)
        elif name not in self._defined:
            self._open.append(name)
            statements = self._statements(name, defined)
            self.definitions += statements
            self._defined.add(self._open.pop())
        return defined

    def _statements(self, name: str, defined: str) -> list[str]:
        auxiliary = self._clauses.auxiliaries.get(name)
        if auxiliary is None or auxiliary.is_series_of:
            number = auxiliary.body if auxiliary else name
            kind = "gf" if auxiliary else "term"
            statements, assumed = references.define(number, defined, kind, self._known)
            self.assumptions += [assumed] if assumed else []
            return statements
        parameters = auxiliary.parameters
        written = parse(auxiliary.body, self._clauses.auxiliaries)
        body = show(self.resolve(written, frozenset(parameters)))
        if name not in self._implicit:
            head = f"{defined}({', '.join(parameters)})" if parameters else defined
            return [f"let {head} = {body}"]
        (variable, *others) = parameters or ("x",)
        if others or variable not in SERIES_VARIABLES:
            raise NotUnderstoodError(f"`{name}` is defined by a recursion of its own")
        return [f"function {defined}({variable}): {defined}({variable}) = {body}"]
