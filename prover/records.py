"""Dataclasses that are quick to define and to make.

A frozen dataclass compiles six methods when it is defined, which took a third of a cold start, and
sets each field through a call. A record compiles one. Only the type checker keeps it immutable.
"""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[Class]) -> type[Class]:
    """Like `dataclass(frozen=True, slots=True)`, without factories and `__post_init__`."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` works out a signature for it
    made: Any = dataclass(init=False, repr=False, eq=False, slots=True)(cls)
    names = [each.name for each in fields(made)]
    key = _getter([each.name for each in fields(made) if each.compare])
    values = _getter(names)

    scope: dict[str, Any] = {}
    body = "".join(f"\n    self.{name} = {name}" for name in names)
    exec(f"def __init__(self, {', '.join(names)}):{body}", scope)
    made.__init__ = scope["__init__"]
    made.__init__.__defaults__ = tuple(f.default for f in fields(made) if f.default is not MISSING)
    made.__eq__ = lambda a, b: key(a) == key(b) if type(a) is type(b) else NotImplemented
    made.__hash__ = lambda self: hash(key(self))
    made.__reduce__ = lambda self: (type(self), values(self))
    made.__repr__ = _repr
    result: type[Class] = made
    return result


def _getter(names: list[str]) -> Callable[[Any], tuple[Any, ...]]:
    if len(names) > 1:
        return attrgetter(*names)
    if names:
        (name,) = names
        return lambda self: (getattr(self, name),)
    return lambda _self: ()


def _repr(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
