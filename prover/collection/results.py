"""What a run says about each claim, certificate and unusable input."""

from dataclasses import dataclass, field

from prover.records import record

AS_EXPECTED = {"identity": ("proved",), "refute": ("refuted", "undefined")}


@dataclass(frozen=True, kw_only=True)
class Proof:
    """The verdict on one claim, or on a statement with an error. True if it is as expected."""

    name: str | None
    status: str
    message: str
    expected: str | None = None
    parameters: tuple[str, ...] = ()
    integers: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    certificate: str | None = field(default=None, repr=False)
    code: str | None = None
    diagnostic: str | None = field(default=None, repr=False)
    file: str
    line: int
    column: int
    seconds: float = field(default=0.0, compare=False)

    @property
    def ok(self) -> bool:
        return self.status in AS_EXPECTED.get(self.expected or "", ())

    def __bool__(self) -> bool:
        # Otherwise `assert prove("1 = 2")` would pass.
        return self.ok


class Proofs(tuple[Proof, ...]):
    """The verdicts on several claims. True if all are as expected."""

    __slots__ = ()

    def __bool__(self) -> bool:
        return all(self)


class ReplayedProof(Proof):
    """A verdict from a stored certificate, with no search."""


@dataclass(frozen=True, kw_only=True)
class Verification:
    """The verifier's answer on one certificate. True if the certificate is valid."""

    valid: bool
    message: str
    name: str | None = None
    verdict: str | None = None
    statement: str | None = None
    file: str
    seconds: float = field(default=0.0, compare=False)

    @property
    def status(self) -> str:
        return "valid" if self.valid else "invalid"

    @property
    def ok(self) -> bool:
        return self.valid

    def __bool__(self) -> bool:
        return self.valid


@dataclass(frozen=True, kw_only=True)
class Outline:
    """The plan of one claim: drawn as text, and as plain data."""

    name: str
    status: str
    message: str
    parameters: tuple[str, ...]
    bound: int | None = None
    drawing: str = ""
    plan: dict[str, object] | None = None
    file: str
    line: int
    column: int
    seconds: float = field(default=0.0, compare=False)

    @property
    def ok(self) -> bool:
        return self.status == "planned"


@record
class BadPath:
    """A file or folder that cannot be read or written, or has nothing to work on."""

    path: str
    message: str

    @classmethod
    def of(cls, path: str, action: str, error: OSError) -> "BadPath":
        return cls(path, f"cannot {action}: {error.strerror or error}")
