"""Files as people save and type them, through the command."""

import pytest

CLEAN = """\
# Gauß
identity gauss: sum(2*k, k = 0..n) = n^2 + n for n >= 1
identity row: sum(binomial(n, k), k = 0..n) = 2^n for n >= 0
identity half: gamma(1/2)^2 = pi
identity geometric: sum(x^k, k = 0..inf) = 1/(1 - x) near x = 0
"""
TYPED = """\
# Gauß
Identity gauss:\tSum(2k, (k, 0, n)) == n²\u00a0+ n, for n > 0;
IDENTITY row: Sum[Binomial[n, k], {k, 0, n}] = 2**n FOR 0 <= n
identity half: GAMMA(0.5)² = Pi
identity geometric: sum(x^k, k = 0..infinity) = 1/(1 – x) near x = 0
"""


@pytest.mark.parametrize(
    ("encoding", "ending"), [("utf-8-sig", "\r"), ("utf-16", "\r\n"), ("cp1252", "\r\n")]
)
def test_the_certificates_are_those_of_the_clean_file(workspace, encoding, ending):
    written = []
    for out, data in ("clean", CLEAN), ("typed", TYPED.replace("\n", ending).encode(encoding)):
        workspace.write("a.id", data)
        run = workspace.json("prove", "a.id", "--out", out, "--jobs", "1")
        assert run.column("status") == ["proved"] * 4
        names = [name for name in workspace.files(out) if name.endswith(".yaml")]
        written.append({name: (workspace.root / out / name).read_bytes() for name in names})
    assert written[0] == written[1] != {}
    assert workspace.run("verify", "typed").status == 0


def test_ambiguities_name_their_fix(workspace):
    claims = ["1/2n = 1", "n(n+1) = 1", "e^x = 1 near x = 0", "(α−1)(α+1) = α² − 1"]
    workspace.write("a.id", "".join(f"identity c{i}: {c}\n" for i, c in enumerate(claims)))
    run = workspace.json("prove", "a.id")
    assert (run.status, run.column("status")) == (2, ["error"] * 3 + ["proved"])
    for message, fix in zip(run.column("message"), ["a/(b*c)", "n*(...)", "exp("], strict=False):
        assert fix in message


def test_definitions_mean_the_same_to_the_verifier(workspace):
    text = (
        "let c = 2\nsequence g(n): g(n+1) = c*r*g(n), g(0) = 1\nlet r = 3\n"
        "function f(x): diff(f(x), x) = f(x), f(0) = 1\n"
        "identity earlier: g(1) = 2*r for c >= 0, r >= 0\nrefute later: g(1) = 6\n"
        "identity primes: f(x) = exp(x) near x = 0\n"
    )
    run = workspace.json("prove", "-", stdin=text)
    assert run.column("status") == ["proved", "refuted", "proved"]
