import os
import re
import shutil
import subprocess

import pytest

from prover.audit import explanation, latex, markdown, text
from prover.verifier.certificate import RULES
from prover.verifier.failures import room


def written(path, writer=text):
    with room():
        return writer.render(explanation.explanation(path.read_text()), path.name)


def squeezed(proof):
    return " ".join(proof.split())


def test_every_rule_has_its_words():
    assert explanation.RULES.keys() == RULES.keys()


PASSAGES = {
    "row_sum": [
        "S(n + 1) - 2*S(n) = 0 for n >= 0",
        "G(k) = -k*binomial(n + 1, k)/(n + 1)",
        "T(k) = G(k + 1) - G(k)",
        "G(n + 1) -1 -G(0) 0 binomial(n + 1, n + 1) 1 They add up to 0.",
        "sigma - 2",
        "E(n + 1) - 2*E(n) = 0 for n >= 0",
        "We may rewrite by Lemma 1",
        "but those with n = 0.",
        "n left side right side - --------- ---------- 0 1 1",
    ],
    "late_start": [
        "rest(n) is the sequence with",
        "rest(0) = 1, rest(2) = 1",
        "= 0 for n >= 2",
        "Outside that range, at n = 1,",
        "but those with 0 <= n <= 2.",
        "0 1 1 1 1 1 2 1 1",
    ],
    "binomial_series": [
        "(1 - x)*E'(x) - a*E(x) = 0",
        "indicial polynomial s.",
        "x^0 1 1",
        "The parameter a is generic",
    ],
    "symmetry": ["Case 1. Suppose that n >= k.", "Case 2. Suppose that n <= k - 1."],
    "halves": ["Residue 1. Write 2*n + 1 in place of n.", "ceiling(x) = -floor(-x)"],
    "geometric": ["G(k) tends to 0", "-G(0)"],
    "exponential": ["T(x) = x*G'(x) - n*G(x) + H(x)", "G(x) = -exp(x)/x"],
    "right_root": ["f(x)^2 = (1 + x)^2", "The factor f(x) + 1 + x is not 0"],
    "small_angle": ["is false", "coefficients of x^3 differ", "-1/6 0", "`sin`: sin(x) is given"],
    "cancelled_pole": ["Take n = 0", "The left side has no value"],
    "names_in_use": ["D(n + 1) - D(n) = 0", "tau - 1"],
    "notation": ["twice(a_b) stands for", "`bessel_clifford`", "also takes as known"],
}


@pytest.mark.parametrize("name", PASSAGES)
def test_what_the_proof_says(certificates, name):
    proof = squeezed(written(certificates / f"{name}.yaml"))
    assert [passage for passage in PASSAGES[name] if passage not in proof] == []


def test_from_a_claim_to_its_proof(command, tmp_path):
    claim = "identity squares: sum(binomial(n, k)^2, k = 0..n) = binomial(2*n, n) for n >= 0"
    assert command("prove", "-", "--out", tmp_path, stdin=claim).returncode == 0
    done = command("explain", tmp_path / "stdin" / "squares.yaml")
    assert (done.returncode, done.stderr) == (0, "")
    for part in ("Theorem.", "Primitives", "Annihilator.", "values suffice.", "left side"):
        assert part in done.stdout


def test_markdown(command, certificates):
    source = (certificates / "row_sum.yaml").read_text()
    proof = command("explain", "-", "--format", "markdown", stdin=source).stdout
    assert r"$$\sum _{k=0}^{n}\thinspace \binom{n}{k}=2^{n}\quad\text{for }n\ge 0$$" in proof
    assert "| $n$ | left side | right side |\n| --- | --- | --- |\n| $0$ | $1$ | $1$ |" in proof


def test_a_formula_too_large_to_typeset_is_shown_whole(certificates):
    assert f"- {'9' * 300}`\n" in written(certificates / "too_deep_to_typeset.yaml", markdown)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles(command, certificates, hostile, tmp_path):
    path = shutil.copy(certificates / "row_sum.yaml", tmp_path / f"{hostile}é.yaml")
    assert command("explain", path, "-o", "proof.tex", cwd=tmp_path).returncode == 0
    first = (tmp_path / "proof.tex").read_text(encoding="ascii")
    assert r"\input" not in first
    others = "".join(
        re.split(r"\\(?:begin|end)\{document\}", written(path, latex))[1]
        for path in sorted(certificates.iterdir())
    )
    (tmp_path / "all.tex").write_text(first.replace(r"\end{document}", others + r"\end{document}"))
    done = subprocess.run(
        ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "all.tex"],
        cwd=tmp_path,
        capture_output=True,
        errors="replace",
        timeout=300,
        check=False,
    )
    assert done.returncode == 0, done.stdout[-2000:]
    assert "Missing character" not in (tmp_path / "all.log").read_text(errors="replace")


def test_a_file_name_stays_text(command, certificates, hostile, tmp_path):
    name = hostile + "\n# Theorem " + os.fsdecode(b"\xff")
    shutil.copy(certificates / "square.yaml", tmp_path / name)
    for form in ("text", "markdown"):
        proof = command("explain", name, "--format", form, cwd=tmp_path).stdout
        assert proof.replace("\n", "").isprintable()
        assert "\n# Theorem" not in proof
    assert re.search(r"^Verified from `` <img .* ``\.$", proof, re.MULTILINE)


def test_an_invalid_certificate_gets_no_proof(command, certificates, tmp_path):
    wrong = (certificates / "row_sum.yaml").read_text().replace("= 2^n", "= 2^(n + 1)")
    done = command("explain", "-", "-o", "proof.md", stdin=wrong, cwd=tmp_path)
    assert (done.returncode, done.stdout, os.listdir(tmp_path)) == (1, "", [])
    assert "invalid: <stdin>: induction: initial values" in done.stderr


def test_the_time_limit(command):
    slow = "sum(sum(1/(j + k*a), j = 1..3000), k = 1..3000) = 0"
    source = f"format: 1\nname: a\nverdict: proved\nstatement: {slow}\ndefinitions: []\n"
    done = command("explain", "-", "--timeout", "0.001", stdin=source + "proof: normal form\n")
    assert (done.returncode, done.stdout) == (1, "")
    assert "time limit" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.yaml"], "cannot read"),
        (["."], "use 'prover report'"),
        (["a.yaml", "a.yaml"], "give one certificate"),
        (["a.yaml", "-o", "./a.yaml"], "being read"),
        (["a.yaml", "-o", "."], "is a folder"),
        (["a.yaml", "-o", "a.yaml/proof.md"], "cannot write"),
    ],
)
def test_a_wrong_call(command, certificates, tmp_path, arguments, message):
    shutil.copy(certificates / "square.yaml", tmp_path / "a.yaml")
    done = command("explain", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert (tmp_path / "a.yaml").read_text() == (certificates / "square.yaml").read_text()
