"""The cache of the parser's tables, and the short ways through the lexer."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from prover.language import lexer, tables


@pytest.fixture
def folder(tmp_path):
    tables.load(str(tmp_path))
    return tmp_path


def forbid_building(monkeypatch):
    monkeypatch.setattr(tables, "_built", lambda grammar: pytest.fail("the cache was not used"))


def test_the_second_load_builds_nothing(folder, monkeypatch):
    forbid_building(monkeypatch)
    assert tables.load(str(folder))
    (file,) = folder.iterdir()
    assert not file.stat().st_mode & 0o022


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-100],
        lambda data: b"refuse".join(data.rsplit(b"refute", 1)),
    ],
    ids=["empty", "cut short", "still readable"],
)
def test_a_damaged_cache_is_replaced(folder, monkeypatch, damage):
    (file,) = folder.iterdir()
    file.write_bytes(damaged := damage(file.read_bytes()))
    rebuilt = tables.load(str(folder))
    assert file.read_bytes() != damaged
    forbid_building(monkeypatch)
    assert tables.load(str(folder)) == rebuilt


def test_writers_at_once_leave_one_whole_file(tmp_path, monkeypatch):
    with ThreadPoolExecutor(3) as pool:
        built = list(pool.map(tables.load, [str(tmp_path)] * 3))
    forbid_building(monkeypatch)
    assert tables.load(str(tmp_path)) in built
    assert len(list(tmp_path.iterdir())) == 1


def test_a_changed_grammar_is_built_anew(folder, monkeypatch):
    changed = tables._grammar().replace('"refute"', '"deny"')
    monkeypatch.setattr(tables, "_grammar", lambda: changed)
    assert tables.load(str(folder))[-1]["REFUTE"] == "deny"


def test_a_folder_that_cannot_be_written(tmp_path):
    (tmp_path / "file").touch()  # permissions would not stop root
    assert tables.load(str(tmp_path / "file" / "cache"))[-1]["REFUTE"] == "refute"


def test_a_plain_line_has_the_same_tokens_either_way():
    def described(tokens):
        return [(token.type, token.value, token.at, token.written) for token in tokens]

    rng, compared = random.Random(0), 0
    words = [*"-+*/^!=,:<>()[]. _ex12'#\té", "..", "for", "inf"]
    for _ in range(5000):
        line, short, long = "".join(rng.choices(words, k=6)), [], []
        if lexer._add_plain(line, 3, short):
            lexer._add_any(line, 3, long)
            assert described(short) == described(long), line
            compared += 1
    assert compared > 1000
