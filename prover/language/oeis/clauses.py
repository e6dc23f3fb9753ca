"""Cut a line into its statements, with their ranges, initial values and auxiliary definitions."""

import re
from dataclasses import dataclass, field

from prover.language.oeis import brackets
from prover.language.oeis.auxiliaries import Auxiliary, auxiliary
from prover.language.oeis.conditions import Residue, Start, Stop, condition
from prover.language.oeis.formula import NotUnderstoodError
from prover.language.oeis.labels import SERIES, Label, labelled, without_lead
from prover.language.oeis.spelling import FUNCTIONS

_FULL_STOP = r"(?<!\.[fg])(?<!\bcf)(?<!\.)\.(?: |$)"
_SEPARATOR = (
    r"[,;]|(?<=\d):|\b(?:where|with|(?<!g\.f\. )(?<!function )for(?! A\d)|and|or|if|when|then"
    r"|else|otherwise|thereafter)\b"
)
_ASIDE = r"(?:[^()]|\([^()]*\))*"
_OWN_SUM = r"[Ss]um_\{n ?>= ?\d\} ?a\(n\)[* ]?[xzt]\^n"
_REWRITES = (
    (r"\bn ?= ?(\d+), ?\d+,(?: ?\d+,)* ?\.\.\.+", r"n >= \1"),
    # The first terms of a series.
    (r"= ?[-+*/^!\dxzt ]+[-+] ?(?:\.\.\.+|O\([xzt]\^\d+\))(?! ?[-+*.]\s*\w)", ""),
    (rf"{_OWN_SUM} ?=|= ?{_OWN_SUM}(?=\.?$|,)", ""),  # what a g.f. means anyway
    (r"^(?:a\(n\) (?:is|=) )?(?:the )?[Cc]oefficient of (?=[a-z]\^)", "a(n) = coefficient of "),
    (r"\bthe ((?:[A-Z]\w+ )?(?:o\.)?g\.f\.) (\w\([xzt]\)) (?=of |for )", r"\2 is the \1 "),
    (r"(?<=with )the (?:[A-Z]\w+ )?(?:o\.)?g\.f\. (?=[B-Za-z]\([xzt]\) ?:?= ?[^A-Za-z ])", ""),
    (rf"(?:^| )\(((?:for|with|where) {_ASIDE}|n ?>=? ?\d+)\)", r", \1,"),
    (rf" \((?i:see|cf|conjectur\w*|empirical\w*|from|after|due to)\b{_ASIDE}\)", ""),
    (r"(?<=[\d).]) \[[A-Z][A-Za-z]+(?:[ ,][^\[\]=]*)?\](?=\.?$)", ""),  # a source
    (r"(?i)(recurrence:? ?)\{([^{}]*?)\.?\}", r"\1\2"),
)
_TERM = re.compile(r"a[(\[](-?\d{1,6})[)\]]")
_ABOUT_TERMS = re.compile(r"(?<![A-Za-z]{2})a ?[(\[_]")
_OWN_SERIES = re.compile(rf"([A-Za-z])(?:\([a-z]\))?(?: is | ?= ?)(?:the )?{SERIES}")
_CITATION = re.compile(r"(?:see|cf\.?|(?:which |this )?follows|derived from|due to) ")
_EXPLAINED = re.compile(r"(\w{3,})(?:\([a-z, ]*\))? (?:is|are|denotes) (?:the|a) [^=]*")
_AT_ZERO = re.compile(r"[A-Z]'*\(0\) ?= ?-?\d+")
_GLOSS = re.compile(r"(?:the|which is) [^=]*|A\d{6}")


@dataclass
class Statement:
    """One equation or chain. If it is for the `other_residues`, those are not yet covered."""

    label: Label | None
    sides: list[str]
    start: Start | None = None
    residue: Residue | None = None
    stop: Stop | None = None
    other_residues: bool = False


@dataclass
class Clauses:
    """`faults` say why sentences are not understood. A remark is prose after a formula."""

    statements: list[Statement] = field(default_factory=list)
    values: dict[int, str] = field(default_factory=dict)
    auxiliaries: dict[str, Auxiliary] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    has_remark: bool = False
    label: Label | None = None


def split(body: str, in_name: bool, series: Label) -> Clauses:
    """For a line without its signature. `series` is what a bare `A(x)` is taken for."""
    for pattern, replacement in _REWRITES:
        body = re.sub(pattern, replacement, body)
    found = Clauses()
    for text in brackets.parts(body, _FULL_STOP + r"|: (?=a\(\w\) ?=)" * in_name):
        if not without_lead(text)[0]:
            continue
        try:
            found.statements += _Sentence(found, series).read(text)
        except NotUnderstoodError as error:
            if "=" in text or labelled(without_lead(text)[0])[0]:
                found.faults.append(str(error))
            elif found.statements:
                found.has_remark = True
            elif not in_name:  # prose before a formula may change what it is about
                reason = str(error) if "~" in text else "it starts with words, or has no equation"
                return Clauses(faults=[*found.faults, reason])
    return found


