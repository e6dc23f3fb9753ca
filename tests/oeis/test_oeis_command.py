"""`prover oeis` on small entries written for these tests."""

import json

import pytest

TERMS = "3,6,18,60,210,756,2772,10296,38610,145860,554268,2116296"
NAME = "a(n) = 3*binomial(2*n,n)."
RECURRENCE = "Conjecture: n*a(n) - 2*(2*n-1)*a(n-1) = 0."


def entry(*lines, name=NAME, terms=TERMS, number="A999001"):
    fields = [("S", terms), ("N", name), *(("F", line) for line in lines), ("O", "0,1")]
    return "".join(f"%{key} {number} {text}\n" for key, text in fields)


def settle(workspace, content, *options):
    workspace.write("in/deep/entries.seq", content)
    run = workspace.json("oeis", "in", "--jobs", "1", *options)
    return [json.loads(line) for line in run.out.splitlines()]


def test_each_line_has_its_verdict_and_the_output_replays(workspace):
    text = entry(RECURRENCE, "G.f.: 3/sqrt(1-4*x).", "a(n) = 3*2^n.", "Odd\x1b[2J\u2028prose.")
    lines = settle(workspace, text, "--out", "out")
    assert [line["status"] for line in lines] == ["given", "proved", "proved", "mismatch", "unread"]
    assert (lines[1]["conjecture"], lines[1]["given"], lines[1]["index"]) == (True, NAME, 1)
    assert lines[3]["index"] == 2
    assert workspace.run("verify", "out").status == 0
    assert workspace.run("prove", "out/A999001.id").status == 0
    assert "\x1b" not in workspace.run("oeis", "in", "--unread").out


def test_a_recurrence_starts_where_it_first_holds(workspace):
    text = entry("Conjecture: a(n) = 2*a(n-1).", name="G.f.: 4 + 1/(1-2*x).", terms="5,2,4,8,16,32")
    line = settle(workspace, text)[-1]
    assert (line["status"], line["index"]) == ("proved", 2)


def test_a_failure_beyond_the_terms_is_a_refutation(workspace):
    text = entry("Conjecture: a(n) = 1.", name="a(n) = 1 + binomial(n,6).", terms="1,1,1,1,1")
    assert settle(workspace, text)[-1]["status"] == "refuted"


def test_a_conjecture_is_never_assumed(workspace):
    assert settle(workspace, entry(RECURRENCE, name="Some walks."))[-1]["status"] == "unknown"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_several_entries_with_a_byte_order_mark_and_crlf(workspace, encoding):
    text = (entry() + "\n" + entry(number="A999002")).replace("\n", "\r\n")
    lines = settle(workspace, text.encode(encoding))
    assert [line["status"] for line in lines] == ["given", "given"]


def test_the_json_export(workspace):
    record = {"number": 999001, "data": TERMS, "name": NAME, "offset": "0,1"}
    text = json.dumps({"results": [record | {"formula": [RECURRENCE]}]})
    assert settle(workspace, text)[-1]["status"] == "proved"


@pytest.mark.parametrize("text", ["", "{", "[1]"])
def test_a_file_without_entries(workspace, text):
    workspace.write("bad.json", text)
    assert workspace.run("oeis", "bad.json").status == 2
