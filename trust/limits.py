"""Inputs past a limit, with the refusal that each gets under a memory cap and how long it takes.

python -m trust.limits [NAME...]
"""

import json
import resource
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import prover

MEMORY = 1 << 30
PATIENCE = 10  # seconds of processor time
PACKAGE = Path(prover.__file__).parent


@dataclass(frozen=True)
class Case:
    """`verifier` and `prove` are part of each one's answer.

    `prove` is empty if it is the same, and None if the input is a proof and not a claim.
    """

    statement: str
    verifier: str
    prove: str | None = ""
    definitions: tuple[str, ...] = ()
    proof: str = "normal form"

    def certificate(self) -> str:
        return (
            f"format: 1\nname: large\nverdict: proved\nstatement: {json.dumps(self.statement)}\n"
            f"definitions: {json.dumps(self.definitions)}\nproof: {self.proof}\n"
        )

    def source(self) -> str:
        return "\n".join([*self.definitions, f"identity large: {self.statement}\n"])


def tower(first: str, step: str, height: int) -> tuple[str, ...]:
    return (first, *(step.format(i + 1, i) for i in range(height)))


def nested(levels: int, top: str) -> str:
    return "sum(" * levels + "k0" + "".join(f", k{i} = 1..{top})" for i in range(levels))


HUGE = "1000000000000000"
BOMB = "[&a0 [x, x], " + ", ".join(f"&a{i + 1} [*a{i}, *a{i}]" for i in range(60)) + "]"
SQUARE = "sum(2*k - 1, k = 1..n) = n^2 for n >= 0"
INDUCTION = (
    "{{rule: induction, shift: {{n: {}}}, from: n >= 0, annihilator: [{}], step: normal form, "
    "initial values: {{rule: values, range: n = 0..{}}}}}"
)
BITS = "the number of bits in a power is past the limit"
DEGREE = "a degree is past the limit"
TERMS = "the number of terms is past the limit"
NESTED = "the number of terms in nested sums is past the limit"
WORK = "the work of multiplying out a product is past the limit"
SIZE = "the size of a formula is past the limit"
DEEP = "the nesting of a formula is past the limit"
DIGITS = "the number of bits in an integer is past the limit"
LONG = "the statement is longer than"
LETS = "the statement is nested over 100 deep"
BALLS = "ball arithmetic shows this"  # no refusal is needed: the claim is seen to be false
CASES = {
    "power tower": Case("9^9^9^9 = 1", BITS),
    "huge shift": Case(
        "fibonacci(n + 10^15) = fibonacci(n) for n >= 0", "shift of an argument is past the limit"
    ),
    "huge power of a sum": Case("(n + a + b + c)^1000000 = 1 for n >= 0", DEGREE),
    "large power of a sum": Case("(n + a + b + c)^5000 = 1 for n >= 0", WORK, BALLS),
    "large power of a binomial": Case("(a + 1)^90000 = 1", WORK),
    "brackets": Case("(" * 100_000 + "1" + ")" * 100_000 + " = 1", DEEP, "nested more than 100"),
    "minus signs": Case("-" * 100_000 + "1 = 1", DEEP, "nested more than 100"),
    "chain of powers": Case("a^" * 100_000 + "a = 1", DEEP, "nested more than 100"),
    "alias bomb": Case("1 = 1", "aliases and tags are not allowed", None, proof=BOMB),
    "nested lists": Case("1 = 1", "nesting", None, proof="[" * 100_000 + "]" * 100_000),
    "long file": Case(
        "1" + " " * 33_000_000 + "= 1",
        "the size of the file is past the limit",
        "the file is longer than",
    ),
    "long sum": Case("a+" * 2_100_000 + "a = 1", SIZE, LONG),
    "long list": Case(
        "1 = 1", "entries in the file is past the limit", None, proof="[" + "[]," * 5_000_000 + "]"
    ),
    "long integer": Case("9" * 1_000_000 + " = 1", DIGITS, LONG),
    "long shift": Case(SQUARE, DIGITS, None, proof=INDUCTION.format("9" * 5_000_000, "-1, 1", 0)),
    "huge exponent of an index": Case("2^(10^15*n) = 1 for n >= 0", DEGREE),
    "huge exponent of a variable": Case("x^(10^15) = sin(x) near x = 0", DEGREE, BALLS),
    "huge root": Case("2^(1000002/1000003) = 1", DEGREE, BALLS),
    "huge ramification": Case(
        "coeff(exp(x^(1/1000003)), x, 1) = 1", "ramification of a series is past the limit"
    ),
    "huge exponential": Case("1/(exp(10^15) - 1) = 1", DEGREE, BALLS),
    "huge factorial": Case("(10^15)! = 1", "a factorial's argument is past the limit"),
    "shifted factorial": Case("(n + 10^15)! = n! for n >= 0", "rising factorial is past the limit"),
    "huge binomial": Case("binomial(10^15, 10^14) = 1", "of a binomial is past the limit"),
    "long rising factorial": Case("rf(a, 99999) = 1", "is past the limit"),
    "huge term": Case("fibonacci(10^15) = 1", "a term of fibonacci is past the limit"),
    "huge modulus": Case(
        "floor(n/10^15) = 0 for n >= 0", f"not split modulo {HUGE}", "a modulus is past the limit"
    ),
    "huge range": Case("sum(1/k, k = 1..10^15) = 1", TERMS),
    "huge product": Case("product(k^2 + 1, k = 1..10^15) = 1", TERMS),
    "nested sums": Case(nested(8, "1000") + " = 1", NESTED),
    "deeply nested sums": Case(nested(60, "2") + " = 1", NESTED),
    "doubling lets": Case(
        "t40 = 1", SIZE, "the statement has over", tower("let t0 = a", "let t{0} = t{1} + t{1}", 40)
    ),
    "composing lets": Case(
        "t40(a) = 1",
        "too deep or too large",
        LETS,
        tower("let t0(u) = u + 1", "let t{0}(u) = t{1}(t{1}(u))", 40),
    ),
    "squaring lets": Case("t60 = 1", BITS, LETS, tower("let t0 = 3", "let t{0} = t{1}^2", 60)),
    "chain of lets": Case(
        "t5000 = 1", "too deep or too large", LETS, tower("let t0 = a", "let t{0} = -t{1}", 5000)
    ),
    "high degree": Case("legendre(99999, x) = 1", "a term of legendre is past the limit"),
    "high power of a series": Case("sin(x)^100000 = 1 near x = 0", DEGREE, BALLS),
    "high power in a true claim": Case("sin(x)^100000 = (1 - cos(x)^2)^50000 near x = 0", DEGREE),
    "high derivative": Case(
        "diff(sin(x), x, 10^15) = 1 near x = 0", "order of a derivative is past the limit"
    ),
    "far coefficient": Case(
        "coeff(exp(x), x, 10^15) = 1", "number of coefficients is past the limit"
    ),
    "long hyper": Case("hyper([-10^15, 1], [2], 3) = 1", TERMS),
    "high order": Case(
        "s(n) = 1 for n >= 0",
        "s(1) needs a value",
        "",
        (f"sequence s(n): s(n + {HUGE}) = s(n), s(0) = 1",),
    ),
    "far indicial root": Case(
        "f(x) = 1 near x = 0",
        "order of an initial value is past the limit",
        BALLS,
        (f"function f(x): x*f''(x) = {HUGE}*f'(x) + f(x), f(0) = 1",),
    ),
    "many initial values": Case(
        SQUARE,
        "the number of values is past the limit",
        None,
        proof=INDUCTION.format(1, "-1, 1", HUGE),
    ),
    "long annihilator": Case(
        SQUARE,
        "order of the annihilator is past the limit",
        None,
        proof=INDUCTION.format(1, "1, " * 50_000 + "1", 0),
    ),
}


