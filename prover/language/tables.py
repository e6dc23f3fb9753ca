"""Lark's tables for the grammar, as plain data that is cached like bytecode.

Lark takes longer to build them than most proofs take. Its own cache is a pickle in the shared
temporary folder. This one lies in `__pycache__`, where whoever can write can already run code.
"""

import marshal
import os
from binascii import crc32
from contextlib import suppress
from typing import Any

# A rule's left side, its length, its method in the builder, whether one part stands for the whole,
# and the places of the parts that are kept, each with whether it is a list to be spliced in.
Rule = tuple[str, int, str, bool, tuple[tuple[int, bool], ...]]
# By state and symbol: the next state, or `~i` to reduce by rule `i`.
Rows = dict[int, dict[str, int]]
# The rules, the rows, the first state, and the text of each terminal.
Tables = tuple[list[Rule], Rows, int, dict[str, str]]

_FORMAT = 2  # to be raised with any change to what `_built` returns
_HERE = os.path.dirname(__file__)


def load(folder: str = os.path.join(_HERE, "__pycache__")) -> Tables:
    """From the cache in `folder` if that is for this grammar. The folder may be read-only."""
    grammar, path = _grammar(), os.path.join(folder, "identity.tables")
    head = f"{_FORMAT} {marshal.version}\n{grammar}\0".encode()
    with suppress(OSError), open(path, "rb") as stream:
        checksum, data = stream.read(4), stream.read()
        if data.startswith(head) and checksum == _checksum(data):
            stored: Tables = marshal.loads(data[len(head) :])
            return stored
    tables = _built(grammar)
    data = head + marshal.dumps(tables)
    _save(path, _checksum(data) + data)
    return tables


def _grammar() -> str:
    path = os.path.join(_HERE, "identity.lark")
    if not os.path.exists(path):
        path = os.path.join(_HERE, os.pardir, os.pardir, "grammar", "identity.lark")
    with open(path, encoding="utf-8") as stream:
        return stream.read()


def _checksum(data: bytes) -> bytes:
    """`marshal` is not made for damaged input, and one wrong entry would misread a claim."""
    return crc32(data).to_bytes(4)


def _save(path: str, data: bytes) -> None:
    partial = f"{path}.{os.urandom(8).hex()}"
    with suppress(OSError):
        os.makedirs(os.path.dirname(path), 0o755, exist_ok=True)
        descriptor = os.open(partial, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o644)
        try:
            with open(descriptor, "wb") as stream:
                stream.write(data)
            os.replace(partial, path)
        finally:
            os.unlink(partial)  # fails if all went well


def _built(grammar: str) -> Tables:
    from lark import Lark
    from lark.parsers.lalr_analysis import Shift

    parser = Lark(grammar, parser="lalr", lexer="basic")
    conf = parser.parse_interactive("").parser_state.parse_conf
    numbers = {rule: number for number, rule in enumerate(parser.rules)}
    rows = {
        state: {
            str(symbol): target if action is Shift else ~numbers[target]
            for symbol, (action, target) in row.items()
        }
        for state, row in conf.states.items()
    }
    texts = {str(terminal.name): str(terminal.pattern.value) for terminal in parser.terminals}
    return [_rule(rule) for rule in parser.rules], rows, conf.start_state, texts


def _rule(rule: Any) -> Rule:
    name = str(rule.origin.name)
    kept = tuple(
        (place, not symbol.is_term and symbol.name.startswith("_"))
        for place, symbol in enumerate(rule.expansion)
        if not (symbol.is_term and symbol.filter_out)
    )
    is_optional = rule.options.expand1 and not rule.alias
    return name, len(rule.expansion), str(rule.alias or name), is_optional, kept