class _Sentence:
    def __init__(self, line: Clauses, series: Label) -> None:
        self._line, self._series = line, series
        self._statements: list[Statement] = []
        self._open: list[Statement] = []  # those that a condition after them can still reach
        self._waiting: list[Start | Residue | Stop] = []
        self._in_where = False

    def read(self, text: str) -> list[Statement]:
        if "~" in text:
            raise NotUnderstoodError("an asymptotic estimate is no identity")
        if "continued fraction" in text:
            raise NotUnderstoodError("a continued fraction is not read")
        if not brackets.are_balanced(text):
            raise NotUnderstoodError("the brackets do not match")
        for mark, piece in brackets.cut(text, _SEPARATOR):
            if mark == ";" or (mark == "and" and not piece):
                self._open = []
            self._in_where = mark in ("where", "with") or (self._in_where and mark != "then")
            piece, defines = without_lead(piece if piece.endswith("...") else piece.rstrip(". "))
            self._in_where |= defines
            if self._statements and _CITATION.match(piece) and "=" not in text[text.find(piece) :]:
                self._line.has_remark = True
                break
            if piece:
                self._add(piece)
        for waiting in self._waiting:
            targets = self._statements or self._line.statements
            if not targets or not _restrict(targets[-1], waiting):
                raise NotUnderstoodError("a range belongs to no formula")
        if re.search(r"\b(?:else|otherwise)\b", text) and len(self._statements) > 1:
            *cases, last = self._statements
            last.other_residues = not last.residue and all(case.residue for case in cases)
        return self._statements

    def _add(self, piece: str) -> None:
        sides = brackets.sides(piece)
        terms = [term for side in sides[:-1] if (term := _TERM.fullmatch(side))]
        label, rest = labelled(piece)
        if conditions := condition(piece):
            for each in conditions:
                self._add_condition(each)
        elif terms and len(terms) == len(sides) - 1:
            for term in terms:
                if self._line.values.setdefault(int(term[1]), sides[-1]) != sides[-1]:
                    raise NotUnderstoodError(f"two values for {term[0]}")
        elif self._is_gloss(piece):
            self._line.has_remark = True
        elif label:
            self._line.label = self._series = label
            if rest:
                self._state(label, brackets.sides(rest))
        elif own := _OWN_SERIES.fullmatch(piece):
            self._series = Label("egf" if own["exponential"] else "gf", True, own[1])
            for statement in self._statements:
                statement.label = self._series
        else:
            self._add_equation(piece, sides)

    def _is_gloss(self, piece: str) -> bool:
        """It adds nothing to what the line has said, or to what the terms say."""
        if explained := _EXPLAINED.fullmatch(piece):
            return explained[1].lower() in FUNCTIONS or bool(re.fullmatch(r"[IJ]_\w", explained[1]))
        is_described = self._line.auxiliaries and _GLOSS.fullmatch(piece)
        return bool(is_described or (self._statements and _AT_ZERO.fullmatch(piece)))

    def _add_equation(self, piece: str, sides: list[str]) -> None:
        unknown = self._series.unknown or "A"
        about_series = len(sides) > 1 and re.search(rf"\b{unknown}'*\(", piece)
        is_main = not self._in_where and (about_series or not self._statements)
        if not is_main and (defined := auxiliary(piece)):
            if self._line.auxiliaries.setdefault(*defined) != defined[1]:
                raise NotUnderstoodError(f"`{defined[0]}` is defined twice")
        elif len(sides) > 1 and _ABOUT_TERMS.search(piece):
            self._state(None, sides)
        elif is_main and len(sides) > 1:
            self._state(Label(self._series.series, True, unknown) if about_series else None, sides)
        elif len(sides) == 1 and self._statements and self._statements[-1].residue:
            self._state(None, ["a(n)", piece])
        else:
            raise NotUnderstoodError(f"the clause `{piece[:40]}` is not understood")

    def _state(self, label: Label | None, sides: list[str]) -> None:
        statement = Statement(label, sides)
        if not all(_restrict(statement, waiting) for waiting in self._waiting):
            raise NotUnderstoodError("more than one range")
        self._waiting, self._in_where = [], False
        self._statements.append(statement)
        self._open.append(statement)

    def _add_condition(self, found: Start | Residue | Stop) -> None:
        if self._waiting or not self._open or not _restrict(self._open[-1], found):
            self._waiting.append(found)
        elif isinstance(found, Start):
            for earlier in self._open:
                if not earlier.label:
                    _restrict(earlier, found)


def _restrict(statement: Statement, found: Start | Residue | Stop) -> bool:
    """False if the statement has another condition of that kind."""
    match found:
        case Start() if statement.start in (None, found) and not statement.stop:
            statement.start = found
        case Residue() if not statement.residue:
            statement.residue = found
        case Stop() if not statement.stop:
            statement.stop = found
        case _:
            return False
    return True
