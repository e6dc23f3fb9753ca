"""Record the goals that the verifier's rules make, so that no rule is written a second time."""

from dataclasses import dataclass, field
from typing import Any

from prover.verifier.certificate import Replay
from prover.verifier.document import Fields, load
from prover.verifier.goals import Goal


@dataclass
class Step:
    goal: Goal
    fields: dict[str, Any]
    children: list["Step"] = field(default_factory=list)

    @property
    def rule(self) -> str:
        return str(self.fields["rule"])


@dataclass
class Trace:
    fields: dict[str, Any]
    goal: Goal
    lemmas: list[list[Step]]  # the proof of each relation of each lemma
    proof: Step | None  # of the statement, or that a counterexample's divisor is 0


def trace(text: str) -> Trace:
    """The replay of a valid certificate."""
    fields, recorder = Fields(load(text)), _Recorder()
    written = dict(fields.data)
    recorder.certificate(fields)
    proof = recorder.steps[0] if recorder.steps else None
    goal = recorder.refuted or recorder.steps[0].goal
    return Trace(written, goal, recorder.relations, proof)


class _Recorder(Replay):
    def __init__(self) -> None:
        super().__init__()
        self.steps: list[Step] = []  # those at the level being replayed
        self.relations: list[list[Step]] = []
        self.refuted: Goal | None = None

    def step(self, goal: Goal, data: Any) -> None:
        siblings, self.steps = self.steps, []
        super().step(goal, data)
        fields = {"rule": data} if isinstance(data, str) else data
        lemmas = [self.lemmas[title] for title in fields.get("using", [])]
        siblings.append(Step(goal._replace(lemmas=(*lemmas, *goal.lemmas)), fields, self.steps))
        self.steps = siblings

    def lemma(self, main: Goal, fields: Fields) -> None:
        super().lemma(main, fields)
        self.relations.append(self.steps)
        self.steps = []

    def counterexample(self, goal: Goal, fields: Fields) -> None:
        self.refuted = goal
        super().counterexample(goal, fields)
