"""What the telling of every rule shares: new names, subproofs, and tables of values."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, count

from prover.audit import facts
from prover.audit.model import Block, Display, Indented, Paragraph, Part, listed, say, table
from prover.audit.trace import Step
from prover.verifier.goals import Goal
from prover.verifier.syntax import Node

Blocks = Iterator[Block]
MOST_ROWS = 50
NOT_SHOWN = "(no short form)"


class Narrator:
    """Tells one proof. The names that it makes up differ from those in `taken`."""

    def __init__(
        self,
        rules: Mapping[str, Callable[["Narrator", Step], Blocks]],
        taken: set[str],
        lemmas: Mapping[str, int],
    ) -> None:
        self._rules, self._taken, self._lemmas = rules, set(taken), lemmas

    def fresh(self, *wanted: str) -> str:
        choices = chain(wanted, (f"{wanted[0]}{i}" for i in count(1)))
        chosen = next(choice for choice in choices if choice not in self._taken)
        self._taken.add(chosen)
        return chosen

    def using(self, step: Step) -> str:
        """`Lemmas 1 and 2`, or nothing."""
        numbers = sorted({self._lemmas[title] for title in step.fields.get("using", [])})
        if not numbers:
            return ""
        noun = "Lemmas " if len(numbers) > 1 else "Lemma "
        return noun + "".join(map(str, listed(map(str, numbers))))

    def proof(self, step: Step) -> Blocks:
        if facts.is_empty(step.goal):
            yield say("There is no such point, so there is nothing to show.")
            return
        if step.rule != "normal form" and (lemmas := self.using(step)):
            yield say(f"We may rewrite by {lemmas} throughout.")
        yield from self._rules[step.rule](self, step)

    def subproof(self, step: Step, lead: str, template: str = "", *parts: Part) -> Blocks:
        """A paragraph and the proof of what it says, set in unless that takes one sentence."""
        opening, blocks = say(template, *parts, lead=lead), tuple(self.proof(step))
        match blocks:
            case [Paragraph(sentence, "")]:
                yield Paragraph((*opening.line, " ", *sentence) if template else sentence, lead)
            case _:
                yield opening
                yield Indented(blocks)

    def goal(self, step: Step, lead: str, template: str, *parts: Part) -> Blocks:
        """As `subproof`, but it states the verifier's goal, which the reader has not yet seen."""
        if facts.is_empty(step.goal):
            yield from self.subproof(step, lead, template, *parts)
            return
        yield say(f"{template} We have to show", *parts, lead=lead)
        yield Indented((Display(facts.stated(step.goal)), *self.proof(step)))


def sides(goal: Goal, exponents: Sequence[Node] = ()) -> list[Part]:
    """Two cells for a table of values."""
    return [facts.value(goal, side, exponents) or NOT_SHOWN for side in (goal.left, goal.right)]


def values_table(label: Part, rows: Sequence[Sequence[Part]], total: int) -> Blocks:
    yield table([label, "left side", "right side"], rows)
    if total > len(rows):
        yield say(f"The verifier checked {total - len(rows)} more values in the same way.")
