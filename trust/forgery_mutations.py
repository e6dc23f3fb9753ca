"""The ways to forge a certificate. Each edits its maps, lists and strings in place."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any, TypeVar

T = TypeVar("T")
Document = dict[str, Any]
Place = tuple[Any, Any, str]  # a map or list, a key in it, and the nearest key of a map

WORDS = ("format", "name", "verdict", "rule", "using", "index", "variable")
STEPS = ("proof", "step", "then", "else", "boundary", "initial values", "cases")
INTEGER = r"(?<![A-Za-z_0-9])[0-9]+"
VARIABLE = r"\b(?!(?:for|near|inf|let|sequence|function)\b)[A-Za-z]\w*\b(?![('])"
CALL = r"\b[A-Za-z]\w*(?=\()"
KIN = [
    group.split()
    for group in (
        "sin cos tan sinh cosh tanh exp log sqrt asin atan asinh atanh erf erfi",
        "fibonacci lucas catalan harmonic subfactorial factorial2 gamma floor ceiling",
        "binomial rf ff",
        "legendre chebyshevt chebyshevu hermite laguerre besselj besseli",
        "gegenbauer assoc_laguerre",
        "sum product",
    )
]


class InapplicableError(Exception):
    """The certificate has nothing that this mutation changes."""


def copy(data: T) -> T:
    result: T = json.loads(json.dumps(data))
    return result


def places(data: Any, label: str = "") -> Iterator[Place]:
    for key in data if isinstance(data, dict) else range(len(data)):
        inner = key if isinstance(key, str) else label
        yield data, key, inner
        if not isinstance(data[key], str):
            yield from places(data[key], inner)


class Forger:
    """Mutates `document`; `donors` are other certificates to take parts from."""

    def __init__(self, document: Document, donors: Sequence[Document], random: Random) -> None:
        self.document, self.donors, self.random = document, donors, random

    def pick(self, items: Sequence[T]) -> T:
        if not items:
            raise InapplicableError
        return self.random.choice(items)

    def offset(self) -> int:
        return self.pick((-1, -1, -1, 1, 1, 1, -2, 2, -3, 3, 5, 7, 12, 31))

    def texts(self, *labels: str) -> list[tuple[Any, Any]]:
        """The strings under these keys, or else all formulas."""
        return [
            (parent, key)
            for parent, key, label in places(self.document)
            if isinstance(parent[key], str)
            and (label in labels if labels else label not in WORDS + STEPS)
        ]

    def lists(self, *labels: str) -> list[list[Any]]:
        found = (parent[key] for parent, key, label in places(self.document) if label in labels)
        return [item for item in found if isinstance(item, list) and item]

    def step(self, document: Document | None = None) -> tuple[Any, Any]:
        return self.pick(
            [
                (parent, key)
                for parent, key, label in places(document or self.document)
                if label in STEPS and not isinstance(parent[key], list)
            ]
        )

    def replace(
        self, where: Sequence[tuple[Any, Any]], pattern: str, change: Callable[[str], str]
    ) -> None:
        parent, key = self.pick([(p, k) for p, k in where if re.search(pattern, p[k])])
        text = parent[key]
        found = self.pick(list(re.finditer(pattern, text)))
        parent[key] = text[: found.start()] + change(found[0]) + text[found.end() :]

    def bump(self, digits: str) -> str:
        return str(int(digits) + self.offset())

    def edit(self, where: Sequence[tuple[Any, Any]]) -> None:
        """One small change to one formula."""
        names = re.findall(VARIABLE, self.document.get("statement", "")) or ["n"]
        n, j = self.pick(names), abs(self.offset())
        # Most of these change the value at a few points only, or only whether there is one.
        late = (
            "({0} + {j})",
            "({0} - {j})",
            "({j}*{0})",
            "(-{0})",
            "({0}/2)",
            "({0}*({n} - {j})/({n} - {j}))",
            "({0} + 0/({n} - {j}))",
            "({0} + 0*({n} - {j})!)",
            "({0} + binomial({n}, {j}))",
            "({0} + binomial(0, {n} - {j}))",
            "({0} + {n}^{j})",
            "sqrt({0}^2)",
        )
        edits: list[tuple[str, Callable[[str], str]]] = [
            (INTEGER, self.bump),
            (r" [-+] ", lambda sign: " + " if "-" in sign else " - "),
            (r"[*/]", lambda sign: "*" if sign == "/" else "/"),
            (VARIABLE, lambda _: self.pick([*names, "0", "1", "pi", "I"])),
            (CALL, lambda name: self.pick(next((g for g in KIN if name in g), [name]))),
        ]
        operand = rf"(?:{VARIABLE}|{INTEGER})(?! >?=|\w)(?!$)|(?<![=] ){VARIABLE}$"
        edits += [(operand, lambda old: self.pick(late).format(old, n=n, j=j))] * 4
        self.replace(where, *self.pick(edits))

    def coefficient(self) -> None:
        self.replace(self.texts(), INTEGER, self.bump)

    def sign(self) -> None:
        self.replace(self.texts(), r"[-+]|^(?=[0-9(])", lambda s: "+" if s == "-" else "-")

    def any_formula(self) -> None:
        self.edit(self.texts())

    def dropped_initial_value(self) -> None:
        choice = self.random.randrange(3)
        if choice == 0:
            self.replace(self.texts("definitions"), r", \w+'*\(-?\d+[^()]*\) = [^,]+", lambda _: "")
        elif choice == 1:
            items = self.pick(self.lists("exponents", "initial values", "cases"))
            del items[self.random.randrange(len(items))]
        else:
            self.replace(self.texts("from"), INTEGER, lambda old: str(int(old) - 1))

    def narrowed_range(self) -> None:
        j = abs(self.offset())
        ends = (f" + {j}..", f"..-{j} + ")
        self.replace(self.texts("range"), r"\.\.", lambda _: self.pick(ends))

    def zero_annihilator(self) -> None:
        zero = self.pick(("0", "1 - 1", "0^2", "binomial(1, 2)", "1/(-1)!", "I^2 + 1", "sin(0)"))
        if self.random.random() < 0.3:
            parent, key = self.pick(self.texts("by", "antidifference", "antiderivative"))
            parent[key] = zero
            return
        items = self.pick(self.lists("annihilator"))
        items[:] = self.pick(([zero] * len(items), [*items[:-1], zero], [*items, zero], [zero], []))

    def dropped_step(self) -> None:
        parent, key = self.step()
        inner = self.step({"proof": parent[key]})
        parent[key] = self.pick(("normal form", inner[0][inner[1]]))

    def dropped_field(self) -> None:
        parent, key, _ = self.pick(list(places(self.document)))
        del parent[key]

    def repeated_step(self) -> None:
        if self.random.random() < 0.5:
            (parent, key), (source, name) = self.step(), self.step()
            parent[key] = copy(source[name])
        else:
            items = self.pick(self.lists("cases", "pieces", "lemmas", "relations", "definitions"))
            items.insert(self.random.randrange(len(items) + 1), copy(self.pick(items)))

    def circular_step(self) -> None:
        """A lemma is proved from itself, or the statement becomes such a lemma."""
        lemmas = self.document.setdefault("lemmas", [])
        if not lemmas:
            left, rest = self.document["statement"].partition(" = ")[::2]
            if found := re.fullmatch(r"((?:sum|coeff)\(.*?\)) = (.*)", f"{left} = {rest}"):
                left, rest = found.groups()
            variables = re.findall(r"(\w+) (?:>=|= 0(?:,|$))", rest)
            head = f"S({', '.join(variables) or 'n'})"
            lemmas += [
                {"let": f"{head} = {left}", "relations": [{"statement": f"{head} = {rest}"}]}
            ]
            self.document["proof"] = {"rule": "normal form", "using": ["S"]}
        at = self.random.randrange(len(lemmas))
        title = self.pick(lemmas[at:])["let"].split("(")[0]
        self.pick(lemmas[at]["relations"])["proof"] = {"rule": "normal form", "using": [title]}

    def swapped_proof(self) -> None:
        donor = copy(self.pick(self.donors))
        if self.random.random() < 0.4:
            (parent, key), (source, name) = self.step(), self.step(donor)
            parent[key] = source[name]
            return
        for key in "verdict", "lemmas", "proof", "counterexample":
            self.document.pop(key, None)
            self.document |= {key: donor[key]} if key in donor else {}

    def wider_domain(self) -> None:
        j = abs(self.offset())
        where = self.texts("statement")
        if self.random.random() < 0.2:
            self.replace(where, r" (?:for|near) .*|, \w+ >= [^,]*$", lambda _: "")
            return
        self.replace(where, ">= ", lambda _: f">= -{j} + ")
        if self.random.random() < 0.5:  # and a proof to match
            for parent, key in self.texts("from", "range"):
                parent[key] = re.sub("= ", f"= -{j} + ", parent[key], count=1)

    def edited_statement(self) -> None:
        self.edit([(self.document, "statement")])

    def edited_definition(self) -> None:
        self.edit(self.texts("definitions", "let"))

    def edited_everywhere(self) -> None:
        """The same change to the statement and to its proof."""
        old = self.pick(re.findall(rf"{INTEGER}|{CALL}|{VARIABLE}", self.document["statement"]))
        others = next((g for g in KIN if old in g), ["k", "n", "x", "a", "j"])
        new = self.bump(old) if old.isdigit() else self.pick(others)
        for parent, key in self.texts() + self.texts("index", "variable"):
            parent[key] = re.sub(rf"\b{old}\b", new, parent[key])

    def redefined_builtin(self) -> None:
        name = self.pick([*re.findall(CALL, self.document["statement"]), "factorial", "pi", "I"])
        forms = (
            "let {0} = 3",
            "let {0}(u) = 0",
            "let {0}(u, v) = 0",
            "sequence {0}(n): {0}(n + 1) = {0}(n), {0}(0) = 0",
            "function {0}(x): {0}'(x) = 0, {0}(0) = 0",
        )
        self.document["definitions"].insert(0, self.pick(forms).format(name))
        if self.random.random() < 0.5:
            self.document["proof"] = "normal form"

    def other_word(self) -> None:
        parent, key = self.pick(self.texts(*WORDS))
        words = [p[k] for p, k, label in places(self.pick(self.donors)) if label in WORDS]
        parent[key] = self.pick([w for w in words if isinstance(w, str)] + ["n", "k", "x"])

    def other_verdict(self) -> None:
        statement = self.document["statement"]
        self.document["verdict"] = verdict = self.pick(("proved", "refuted", "undefined"))
        old = self.document.pop("counterexample", {})
        proof = self.document.pop("proof", "normal form")
        if verdict == "proved":
            self.document["proof"] = proof
            return
        indices = re.findall(r"(\w+) >=", statement)
        point: Document = {"at": {n: str(self.random.randint(-2, 6)) for n in indices}}
        if verdict == "refuted":
            point |= {side: old.get(side, str(self.offset() + 1)) for side in ("left", "right")}
            point |= {"exponents": [str(self.offset())]} if " near " in statement else {}
        self.document["counterexample"] = point


MUTATIONS: dict[str, tuple[Callable[[Forger], None], int]] = {
    method.__name__.replace("_", " "): (method, weight)
    for method, weight in (
        (Forger.coefficient, 3),
        (Forger.sign, 2),
        (Forger.any_formula, 4),
        (Forger.dropped_initial_value, 4),
        (Forger.narrowed_range, 3),
        (Forger.zero_annihilator, 3),
        (Forger.dropped_step, 2),
        (Forger.dropped_field, 1),
        (Forger.repeated_step, 2),
        (Forger.circular_step, 1),
        (Forger.swapped_proof, 2),
        (Forger.wider_domain, 4),
        (Forger.edited_statement, 8),
        (Forger.edited_definition, 5),
        (Forger.edited_everywhere, 2),
        (Forger.redefined_builtin, 1),
        (Forger.other_word, 1),
        (Forger.other_verdict, 1),
    )
}


def mutate(original: Document, donors: Sequence[Document], random: Random) -> tuple[str, Document]:
    """A mutant and its kind. One in three has its statement changed as well, so that a weakened
    proof has something false to prove."""
    weights = [weight for _, weight in MUTATIONS.values()]
    while True:
        (kind,) = random.choices(list(MUTATIONS), weights)
        forger = Forger(copy(original), donors, random)
        try:
            if random.random() < 1 / 3:
                random.choice((forger.edited_statement, forger.wider_domain))()
            before = copy(forger.document)
            MUTATIONS[kind][0](forger)
        except InapplicableError:
            continue
        if forger.document not in (before, original):
            return kind, forger.document
