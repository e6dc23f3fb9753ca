"""What a run says about each line of an entry."""

from dataclasses import dataclass

from prover.oeis.settling import Answer

STATUSES = ("proved", "refuted", "mismatch", "unknown", "given", "unread")


@dataclass(frozen=True)
class Line:
    """`name` is the entry's number and the position of the reading in it, as in `A000108_2`."""

    file: str
    entry: str
    name: str
    line: str
    conjecture: bool
    answer: Answer
    seconds: float = 0.0

    @property
    def ok(self) -> bool:
        return self.answer.status in ("proved", "given", "unread")
