CLAIM = "fibonacci(2*n) = x*fibonacci(n)*lucas(n) for n >= 0"


def steps(step):
    yield step
    for child in step["children"]:
        yield from steps(child)


def test_the_tree_as_text(workspace):
    run = workspace.run("plan", "-e", CLAIM)
    head, *tree = run.out.splitlines()
    assert (run.status, head) == (0, "planned    claim [generic: x]")
    assert any("lucas(n)  [sequence, order <= 2]" in line for line in tree)


def test_the_tree_as_json(workspace):
    [record] = workspace.json("plan", "-e", CLAIM).records
    leaf = {"rule": "sequence", "expression": "lucas(n)", "bound": 2, "children": []}
    assert leaf in steps(record["plan"])
    assert (record["status"], record["bound"]) == ("planned", record["plan"]["bound"])


def test_a_claim_outside_the_class(workspace):
    run = workspace.json("plan", "-e", "n + n^n = 1 for n >= 1")
    assert (run.status, run.column("status")) == (1, ["unknown"])
    assert run.records[0]["message"].startswith("n^n: ")


def test_an_error_stops_nothing(workspace):
    run = workspace.json("plan", "-", stdin=f"identity a: 1 +\nidentity b: {CLAIM}")
    assert (run.status, run.column("status")) == (2, ["error", "planned"])
