"""What the gate says about each claim, stray certificate and baseline entry."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

_PASSING = ("valid", "updated", "removed", "open", "obsolete")
_FAILING = ("missing", "stale", "invalid", "unexpected", "orphaned", "error")


@dataclass(frozen=True, kw_only=True)
class Finding:
    """`file` and `line` are where a person should look; `entry` is the name in a baseline."""

    file: str
    name: str | None = None
    status: str
    message: str = ""
    line: int | None = None
    column: int | None = None
    entry: str | None = None
    certificate: str | None = None  # its path, whether or not the file exists
    verdict: str | None = None
    code: str | None = None
    parameters: tuple[str, ...] = ()
    integers: tuple[str, ...] = ()
    seconds: float = field(default=0.0, compare=False)

    @property
    def ok(self) -> bool:
        return self.status in _PASSING

    @property
    def place(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"

    @property
    def subject(self) -> str:
        return self.place if self.name is None else f"{self.place}: {self.name}"


def counts(findings: Iterable[Finding]) -> dict[str, int]:
    """How often each status occurs, the passing ones first."""
    found = Counter(finding.status for finding in findings)
    return {status: found[status] for status in _PASSING + _FAILING if found[status]}
