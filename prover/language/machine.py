"""Run the grammar's LALR tables, with the builder's methods as the actions.

Lark only builds the tables. Importing it to run them would be a fifth of a cold start.
"""

from collections.abc import Callable, Iterable
from functools import cache
from itertools import chain
from operator import itemgetter
from typing import Any

from prover.language import tables
from prover.language.builder import Builder
from prover.language.forms import Parts
from prover.language.lexer import Token
from prover.language.tree import Position

END = Token("$END", "", Position(0, 0), "")

Action = Callable[[Parts], Any]

_tables = cache(tables.load)


class Unexpected(Exception):
    """The last of the tokens `fed` is of none of the `accepted` types. It may be `END`."""

    def __init__(self, fed: list[Token], accepted: set[str]) -> None:
        super().__init__()
        self.fed = fed
        self.accepted = accepted


def run(tokens: Iterable[Token]) -> tuple[Any, list[Token]]:
    """What the builder makes of the tokens, and the tokens."""
    _, rows, first, _ = _tables()
    rules, last = _rules(), rows[first]["start"]
    states, values, fed = [first], list[Any](), []
    for token in chain(tokens, [END]):
        fed.append(token)
        kind = token.type
        while (step := rows[states[-1]].get(kind)) is not None and step < 0:
            name, length, action = rules[~step]
            if action:
                start = len(values) - length
                values[start:] = [action(values[start:])]
                del states[start + 1 :]
                states.append(rows[states[-1]][name])
            else:
                states[-1] = rows[states[-2]][name]
        if step is not None:
            states.append(step)
            values.append(token)
        elif token is not END or states[-1] != last:
            terminals = filter(str.isupper, rows[states[-1]])
            raise Unexpected(fed, {each for each in terminals if _accepts(states.copy(), each)})
    return values[0], fed


def text_of(terminal: str) -> str:
    return _tables()[-1][terminal]


def _accepts(states: list[int], kind: str) -> bool:
    """LALR merges states, so a row may list a terminal that fails after the reductions."""
    rules, rows, first, _ = _tables()
    while (step := rows[states[-1]].get(kind)) is not None and step < 0:
        name, length, *_ = rules[~step]
        del states[len(states) - length :]
        states.append(rows[states[-1]][name])
    return step is not None or (kind == END.type and states[-1] == rows[first]["start"])


@cache
def _rules() -> list[tuple[str, int, Action | None]]:
    return [(rule[0], rule[1], _action(rule)) for rule in _tables()[0]]


def _action(rule: tables.Rule) -> Action | None:
    """None if the rule only gives another name to one value, as most reductions do."""
    name, length, method, is_optional, kept = rule
    is_spliced = any(is_list for _, is_list in kept)
    if is_optional and len(kept) == 1 and not is_spliced:
        return None if length == 1 else itemgetter(kept[0][0])
    # Lark names a rule with `_` if it stands for a repetition.
    build = None if name.startswith("_") else getattr(Builder(), method)
    if len(kept) == length and not is_spliced:
        return build or list

    def action(children: Parts) -> Any:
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

    return action
