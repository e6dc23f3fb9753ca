import re
import subprocess
import sysconfig
from pathlib import Path

import pytest

PATIENCE = 300
HOSTILE = "<img src=x onerror=alert(1)><script>\"'&`$\\input{x}%#_\x1b[2J\u202e"

EXTRA = {
    "late_start": """
statement: rest(n) = 1 for n >= 0
definitions: ["sequence rest(n): (n - 1)*rest(n + 1) = (n - 1)*rest(n), rest(0) = 1, rest(2) = 1"]
proof:
  rule: induction
  shift: {n: 1}
  from: n >= 2
  annihilator: [1 - n, n - 1]
  step: normal form
  initial values: {rule: values, range: n = 0..2}
""",
    "names_in_use": """
statement: sum(E*sigma, k = 1..n) = E*sigma*n for n >= 0
definitions: []
proof:
  rule: induction
  shift: {n: 1}
  from: n >= 0
  annihilator: [-1, 1]
  step: normal form
  initial values: {rule: values, range: n = 0..0}
""",
    "notation": """
statement: twice(everything) = 2*everything for n >= 0 near x = 0
definitions:
  - let twice(a_b) = a_b + a_b
  - let everything = jacobi(2, alpha, b1, x) + hyper([], [1/2], x) + sqrt(1 + x)*rf(a, 2)
      + besselj(0, x) + diff(erf(x), x, 2) + integral(exp(t), t = 0..x) + fibonacci(n)^2
      + product(k, k = 1..3)*factorial2(3) + I*pi + harmonic(2, 3) + polylog(2, x)
proof: normal form
""",
    "too_deep_to_typeset": f"""
statement: {"(1 + 2*" * 40}a{")" * 40} = {2**40}*a + {2**40 - 1} + {"9" * 300} - {"9" * 300}
definitions: []
proof: normal form
""",
}


@pytest.fixture(scope="session")
def hostile():
    return HOSTILE


@pytest.fixture(scope="session")
def certificates(project, tmp_path_factory):
    """A folder with the examples of the format's specification, which use every rule."""
    folder = tmp_path_factory.mktemp("audit") / "certificates"
    folder.mkdir()
    page = (project / "docs" / "certificates.md").read_text(encoding="utf-8")
    texts = re.findall(r"^```yaml\n(format:.*?)^```", page, re.MULTILINE | re.DOTALL)
    texts += [f"format: 1\nname: {name}\nverdict: proved{rest}" for name, rest in EXTRA.items()]
    for text in texts:
        name = re.search(r"^name: (\w+)", text, re.MULTILINE)[1]
        (folder / f"{name}.yaml").write_text(text)
    return folder


@pytest.fixture(scope="session")
def command():
    """Runs the installed `prover`."""

    def run(*arguments, cwd=None, stdin=""):
        done = subprocess.run(
            [Path(sysconfig.get_path("scripts")) / "prover", *arguments],
            cwd=cwd,
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE,
            check=False,
        )
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run
