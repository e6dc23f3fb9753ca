"""The text of a certificate, and one line on how its proof goes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from prover.engine.domains import Step
from prover.verifier.certificate import FORMAT

WIDTH = 100
# What every YAML reader takes for a string: it starts with a letter or a bracket, and is no word
# that YAML 1.1 reads as a truth value or as null.
PLAIN = re.compile(r"[A-Za-z(](?:[^:#]|:(?! |$))*")
RETYPED = {"y", "yes", "no", "true", "false", "on", "off", "null"}


def certificate_text(verdict: str, head: dict[str, Any], body: dict[str, Any]) -> str:
    first = {"format": int(FORMAT), "name": head["name"], "verdict": verdict}
    return "".join(f"{line}\n" for line in block(first | head | body, 0))


def scalar(value: object, indent: int) -> str:
    if not isinstance(value, str):
        return str(value)  # a number, or an empty map or list
    if not PLAIN.fullmatch(value) or value.lower() in RETYPED:
        value = f'"{value}"'
    lines, line = [], ""
    for word in (
        re.split(r"(?<=[^-+]) (?=[-+=] |for )", value) if len(value) > WIDTH - indent else [value]
    ):
        if line and len(line) + len(word) + indent + 20 > WIDTH:
            lines.append(line)
            line = word
        else:
            line = f"{line} {word}" if line else word
    return f"\n{' ' * (indent + 2)}".join([*lines, line])


def block(data: dict[str, Any] | list[Any], indent: int) -> Iterator[str]:
    margin = " " * indent
    if isinstance(data, list):
        for item in data:
            if item and isinstance(item, dict | list):
                first, *rest = block(item, indent + 2)
                yield from [f"{margin}- {first.lstrip()}", *rest]
            else:
                yield f"{margin}- {scalar(item, indent)}"
        return
    for key, value in data.items():
        if value and isinstance(value, dict | list):
            yield f"{margin}{scalar(key, 0)}:"
            yield from block(value, indent + 2)
        else:
            yield f"{margin}{scalar(key, 0)}: {scalar(value, indent)}"


def steps(step: Step) -> Iterator[dict[str, Any]]:
    if isinstance(step, dict):
        yield step
        for key in ("then", "else", "step", "initial values", "cases"):
            inner = step.get(key, [])
            for item in inner if isinstance(inner, list) else [inner]:
                yield from steps(item)


def summary(proof: Step, lemmas: list[dict[str, Any]]) -> str:
    operators = [step for step in steps(proof) if "annihilator" in step]
    text = "both sides have one normal form"
    if operators:
        first = max(operators, key=lambda step: len(step["annihilator"]))
        kind = "a recurrence" if first["rule"] == "induction" else "a differential equation"
        text = f"by {kind} of order {len(first['annihilator']) - 1}"
    ranges = [step["range"] for step in steps(proof) if step["rule"] == "values"]
    if len(ranges) == 1:
        text += f", checking {ranges[0]}"
    return text + (f", with {len(lemmas)} lemma{'s' * (len(lemmas) > 1)}" if lemmas else "")
