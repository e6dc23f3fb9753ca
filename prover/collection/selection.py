"""Which claims or certificates a run takes: by a pattern on their names, and by shard."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

Pattern = Callable[[Sequence[str]], bool]

_MAX_WORDS = 200  # keeps the recursion shallow


class Selection(NamedTuple):
    """The default takes everything. Shards are numbered from 1."""

    pattern: Pattern | None = None
    shard: int = 1
    shards: int = 1

    def takes(self, place: Sequence[str], name: str | None) -> bool:
        """`place` is that of a `Source`. A mistake without a name may concern any claim there."""
        if name is None:
            return True
        if self.pattern and not self.pattern(["/".join(place).casefold(), name.casefold()]):
            return False
        return self.shards == 1 or _hash(place, name) % self.shards == self.shard - 1


EVERYTHING = Selection()


def _hash(place: Sequence[str], name: str) -> int:
    # Not the position: a new claim must not move the others to shards that lack their certificates.
    import hashlib

    key = "/".join([*place, name]).encode(errors="surrogatepass")
    return int.from_bytes(hashlib.sha256(key).digest()[:8])


def pattern(text: str) -> Pattern:
    """Read words joined by `and`, `or`, `not` and brackets, as pytest does. Raises `ValueError`."""
    words = re.findall(r"[()]|[^\s()]+", text.casefold())[::-1]
    if len(words) > _MAX_WORDS:
        raise ValueError(f"the pattern has more than {_MAX_WORDS} words")
    result = _either(words)
    if words:
        raise ValueError(f"expected 'and' or 'or' before '{words[-1]}'")
    return result


def _either(words: list[str]) -> Pattern:
    parts = [_both(words)]
    while _skip(words, "or"):
        parts.append(_both(words))
    return lambda names: any(part(names) for part in parts)


def _both(words: list[str]) -> Pattern:
    parts = [_single(words)]
    while _skip(words, "and"):
        parts.append(_single(words))
    return lambda names: all(part(names) for part in parts)


def _single(words: list[str]) -> Pattern:
    if _skip(words, "not"):
        negated = _single(words)
        return lambda names: not negated(names)
    if _skip(words, "("):
        inner = _either(words)
        if not _skip(words, ")"):
            raise ValueError("a bracket is not closed")
        return inner
    if not words or words[-1] in ("and", "or", ")"):
        raise ValueError("expected a word " + (f"before '{words[-1]}'" if words else "at the end"))
    word = words.pop()
    if "*" not in word and "?" not in word:
        return lambda names: any(word in name for name in names)
    from fnmatch import fnmatchcase

    return lambda names: any(fnmatchcase(name, word) for name in names)


def _skip(words: list[str], word: str) -> bool:
    found = words[-1:] == [word]
    if found:
        words.pop()
    return found
