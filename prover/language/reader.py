"""Read a file, statement by statement, into claims and problems."""

from collections.abc import Iterator

from prover.language import conventions, limits, tree
from prover.language.claims import Claim, Definition, Expanded
from prover.language.expansion import Expander
from prover.language.linear import linear
from prover.language.names import STATEMENT_KEYWORDS, nearest
from prover.language.parser import NEEDS_HEAD, parse
from prover.language.printer import show_claim, show_definition
from prover.language.problems import LanguageError, Problem, excerpt
from prover.language.recursions import with_primes
from prover.language.scope import Scope
from prover.language.source import Piece, normalise, pieces


def read(text: str, file: str) -> list[Claim | Problem]:
    """The claims of a file and the statements that cannot be used, in file order."""
    return list(iter_read(text, file))


def iter_read(text: str, file: str) -> Iterator[Claim | Problem]:
    """Like `read`, but each statement is parsed only when it is asked for, and no claim is kept."""
    return _read(text, file, None)


def read_expression(text: str) -> list[Claim | Problem]:
    """Like `read`, but the text may start with a bare `L = R DOMAIN`, which is named `claim`."""
    return list(_read(text, "<expression>", "claim"))


def _read(text: str, file: str, bare_name: str | None) -> Iterator[Claim | Problem]:
    if len(text) > limits.FILE_CHARACTERS:
        message = f"the file is longer than {limits.FILE_CHARACTERS:,} characters; split it"
        yield Problem(None, False, file, 1, 1, "limit", message)
        return
    text = normalise(text)
    statements = list(pieces(text))
    reader = _Reader(text, file, statements)
    for piece in statements:
        yield from reader.results(piece, None if piece.keyword in STATEMENT_KEYWORDS else bare_name)
        bare_name = None


