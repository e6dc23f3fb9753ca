"""Reading YAML so that a person and the verifier see the same thing.

Only maps, lists and strings exist here: no scalar is given a type, and nothing is an alias.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import yaml

from .failures import MAX_BYTES, MAX_DEPTH, MAX_ENTRIES, Invalid, brief, limit, require
from .parser import integer

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
UNPRINTABLE = re.compile(r"[^\n -~]|\\")  # a backslash could hide one character as another


def load(text: str) -> object:
    limit(len(text), MAX_BYTES, "the size of the file")
    text = text.removeprefix("\ufeff").replace("\r\n", "\n")
    if found := UNPRINTABLE.search(text):
        line = text.count("\n", 0, found.start()) + 1
        advice = "a certificate is plain ASCII, indented with spaces"
        raise Invalid(f"the character {found[0]!a} is not allowed (line {line}): {advice}")
    try:
        events = counted(yaml.parse(text, Loader=LOADER))
        next(events)
        require(isinstance(next(events), yaml.DocumentStartEvent), "the file is empty")
        document = build(next(events), events, 0)
        next(events)
        require(isinstance(next(events), yaml.StreamEndEvent), "the file has several documents")
    except yaml.YAMLError as error:
        raise Invalid(f"this is not YAML: {' '.join(str(error).split())}") from None
    return document


def counted(events: Iterator[Any]) -> Iterator[Any]:
    for count, event in enumerate(events):
        limit(count, MAX_ENTRIES, "the number of entries in the file")
        yield event


def build(event: Any, events: Iterator[Any], depth: int) -> object:
    limit(depth, MAX_DEPTH, "the nesting of the file")
    require(event.anchor is None and event.tag is None, "anchors, aliases and tags are not allowed")
    if isinstance(event, yaml.ScalarEvent):
        # In single quotes, what looks like f''(x) means f'(x).
        misleads = depth == 1 and event.style == "'" and "'" in event.value
        require(not misleads, "a statement with a prime needs double quotes or none")
        return event.value
    items = []
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        items.append(build(inner, events, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return items
    keys = items[::2]
    require(all(isinstance(key, str) for key in keys), "a key is no string")
    require(len(set(keys)) == len(keys), "a key is there twice")
    return dict(zip(keys, items[1::2], strict=True))


class Fields:
    """A map whose entries are each taken once. `finish` rejects any that were left unread."""

    def __init__(self, data: object) -> None:
        if not isinstance(data, dict):
            raise Invalid(f"expected a map but found {brief(data)!r}")
        self.data = dict(data)

    def take(self, key: str) -> object:
        require(key in self.data, f"the key {key!r} is missing")
        return self.data.pop(key)

    def text(self, key: str) -> str:
        return as_text(self.take(key))

    def integer(self, key: str) -> int:
        text = self.text(key)
        require(re.fullmatch(r"0|-?[1-9][0-9]*", text), f"{key} is no integer")
        return integer(text)

    def items(self, key: str) -> list[object]:
        value = self.take(key)
        if not isinstance(value, list):
            raise Invalid(f"{key} is no list")
        return value

    def texts(self, key: str) -> list[str]:
        return [as_text(item) for item in self.items(key)]

    def finish(self) -> None:
        require(not self.data, f"unknown key {brief(next(iter(self.data), ''))!r}")


def as_text(value: object) -> str:
    if not isinstance(value, str):
        raise Invalid(f"expected a string but found {brief(value)!r}")
    return value
