"""`prover oeis` on small entries written for these tests."""

import json

import pytest

from tests.oeis.entries import NAME, RECURRENCE, TERMS, entry, settle, statuses


def test_each_line_has_its_verdict_and_the_output_replays(workspace):
    text = entry(RECURRENCE, "G.f.: 3/sqrt(1-4*x).", "a(n) = 3*2^n.", "Odd\x1b[2J\u2028prose.")
    lines = settle(workspace, text, "--out", "out")
    assert statuses(lines) == ["given", "proved", "proved", "mismatch", "unread"]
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
    assert statuses(lines) == ["given", "given"]


def test_the_json_export(workspace):
    record = {"number": 999001, "data": TERMS, "name": NAME, "offset": "0,1"}
    text = json.dumps({"results": [record | {"formula": [RECURRENCE]}]})
    assert settle(workspace, text)[-1]["status"] == "proved"


@pytest.mark.parametrize("text", ["", "{", "[1]"])
def test_a_file_without_entries(workspace, text):
    workspace.write("bad.json", text)
    assert workspace.run("oeis", "bad.json").status == 2
