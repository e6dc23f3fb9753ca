"""Lark's LALR parser, set up from the cached tables, with the builder's methods as callbacks."""

from collections.abc import Callable
from copy import copy
from functools import cache
from operator import itemgetter
from typing import Any

from lark import UnexpectedToken
from lark.grammar import NonTerminal
from lark.parsers.lalr_analysis import IntParseTable, Reduce, Shift
from lark.parsers.lalr_parser_state import ParseConf, ParserState

from prover.language import tables
from prover.language.builder import Builder
from prover.language.forms import Parts
from prover.language.lexer import Token
from prover.language.tree import Position

END = Token("$END", "", Position(0, 0), "")

_tables = cache(tables.load)


class _Rule:
    """What the parser reads of a rule. Lark's own are hashed in Python, at every reduction."""

    __slots__ = ("expansion", "origin")

    def __init__(self, name: str, length: int) -> None:
        self.origin, self.expansion = NonTerminal(name), (None,) * length


def start() -> Any:
    """A `ParserState`. It reads only the type of a token, and hands the token to the builder."""
    no_lexer: Any = None
    return ParserState(_configuration(), no_lexer)


def accepted(state: Any) -> set[str]:
    """The types of the tokens that may come next."""
    silent = copy(state.parse_conf)
    silent.callbacks = {}
    found = set()
    for kind in filter(str.isupper, silent.states[state.position]):
        trial: Any = ParserState(silent, state.lexer, [*state.state_stack], [*state.value_stack])
        try:
            trial.feed_token(END.made(kind, ""), kind == END.type)
        except UnexpectedToken:
            continue
        found.add(kind)
    return found


def text_of(terminal: str) -> str:
    return _tables()[-1][terminal]


@cache
def _configuration() -> ParseConf[int]:
    described, rows, first, _ = _tables()
    rules = [_Rule(name, length) for name, length, *_ in described]
    # The action `~i` is an index from the end.
    steps = [(Shift, state) for state in range(len(rows))] + [(Reduce, r) for r in reversed(rules)]
    states = {state: {key: steps[i] for key, i in row.items()} for state, row in rows.items()}
    make_table: Any = IntParseTable
    table = make_table(states, {"start": first}, {"start": rows[first]["start"]})
    callbacks: Any = dict(zip(rules, map(_callback, described), strict=True))
    return ParseConf(table, callbacks, "start")


def _callback(rule: tables.Rule) -> Callable[[Parts], Any]:
    name, length, method, is_optional, kept = rule
    is_spliced = any(is_list for _, is_list in kept)
    if is_optional and len(kept) == 1 and not is_spliced:
        return itemgetter(kept[0][0])
    # Lark names a rule with `_` if it stands for a repetition.
    build = None if name.startswith("_") else getattr(Builder(), method)
    if len(kept) == length and not is_spliced:
        return build or list

    def callback(children: Parts) -> Any:
        parts: Parts = []
        for place, is_list in kept:
            if not is_list:
                parts.append(children[place])
            elif parts:
                parts += children[place]
            else:
                parts = children[place]  # a copy would make a long sum quadratic
        if build is None:
            return parts
        return parts[0] if is_optional and len(parts) == 1 else build(parts)

    return callback
