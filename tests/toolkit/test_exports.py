"""The public surface is what docs/python.md lists, and no more."""

import dataclasses
import inspect
import re
import subprocess
import sys
from pathlib import Path

from prover import toolkit
from prover.toolkit import asymptotics, guess, guess_function, zeilberger

PAGE = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
FUNCTIONS, MEMBERS = re.findall(r"```text\n(.*?)```", PAGE.split("## The toolkit")[1], re.DOTALL)[
    :2
]


def written(name, value):
    """With the arguments and their defaults, if it can be called."""
    if not callable(value) or value is toolkit.Unsettled:
        return name
    signature = inspect.signature(value)
    plain = [
        p.replace(annotation=p.empty) for p in signature.parameters.values() if p.name != "self"
    ]
    return name + str(inspect.Signature(plain)).replace("'", '"')


def listed(text):
    return " ".join(text.split())


def test_the_names():
    exported = [written(name, getattr(toolkit, name)) for name in toolkit.__all__]
    assert listed(FUNCTIONS) == " ".join(exported)


def test_their_members():
    growth, ones = asymptotics("2^n"), [1] * 6
    kinds = {name: getattr(toolkit, name) for name in ("Operator", "Sequence", "Series")} | {
        "asymptotics()": type(growth),
        "asymptotics().parts[i]": type(growth.parts[0]),
        "guess()[i]": type(guess(ones)[0]),
        "guess_function()": type(guess_function(ones)),
        "zeilberger()": type(zeilberger("1")),
    }
    lines = []
    for title, kind in kinds.items():
        fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
        names = sorted(n for n in {*dir(kind), *(f.name for f in fields)} if n[0] != "_")
        lines.append(f"{title}: " + ", ".join(written(n, getattr(kind, n, None)) for n in names))
    assert listed(MEMBERS) == " ".join(lines)


def test_a_derivation_does_not_load_sympy():
    code = "import sys, prover.toolkit as t; t.Sequence('n!')[5]; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