@dataclass(frozen=True)
class Answer:
    status: int
    message: str
    seconds: float  # of processor time, with the start of Python


def run(arguments: Sequence[str], folder: Path, patience: int = PATIENCE) -> Answer:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (patience, patience))

    def spent() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    before, command = spent(), [sys.executable, "-m", *arguments]
    done = subprocess.run(
        command, cwd=folder, capture_output=True, text=True, preexec_fn=cap, check=False
    )
    return Answer(done.returncode, done.stdout + done.stderr, spent() - before)


def ask_verifier(case: Case, folder: Path) -> Answer:
    """`folder` is empty; the verifier is imported from it as a package of its own."""
    (folder / "verifier").symlink_to(PACKAGE / "verifier")
    (folder / "large.yaml").write_text(case.certificate())
    return run(["verifier", "large.yaml"], folder)


def ask_prover(case: Case, folder: Path) -> Answer:
    (folder / "large.id").write_text(case.source())
    return run(["prover", "prove", str(folder / "large.id"), "--jobs", "1"], PACKAGE.parent)


def main(names: Sequence[str]) -> int:
    if unknown := set(names) - set(CASES):
        print(f"no case {min(unknown)!r}; there are: {', '.join(CASES)}", file=sys.stderr)
        return 2
    status = 0
    for name in names or CASES:
        case = CASES[name]
        for who, ask, part in (
            ("verifier", ask_verifier, case.verifier),
            ("prove", ask_prover, case.prove),
        ):
            if part is None:
                continue
            with tempfile.TemporaryDirectory() as folder:
                answer = ask(case, Path(folder))
            clear = answer.status > 0 and (part or case.verifier) in answer.message
            status |= not clear
            shown = part or case.verifier if clear else f"UNEXPECTED {answer.message[:300]!r}"
            print(f"{name:28} {who:8} {answer.seconds:5.1f} s  {shown}", flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
