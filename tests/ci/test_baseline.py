import pytest

from prover.collection import baseline
from prover.collection.gate_findings import Finding
from prover.collection.inputs import Source

KNOWN = ("--baseline", "open.txt")


def test_only_regressions_fail(repository):
    repository.add_open_claim()
    assert repository.notable(*KNOWN, "--update-baseline") == (0, {"hard": "open"})
    assert (repository.root / "open.txt").read_text().splitlines()[1:] == ["open/hard"]
    before = repository.snapshot()
    assert repository.notable(*KNOWN, "--update", "--prove-timeout", "0.00001")[0] == 0
    assert repository.snapshot() == before
    (repository.root / "certificates/sums/gauss.yaml").unlink()
    assert repository.notable(*KNOWN) == (1, {"hard": "open", "gauss": "missing"})


def test_a_wrong_certificate_is_never_excused(repository):
    repository.write("open.txt", "sums/gauss\nsums/double\nsums/slip\n")
    repository.write("certificates/sums/gauss.yaml", "")
    repository.edit("identities/sums.id", "c = 2", "c = 3")
    repository.edit("identities/sums.id", "refute", "identity")
    faults = {"gauss": "invalid", "double": "stale", "slip": "unexpected"}
    assert repository.notable(*KNOWN) == (1, faults)


def test_obsolete_lines_warn_and_are_dropped_on_request(repository):
    repository.add_open_claim()
    repository.write("open.txt", "# Ours\r\nsums/gauss\r\nopen/hard  # why\r\ngone/old\r\n")
    found = {"hard": "open", "sums/gauss": "obsolete", "gone/old": "obsolete"}
    assert repository.notable(*KNOWN) == (0, found)
    one_file = repository.notable(*KNOWN, path="identities/sums.id")
    assert one_file == (0, {"sums/gauss": "obsolete"})
    assert "0 added, 2 dropped" in repository.check(*KNOWN, "--update-baseline").stdout
    assert (repository.root / "open.txt").read_bytes() == b"# Ours\r\nopen/hard  # why\r\n"


def test_a_mistaken_line_is_named_and_nothing_changes(repository):
    repository.write("open.txt", "sums/gauss\nsums.id:4 gauss\n")
    before = repository.snapshot()
    run = repository.check(*KNOWN, "--update-baseline")
    assert run.returncode == 2
    assert "open.txt:2" in run.stdout
    assert "expected FILE/CLAIM" in run.stdout
    assert repository.snapshot() == before


def test_names_do_not_depend_on_the_locale_or_on_how_accents_are_stored(repository):
    repository.write("identities/ape\u0301ry.id", "identity a: x = x\n")
    repository.write("open.txt", "ap\u00e9ry/a\n")
    ascii_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert repository.notable(*KNOWN, **ascii_locale) == (0, {"a": "open"})


def excuses(path, entry):
    finding = Finding(file="f", status="missing", entry=entry)
    return baseline.Baseline(str(path)).excuse(finding).status == "open"


@pytest.mark.parametrize(
    "data",
    [
        b"\xef\xbb\xbfa/b/c",
        b"x/y\ra/b/c\r",
        b"\n\t a/b/c\xc2\xa0\r\n\r\n",
        b"a\\b\\c # Windows",
        "a/b/c\r\n".encode("utf-16"),
        "a/b/c # Apéry\n".encode("cp1252"),
    ],
)
def test_files_as_people_save_them(workspace, data):
    assert excuses(workspace.write("open.txt", data), "a/b/c")


@pytest.mark.parametrize("stem", ["a b", " a", "a#b", "50%41", "a\\b", "a\nb", "é", "a\udcff"])
def test_any_file_name_can_be_listed(workspace, stem):
    entry = baseline.entry(Source("f", (stem,)), "c")
    assert excuses(workspace.write("open.txt", entry), entry)
    assert baseline.source_of(entry).place == (stem,)
