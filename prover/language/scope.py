"""The definitions in force, and the checks that a statement must pass as it is written."""

from collections.abc import Iterable

from prover.language import lacking, limits, tree
from prover.language.claims import Definition
from prover.language.names import ARITIES, BUILT_IN, CONSTANTS, INTERNAL, meant_function
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Name


class Scope:
    """What a file has defined so far. The broken tables give the line of the faulty statement."""

    def __init__(self) -> None:
        self.statements: dict[str, tree.DefinitionStatement] = {}
        self.definitions: dict[str, Definition] = {}
        self.broken_functions: dict[str, int] = {}
        self.broken_constants: dict[str, int] = {}

    def check(self, statement: tree.Statement) -> None:
        """Check what does not depend on where a definition is used."""
        own = None
        if isinstance(statement, tree.ClaimStatement):
            _check_variables([*(Name(i.at, i.name) for i in statement.indices), *statement.near])
        else:
            self._check_head(statement)
            own = statement
        for expression in tree.expressions(statement):
            self._check(expression, own, 1)
        constant = own if isinstance(own, tree.LetStatement) and not own.parameters else None
        if constant and constant.name.name in tree.free_names(constant.body):
            raise recursive_let(constant.name.name, constant.name.at)

    def _check_head(self, statement: tree.DefinitionStatement) -> None:
        name, at = statement.name.name, statement.name.at
        _check_variables([statement.name])
        if name in BUILT_IN:
            raise LanguageError("reserved", at, f"`{name}` is built in and cannot be redefined")
        if name in INTERNAL:
            message = f"`{name}` is reserved for the verifier's own use; choose another name"
            raise LanguageError("reserved", at, message)
        if earlier := self.definitions.get(name):
            message = f"`{name}` is already defined in line {earlier.line}"
            raise LanguageError("duplicate", at, message)
        if line := self.broken_functions.get(name) or self.broken_constants.get(name):
            raise LanguageError("duplicate", at, f"`{name}` is already defined in line {line}")
        _check_variables(statement.parameters)
        if isinstance(statement, tree.RecursionStatement) and not statement.parameters:
            variable = "n" if statement.keyword == "sequence" else "x"
            message = f"a {statement.keyword} needs a variable, as in `{name}({variable})`"
            raise LanguageError("arguments", at, message)

    def _check(self, node: Expr, own: tree.DefinitionStatement | None, depth: int) -> None:
        if depth > limits.DEPTH:
            message = f"the expression is nested more than {limits.DEPTH} deep"
            raise LanguageError("limit", node.at, message)
        if isinstance(node, Name):
            _check_spelling(node)
        elif not isinstance(node, tree.Number):
            if isinstance(node, tree.Call):
                self._check_call(node, own)
            elif isinstance(node, (tree.Ranged, tree.Coeff)):
                _check_variables([node.variable])
                _check_start(node)
            for child in tree.children(node):
                self._check(child, own, depth + 1)

    def _check_call(self, call: tree.Call, own: tree.DefinitionStatement | None) -> None:
        name = call.name
        if name in self.broken_functions and not call.postfix:
            raise broken_definition(name, call.at, self.broken_functions[name])
        target = own if own and own.name.name == name else self.statements.get(name)
        if isinstance(target, tree.LetStatement):
            if target is own:
                raise recursive_let(name, call.at)
            if not target.parameters:
                message = f"`{name}` is a constant; a product is written `{name}*(...)`"
                raise LanguageError("arguments", call.at, message)
        counts = (len(target.parameters),) if target else ARITIES.get(name)
        if counts is None:
            raise self._unknown_function(call)
        if len(call.arguments) not in counts:
            wanted = " or ".join(map(str, counts)) + " argument" + "s" * (counts != (1,))
            message = f"`{name}` takes {wanted}, not {len(call.arguments)}"
            raise LanguageError("arguments", call.at, message)
        is_function = isinstance(target, tree.RecursionStatement) and target.keyword == "function"
        if call.primes and not is_function:
            message = f"only a `function` takes primes; write diff({name}(...), x)"
            raise LanguageError("misplaced", call.at, message)

    def _unknown_function(self, call: tree.Call) -> LanguageError:
        name = call.name
        if name in self.broken_constants:
            return broken_definition(name, call.at, self.broken_constants[name])
        known = [*BUILT_IN, *(other for other, s in self.statements.items() if s.parameters)]
        if name in CONSTANTS or Name(call.at, name) in tree.walk(call):
            hint = f"write `{name}*(...)` for a product, or define the function above"
        elif message := lacking.function(name, len(call.arguments)):
            return LanguageError("unknown-function", call.at, message)
        elif suggestion := meant_function(name, len(call.arguments), known):
            hint = f"did you mean `{suggestion}`?"
        else:
            hint = f"define it above, or write `{name}*(...)` for a product"
        return LanguageError("unknown-function", call.at, f"unknown function `{name}`; {hint}")


def broken_definition(name: str, at: tree.Position, line: int) -> LanguageError:
    message = f"`{name}` cannot be used: its definition in line {line} has an error"
    return LanguageError("broken-definition", at, message)


def recursive_let(name: str, at: tree.Position) -> LanguageError:
    message = f"`let {name}` refers to itself; use `sequence` or `function` for a recursion"
    return LanguageError("recursive-let", at, message)


def _check_start(node: tree.Ranged | tree.Coeff) -> None:
    is_integral = isinstance(node, tree.Ranged) and node.kind == "integral"
    if is_integral and (lower := tree.children(node)[1]) != tree.Number(node.at, "0"):
        message = "an integral starts at `0`; write a difference of two integrals from 0"
        raise LanguageError("arguments", lower.at, message)


def _check_spelling(name: Name) -> None:
    if name.name.startswith("_"):
        raise LanguageError("syntax", name.at, "only the name of a claim may start with `_`")


def _check_variables(variables: Iterable[Name]) -> None:
    seen = set()
    for variable in variables:
        _check_spelling(variable)
        if variable.name in CONSTANTS:
            message = f"`{variable.name}` is a constant and cannot be given another meaning"
            raise LanguageError("reserved", variable.at, message)
        if variable.name in seen:
            raise LanguageError("duplicate", variable.at, f"`{variable.name}` is listed twice")
        seen.add(variable.name)
