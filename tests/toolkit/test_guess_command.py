def test_json_lines(workspace):
    run = workspace.json("guess", "1,1,2,5,14,42,132,429,1430,4862")
    assert run.status == 0
    assert {"recurrence", "algebraic"} <= set(run.column("kind"))
    assert set(run.column("status")) == {"guess"}


def test_a_b_file_gives_the_offset(workspace):
    workspace.write("b.txt", "".join(f"{n} {3**n}\r\n" for n in range(2, 9)).encode("utf-16"))
    assert "a(2) = 9" in workspace.run("guess", "b.txt").out


def test_a_leading_minus_sign(workspace):
    assert "a(-1) = -1" in workspace.run("guess", "-1,2,-4,8,-16,32", "--offset", "-1").out


def test_nothing_to_show(workspace):
    for terms, status, message in [
        ("1,2,3", 2, "too few terms"),
        ("2,3,5,7,11,13,17,19", 1, "no guess"),
        ("missing.txt", 2, "cannot read"),
    ]:
        run = workspace.run("guess", terms)
        assert (run.status, run.out) == (status, "")
        assert message in run.err


def test_the_time_limit(workspace):
    terms = ",".join(str(pow(3, n * n, 1009 + n)) for n in range(600))
    run = workspace.run("guess", terms, "--transform", "all", "--timeout", "0.05")
    assert (run.status, run.out) == (1, "")
    assert "time limit" in run.err
