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


def test_a_broken_export_names_its_line_and_keeps_the_records_before(workspace):
    record = {"number": "A999001", "data": [3, 6, 18], "name": NAME, "offset": 0}
    workspace.write("a.json", f'[{json.dumps(record)},\n{{"number": "x"}},\n{{"number" 1}}]')
    run = workspace.run("oeis", "a.json")
    assert (run.status, run.out.split()[:2]) == (2, ["given", "A999001_1:"])
    assert "record 2 needs an A-number" in run.err
    assert "line 3" in run.err


def test_wrapped_lines_and_a_legacy_encoding(workspace):
    line = "Conjecture: n*a(n)\n  - 2*(2*n-1)*a(n-1) = 0. - _René Müller_, Jan 02 2020"
    text = entry(line, terms=TERMS.replace("60,", "60,\n"))
    found = settle(workspace, text.encode("cp1252"))[-1]
    assert (found["status"], found["line"]) == ("proved", " ".join(line.split()))


def test_a_repeated_entry_counts_once_and_a_different_one_is_an_error(workspace):
    same, other = "%I A999001\n" + entry(), "%I A999001\n" + entry(terms="1,2")
    assert statuses(settle(workspace, same * 2)) == ["given"]
    run = workspace.run("oeis", "-", stdin=same + other)
    assert (run.status, run.out.split()[0]) == (2, "given")
    assert "a different A999001" in run.err


def test_an_entry_may_refer_to_a_later_one(workspace):
    name = "G.f.: 1 + x*B(x), where B(x) is the g.f. of A999001."
    lines = ("Conjecture: a(n+1) = A999001(n).", "a(n) = A999003(n).")
    text = entry(*lines, name=name, terms=f"1,{TERMS}", number="A999002") + entry()
    found = settle(workspace, text, "--out", "out", "-k", "A999002")
    assert statuses(found) == ["given", "proved", "unread"]
    assert f"it assumes A999001: {NAME[:-1]}" in found[1]["message"]
    assert "A999003" in found[2]["message"]
    assert workspace.run("prove", "out/A999002.id").status == 0


def test_entries_that_are_defined_by_each_other_prove_nothing(workspace):
    text = entry(RECURRENCE, name="a(n) = A999002(n).")
    text += entry(name="a(n) = A999001(n).", number="A999002")
    assert statuses(settle(workspace, text)) == ["unread", "unknown", "unread"]


def test_two_lines_are_not_proved_from_each_other(workspace):
    name = "a(n) = Sum_{k=0..n} (-1)^(n-k)*C(n,k)*k^n."  # not holonomic as written
    text = entry("a(n) = n!.", "E.g.f.: 1/(1-x).", name=name, terms="1,1,2,6,24,120")
    found = settle(workspace, text)
    assert statuses(found) == ["given", "unknown", "proved"]
    assert found[2]["given"] == "a(n) = n!."
    assert "rests on A999001_2, which is not proved" in found[2]["message"]


def test_a_formula_that_misses_the_first_term_is_a_mismatch_but_can_define_the_rest(workspace):
    wrong, proved = settle(workspace, entry(RECURRENCE, terms="1" + TERMS[1:]))
    assert (wrong["status"], wrong["index"]) == ("mismatch", 0)
    assert (proved["status"], proved["index"]) == ("proved", 2)
    assert "assumed from n = 1 on" in proved["message"]


def test_a_formula_without_a_first_value_is_proved_from_the_next_index(workspace):
    found = settle(workspace, entry("a(n) = 6*(2*n-1)*binomial(2*n-2,n-1)/n."))[-1]
    assert (found["status"], found["index"]) == ("proved", 1)
    assert "no value at n = 0" in found["message"]


def test_a_term_before_the_offset_refutes_no_equation(workspace):
    options = {"name": "G.f.: 1/(1-2*x).", "terms": "2,4,8,16,32,64,128,256", "offset": "1"}
    text = entry("G.f. satisfies A(x) = 2*x*(1 + A(x)).", **options)
    assert statuses(settle(workspace, text)) == ["given", "proved"]


def test_an_equation_for_one_series_is_not_claimed_of_the_other(workspace):
    text = entry("E.g.f. satisfies A'(x) = 2*A(x).", name="G.f.: 1/(1-2*x).", terms="1,2,4,8,16,32")
    assert statuses(settle(workspace, text)) == ["given", "proved"]


def test_a_formula_that_cannot_be_a_definition_says_why(workspace):
    text = entry(name="a(n) = a(n-1)^2.", terms="2,4,16,256,65536")
    assert "linear" in settle(workspace, text)[0]["message"]


def test_no_line_holds_up_the_entries_after_it(workspace):
    lines = ("a(n) = 9^9^9^9.", "a(n) = Sum_{k=0..10^18} n^k.", "G.f.: (1+x)^(10^9)/x^(10^9).")
    text = entry(*lines, "a(n) = " + "(for " * 1900) + entry(number="A999002")
    found = settle(workspace, text, "--timeout", "5")
    assert not {"proved", "refuted"} & set(statuses(found))
    assert (found[-1]["entry"], found[-1]["status"]) == ("A999002", "given")


def test_the_translation_keeps_text_as_comments_and_the_report_reads_the_folder(workspace):
    lines = [RECURRENCE, "Some\nidentity injected: 1 = 2\r\u2028identity other: 1 = 2"]
    record = {"number": 999001, "data": TERMS, "name": NAME, "offset": "0", "formula": lines}
    settle(workspace, json.dumps(record), "--out", "out")
    assert workspace.files("out") == ["A999001.id", "A999001/A999001_2.yaml"]
    assert workspace.run("prove", "out/A999001.id").out.count("proved") == 1
    assert workspace.run("report", "out", "-o", "report.html").status == 0


def test_an_output_that_cannot_be_written_costs_no_verdict(workspace):
    workspace.write("a.seq", entry(RECURRENCE))
    workspace.write("out/A999001", "in the way")
    run = workspace.run("oeis", "a.seq", "--out", "out")
    assert run.status == 2
    assert "cannot write A999001" in run.err
    assert "1 proved" in run.out
