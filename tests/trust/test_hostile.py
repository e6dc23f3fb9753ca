"""Files that try to make a reader crash, or read what a person does not see."""

import pytest
import yaml

from prover.language import Claim, read
from prover.verifier import document, verify
from prover.verifier.failures import Invalid
from prover.verifier.parser import Parser
from trust import fuzz


def text(statement="1 = 1", name="test", definitions="[]", rest="proof: normal form"):
    verdict = "proved" if rest.startswith("proof") else "refuted"
    head = f"format: 1\nname: {name}\nverdict: {verdict}\nstatement: {statement}\n"
    return f"{head}definitions: {definitions}\n{rest}\n"


@pytest.fixture(params=[document.LOADER, yaml.BaseLoader], ids=["default", "without libyaml"])
def loader(request, monkeypatch):
    monkeypatch.setattr(document, "LOADER", request.param)


@pytest.mark.parametrize("target", fuzz.TARGETS)
def test_damaged_text_is_read_or_refused(project, target):
    counts = fuzz.fuzz(target, fuzz.samples([project / "certificates"], 600), 200, 0, seconds=20)
    assert set(counts) == {"read", "refused"}


FALSE, ALIAS = text("1 = 2"), "anchors, aliases and tags"
TRICKS = {
    "anchor": (ALIAS, text("&s 1 = 1")),
    "alias": (ALIAS, text("*s")),
    "alias as a key": (ALIAS, FALSE + "*s : 1 = 1\n"),
    "cycle": (ALIAS, text(rest="proof: &p {rule: multiply, by: 1, then: *p}")),
    "merge": ("left side is 1", FALSE + "<<: {statement: 1 = 1}\n"),
    "merged statement": ("is missing", text("1 = 1}").replace("statement", "<<: {statement")),
    "binary tag": (ALIAS, text("!!binary MSA9IDE=")),
    "python tag": (ALIAS, text("!!python/name:math.pi ''")),
    "bare tag": (ALIAS, text("! 1 = 1")),
    "tag on the file": (ALIAS, "%TAG ! tag:yaml.org,2002:\n--- !map\n" + text()),
    "second statement": ("twice", FALSE + "statement: 1 = 1\n"),
    "first statement": ("twice", "statement: 1 = 1\n" + FALSE),
    "quoted key": ("twice", FALSE + '"statement": 1 = 1\n'),
    "explicit key": ("twice", FALSE + "? statement\n: 1 = 1\n"),
    "padded key": ("unknown key", text() + '"statement ": 1 = 2\n'),
    "capital key": ("unknown key", text() + "Statement: 1 = 2\n"),
    "second document": ("several documents", text() + "---\n" + FALSE),
    "after the end": ("several documents", text() + "...\n---\n" + FALSE),
    "empty first document": ("several documents", "---\n---\n" + text()),
    "statement in the name": ("no identifier", text(name='"a\n  statement: 1 = 2"')),
    "escape": ("not allowed", text('"1 = 1\\x2b0"')),
    "doubled prime": ("double quotes", text("'f''(x) = 1 near x = 0'")),
    "float": ("expected", text("1e3 = 1000")),
    "octal": ("left side is 10 ", text("010 = 8")),
    "hexadecimal": ("expected", text("0x10 = 16")),
    "underscore": ("expected", text("1_0 = 10")),
    "base 60": ("expected", text("1:30 = 90")),
    "null statement": ("expected", text("~")),
    "null definitions": ("no list", text(definitions="null")),
    "true proof": ("no rule", text(rest="proof: true")),
    "float format": ("only format 1", text().replace("format: 1", "format: 1.0")),
}


@pytest.mark.usefixtures("loader")
@pytest.mark.parametrize("trick", TRICKS)
def test_yaml_trick(trick):
    reason, certificate = TRICKS[trick]
    report = verify(certificate)
    assert not report.valid
    assert reason in report.message


@pytest.mark.parametrize("value", ["010", "0o10", "0x8", "8e0", "8.0", "+8", "0_8", "0:8", "yes"])
def test_a_point_is_a_plain_integer(value):
    rest = "counterexample: {at: {n: '%s'}, left: 8, right: 0}"
    assert verify(text("n = 0 for n >= 0", rest=rest % 8)).valid
    report = verify(text("n = 0 for n >= 0", rest=rest.replace("'", "") % value))
    assert "n is no integer" in report.message


# Controls, invisible characters, line ends that only some programs see, and look-alikes.
HIDDEN = "\0\b\x0b\x0c\r\x1b\x7f\x85\xa0\xad\u200b\u200d\u2028\u202e\u2066\ufeff\u0301\U000e0041"
ALIKE = "\u0430\u03bf\uff41\uff11\u0661\xb2\u2212\u2217\U0001d44e"


@pytest.mark.parametrize("character", HIDDEN + ALIKE, ids=ascii)
def test_a_certificate_has_no_hidden_character(character):
    for certificate in text(f"a{character} = a"), text(name=f"a{character}b"), f"#{character}#\n":
        report = verify(certificate)
        assert "is not allowed" in report.message
        assert report.message.isascii()
        assert report.message.isprintable()
    with pytest.raises(Invalid):
        Parser(f"{character} = 1").all(Parser.equation)


@pytest.mark.parametrize("character", HIDDEN + ALIKE, ids=ascii)
def test_no_hidden_character_reaches_a_claim(character):
    for item in read(f"identity test: a{character}b + {character} = 1", "test"):
        if isinstance(item, Claim):
            assert item.statement.isascii()
            assert item.statement.isprintable()


def test_words_that_yaml_retypes_stay_names(workspace):
    names = ["no", "null", "yes", "true", "off", "On", "NULL", "y", "n", "nan", "e3"]
    claims = [f"identity {name}: sum(1, k = 1..no) = no for no >= 0" for name in names]
    workspace.write("words.id", "\n".join([*claims, "refute false: null = 1 for null >= 0"]))
    run = workspace.json("prove", "words.id", "--out", "out", "--jobs", "1")
    assert (run.status, run.column("name")) == (0, [*names, "false"])
    for name in [*names, "false"]:
        (path,) = workspace.root.glob(f"out/**/{name}.yaml")
        assert yaml.safe_load(path.read_text())["name"] == name
        assert verify(path.read_text().replace(f'"{name}"', name)).name == name
    assert workspace.run("verify", "out", "--jobs", "1").status == 0


def test_integers_of_more_than_4300_digits(workspace):
    large = "1" + "0" * 5000
    claims = {
        f"identity power: 10^5000 = {large}": "proved",
        f"identity total: sum({large}, k = 1..n) = {large}*n for n >= 0": "proved",
        f"identity late: n + 1 = 1 + n for n >= {large}": "proved",
        f"refute last_digit: 10^5000 = {large[:-1]}1": "refuted",
        "refute computed: 2000! = 1": "refuted",
        f"refute far: n = 0 for n >= {large}": "refuted",
    }
    workspace.write("large.id", "\n".join(claims))
    run = workspace.json("prove", "large.id", "--out", "out", "--jobs", "1")
    assert run.column("status") == list(claims.values())
    assert sum(name.endswith(".yaml") for name in workspace.files("out")) == len(claims)
    assert workspace.run("verify", "out", "--jobs", "1").status == 0
