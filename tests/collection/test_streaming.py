"""A run holds only the claims that are under way, and each of those within the memory limit."""

from contextlib import closing

import prover
from prover import language
from prover.collection import inputs, proving
from prover.collection.workers import Limits
from prover.engine import settling
from prover.language import reader


def test_the_iterator_gives_what_the_list_has(easy):
    text = "let c = 2\n" + easy(2) + "identity broken: 1 +\nidentity last: c = 2\n"
    assert list(language.iter_read(text, "a.id")) == language.read(text, "a.id")


def test_a_verdict_comes_before_the_file_is_parsed(tmp_path, monkeypatch, easy):
    lines, parse = [], reader.parse

    def recorded(text, line, *rest):
        lines.append(line)
        return parse(text, line, *rest)

    monkeypatch.setattr(reader, "parse", recorded)
    path = tmp_path / "a.id"
    path.write_text(easy(100))
    given = inputs.Input(str(path), (inputs.Source(str(path), ("a",), path=str(path)),))
    with closing(proving.prove([given], Limits(1, 120), str(tmp_path / "out"))) as results:
        assert next(results).status == "proved"
    assert 0 < len(lines) < 10


def test_a_search_out_of_memory_names_the_limit(monkeypatch):
    def refused(claim):
        raise MemoryError

    monkeypatch.setattr(settling, "decide", refused)
    proof = prover.prove("1 = 1", memory=500 << 20)
    assert (proof.status, proof.message) == ("unknown", "out of memory: the limit is 500 MiB")