class _Reader:
    def __init__(self, text: str, file: str, statements: list[Piece]) -> None:
        self._defined = {
            piece.name: piece.has_parameters
            for piece in statements
            if piece.name and piece.keyword in ("let", "sequence", "function")
        }
        self._file = file
        self._lines = text.split("\n")
        self._scope = Scope()
        self._claim_lines: dict[str, int] = {}

    def results(self, piece: Piece, bare_name: str | None) -> Iterator[Claim | Problem]:
        stray = None
        try:
            statement = parse(piece.text, piece.line, self._defined, bare_name)
        except LanguageError as error:
            if not (parts := self._split(piece, bare_name, error.at.line)):
                yield self._problem(piece, bare_name, error)
                return
            statement, stray = parts
        if result := self._take(statement, piece, bare_name):
            yield result
        if stray:
            yield stray

    def _split(
        self, piece: Piece, bare_name: str | None, line: int
    ) -> tuple[tree.Statement, Problem] | None:
        """The statement above `line`, if it is whole and that line starts a claim with no head."""
        lines, cut = piece.text.split("\n"), line - piece.line
        if not 0 < cut < len(lines) or lines[cut].lstrip()[:1] in "+-−–—":
            return None  # a sign may continue the line above
        statement = self._attempt(lines[:cut], piece.line, bare_name)
        claim = self._attempt([lines[cut]], line, "claim") or self._attempt(
            lines[cut:], line, "claim"
        )
        if not statement or not isinstance(claim, tree.ClaimStatement):
            return None
        left = claim.equation.left
        is_value = isinstance(left, tree.Call) and left.name == statement.name.name
        if is_value and not (claim.indices or claim.near):
            return None  # a given value may lack its comma
        column = len(lines[cut]) - len(lines[cut].lstrip()) + 1
        message = f"this line looks like a claim of its own; {NEEDS_HEAD}"
        shown = excerpt(lines[cut], column)
        return statement, Problem(None, True, self._file, line, column, "syntax", message, shown)

    def _attempt(self, lines: list[str], line: int, name: str | None) -> tree.Statement | None:
        try:
            return parse("\n".join(lines), line, self._defined, name)
        except LanguageError:
            return None

    def _take(
        self, statement: tree.Statement, piece: Piece, bare_name: str | None
    ) -> Claim | Problem | None:
        try:
            self._scope.check(statement)
            if isinstance(statement, tree.ClaimStatement):
                return self._claim(statement)
            self._define(statement)
        except LanguageError as error:
            return self._problem(piece, bare_name, error)
        return None

    def _define(self, statement: tree.DefinitionStatement) -> None:
        if isinstance(statement, tree.RecursionStatement):
            statement = with_primes(statement)
            Expander(self._scope, statement.at).recursion(statement)
        name = statement.name.name
        self._scope.statements[name] = statement
        self._scope.definitions[name] = Definition(name, *statement.at, show_definition(statement))

    def _claim(self, statement: tree.ClaimStatement) -> Claim:
        name = statement.name.name
        if name in self._claim_lines:
            message = f"there is already a claim `{name}` in line {self._claim_lines[name]}"
            raise LanguageError("duplicate", statement.name.at, message)
        self._claim_lines[name] = statement.at.line
        indices = [index.name for index in statement.indices]
        near = tuple(variable.name for variable in statement.near)
        expander = Expander(self._scope, statement.at, indices, near)
        left = expander.expand(statement.equation.left)
        right = expander.expand(statement.equation.right)
        bounds = _bounds(statement.indices, expander)
        expanded = Expanded(left, right, bounds, expander.recursions)
        parameters = tuple(sorted(expander.free.difference(indices, near)))
        for parameter in parameters:
            if parameter in expander.used:
                self._check_one_meaning(parameter, statement)
            if parameter in ("e", "E"):
                conventions.check_euler(expanded, near, parameter)
        if expander.has_borrowed:
            conventions.check_borrowed(expanded)
        definitions = [self._scope.definitions[used] for used in expander.used]
        return Claim(
            name=name,
            file=self._file,
            line=statement.at.line,
            column=statement.at.column,
            expected=statement.keyword,
            left=statement.equation.left,
            right=statement.equation.right,
            indices=statement.indices,
            near=near,
            statement=show_claim(statement),
            definitions=tuple(sorted(definitions, key=lambda definition: definition.line)),
            parameters=parameters,
            expanded=expanded,
        )

    def _check_one_meaning(self, parameter: str, statement: tree.ClaimStatement) -> None:
        """A certificate could not name a parameter that one of its own constants hides."""
        let = self._scope.statements[parameter]
        if not let.parameters:
            message = (
                f"`{parameter}` is both the constant of line {let.at.line} and a generic parameter "
                "of a definition above that line; move the `let` up, or rename one of them"
            )
            raise LanguageError("ambiguous", statement.name.at, message)

    def _problem(self, piece: Piece, bare_name: str | None, error: LanguageError) -> Problem:
        keyword = "identity" if bare_name else nearest(piece.keyword, STATEMENT_KEYWORDS)
        name = bare_name or (piece.name if keyword else None)
        is_claim = keyword in ("identity", "refute")
        if name and is_claim:
            self._claim_lines.setdefault(name, piece.line)
        elif name:
            # Later claims must not silently take the name as a parameter or in an older meaning.
            scope = self._scope
            is_constant = keyword == "let" and not piece.has_parameters
            broken = scope.broken_constants if is_constant else scope.broken_functions
            broken.setdefault(name, piece.line)
        line, column = error.at
        shown = excerpt(self._lines[line - 1], column)
        return Problem(name, is_claim, self._file, line, column, error.code, error.message, shown)


def _bounds(indices: tuple[tree.Index, ...], expander: Expander) -> tuple[tree.Index, ...]:
    expanded: list[tree.Index] = []
    for index in indices:
        lower = expander.expand(index.lower)
        form = linear(lower)
        if not (form and form.is_integral and tree.free_names(lower) <= {i.name for i in expanded}):
            message = f"the bound of `{index.name}` must be integer-linear in earlier indices"
            later = [i.name for i in indices[len(expanded) + 1 :]]
            if needed := [name for name in later if name in tree.free_names(lower)]:
                message += f"; list `{needed[0]}` first"
            raise LanguageError("domain", index.lower.at, message)
        expanded.append(tree.Index(index.at, index.name, lower))
    return tuple(expanded)
