"""The records of a JSON export, one at a time, however long the file or its lines."""

import json
import re
from collections.abc import Iterator
from typing import Any, TextIO

_CHUNK = 1 << 16
_LONGEST = 1 << 24  # characters of one record
_MARGIN = 64  # after a value, so that no number is cut short by the end of a chunk
_SPACE = re.compile(r"[\s\x1a]*")


def records(head: str, rest: TextIO) -> Iterator[Any]:
    """From lists, objects with `results`, or lone records. Raises `ValueError`."""
    text = _Text(head, rest)
    while text.peek():
        yield from _object(text) if text.peek() == "{" else _list(text)


def _list(text: "_Text") -> Iterator[Any]:
    for _ in text.members("[", "]"):
        yield text.value()


def _object(text: "_Text") -> Iterator[Any]:
    fields, has_results = {}, False
    for _ in text.members("{", "}"):
        key = str(text.value())
        text.take(":")
        has_results |= key == "results"
        if key == "results" and text.peek() == "[":
            yield from _list(text)
        else:
            fields[key] = text.value()
    if not has_results:
        yield fields


class _Text:
    def __init__(self, head: str, rest: TextIO) -> None:
        self._held, self._rest = head, rest
        self._at = self._lines = 0
        self._decoder = json.JSONDecoder(strict=False)

    def peek(self) -> str:
        """The next character that is no space, or nothing at the end."""
        while True:
            if space := _SPACE.match(self._held, self._at):
                self._at = space.end()
            if self._at < len(self._held) or not self._read():
                return self._held[self._at : self._at + 1]

    def take(self, character: str) -> None:
        if self.peek() != character:
            raise self._error(f"expecting '{character}'", self._at)
        self._at += 1

    def members(self, opener: str, closer: str) -> Iterator[None]:
        """Stops before each member, which the caller reads."""
        self.take(opener)
        while self.peek() != closer:
            yield
            if self.peek() != closer:
                self.take(",")
        self.take(closer)

    def value(self) -> Any:
        self.peek()
        while True:
            try:
                value, end = self._decoder.raw_decode(self._held, self._at)
            except json.JSONDecodeError as error:
                if len(self._held) - self._at > _LONGEST or not self._read():
                    raise self._error(error.msg.lower(), error.pos) from None
            else:
                if end + _MARGIN < len(self._held) or not self._read():
                    self._at = end
                    return value

    def _read(self) -> bool:
        if more := self._rest.read(max(_CHUNK, len(self._held) - self._at)):
            self._lines += self._held.count("\n", 0, self._at)
            self._held, self._at = self._held[self._at :] + more, 0
        return bool(more)

    def _error(self, message: str, place: int) -> ValueError:
        line = self._lines + self._held.count("\n", 0, place) + 1
        return ValueError(f"line {line}: {message}")
