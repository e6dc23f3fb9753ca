import pytest


@pytest.mark.parametrize(
    ("claim", "shown"),
    [
        ("sin(pi*x) = 0 for x >= 1", "claim [integer: x] ("),
        ("a*n = n*a for n > 0", "claim [integer: n] [generic: a] ("),
        ("exp(i*pi) + 1 = 0", "the imaginary unit is `I`"),
        ("(-1)^(2n) = 1", "add `n >= 0` after `for`"),
        ("sum(binomial(n, 2k), k = 0..n/2) = 2^(n-1) for n >= 1", "write floor(n/2)"),
    ],
)
def test_how_a_claim_was_read(workspace, claim, shown):
    assert shown in workspace.run("prove", "-e", claim).out


def test_no_hint_where_all_is_as_expected(workspace):
    assert "hint" not in workspace.run("prove", "-e", "i + i = 2*i").out


def test_a_formula_as_a_path(workspace):
    assert "after -e" in workspace.run("prove", "1 = 1").err


@pytest.mark.parametrize("command", ["verify", "explain"])
def test_an_identity_file_as_a_certificate(workspace, command):
    workspace.write("a.id", "identity a: 1 = 1\n")
    run = workspace.run(command, "a.id")
    assert run.status == 1
    assert "an identity file" in run.out + run.err


def test_plain_text_states_the_theorem_once(workspace, certificate):
    workspace.write("a.yaml", certificate)
    assert "states it as" not in workspace.run("explain", "a.yaml").out
    assert "states it as" in workspace.run("explain", "a.yaml", "--format", "markdown").out
