"""Feed damaged text to both parsers and to the certificate reader: no traceback, no hang.

    python -m trust.fuzz DIR... --inputs N --seed S

The texts to damage come from the certificates in the folders.
"""

import argparse
import json
import re
import sys
import time
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from random import Random
from typing import Any, cast

import yaml

from prover import language
from prover.verifier import verify
from prover.verifier.definitions import Scope
from prover.verifier.document import load
from prover.verifier.failures import Failure, room
from prover.verifier.parser import Parser
from trust.forgery import OutOfTime, time_limit
from trust.forgery_mutations import Document, places

PIECE = re.compile(r"\w+|\s+|.", re.DOTALL)
FORMULA = """( ) [ ] { } , .. ... = >= <= > ! !! ' '' ^ ** * / + - : ; | # . 0 1 -1 010 1e3 1.5 0x10
    1_0 99999999999999999999 n k x pi I inf for near let sequence function identity refute sum(
    product( integral( coeff( diff( hyper( hyper'( binomial( floor( sqrt( loose_log( f'( ()"""
YAML = """&a *a !!str !!python/name:os.sep ! --- ... %YAML %TAG ? - : , [ ] { } | > |+ >- |9 " ' #
    << ~ null no = @ ` \\ [] {} rule: using: proof: lemmas:"""
ODD = [*"\n\r\t \0\x1b\x7f\x85\xa0\xad²٣é\u0430−∑π\u200b\u2028\u202e\ufeff\ud800😀", "\n  ", ": "]
SHAPES: list[Any] = ["", "0", "-1", "n", "normal form", [], {}, [[]], [""], {"": ""}, [{}], ["0"]]


def damage(text: str, words: str, random: Random) -> str:
    pieces, extra = PIECE.findall(text), words.split()
    for _ in range(random.choice((1, 1, 1, 2, 3, 8))):
        at = random.randrange(len(pieces) + 1)
        start = random.randrange(len(pieces) + 1)
        span = pieces[start : start + random.randint(1, 12)]
        new = random.choice(
            (
                [],
                span,
                [random.choice(extra)],
                [f" {random.choice(extra)} "],
                [random.choice(ODD)],
                span[:3] * random.choice((2, 30, 500)),
            )
        )
        pieces[at : at + random.choice((0, 0, 1, 1, 1, 4, 40))] = new
    return "".join(pieces)


def identity_file(text: str, random: Random) -> str:
    document = cast(Document, load(text))
    lines = [*document["definitions"], f"identity {document['name']}: {document['statement']}"]
    return damage("\n".join(lines), FORMULA, random)


def formula(text: str, random: Random) -> str:
    document = cast(Document, load(text))
    return damage(random.choice([document["statement"], *document["definitions"]]), FORMULA, random)


def certificate_file(text: str, random: Random) -> str:
    return damage(text, YAML, random)


def certificate_fields(text: str, random: Random) -> str:
    """Sound YAML in which one field has another shape, or a damaged formula."""
    document = cast(Document, load(text))
    spots = list(places(document))
    (parent, key, _), (source, name, _) = random.choice(spots), random.choice(spots)
    if isinstance(parent[key], str) and random.random() < 0.5:
        parent[key] = damage(parent[key], FORMULA, random)
    else:
        parent[key] = random.choice([*SHAPES, json.loads(json.dumps(source[name]))])
    return json.dumps(document)


def read_identities(text: str) -> bool:
    return all(isinstance(item, language.Claim) for item in language.read(text, "fuzz"))


def read_formula(text: str) -> bool:
    with room():
        try:
            if text.startswith(("let", "sequence", "function")):
                Scope().define(text)
            else:
                Parser(text).all(Parser.equation)
        except Failure as failure:
            failure.describe()
            return False
    return True


def read_certificate(text: str) -> bool:
    report = verify(text)
    if not re.fullmatch(r"[\n -~]*", report.message):
        raise AssertionError("the message could disturb a terminal")
    if report.valid:
        plain = text.removeprefix("\ufeff")
        if yaml.load(plain, getattr(yaml, "CBaseLoader", yaml.BaseLoader)) != load(text):
            raise AssertionError("another YAML reader sees another certificate")
    return report.valid


TARGETS: dict[str, tuple[Callable[[str, Random], str], Callable[[str], bool]]] = {
    "identity files": (identity_file, read_identities),
    "formulas": (formula, read_formula),
    "certificate files": (certificate_file, read_certificate),
    "certificate fields": (certificate_fields, read_certificate),
}


def fuzz(target: str, texts: Sequence[str], inputs: int, seed: int, seconds: float) -> Counter[str]:
    """How many inputs were read, refused, crashed or hung. The last two are printed."""
    (make, read), counts = TARGETS[target], Counter[str]()
    random = Random(f"{seed} {target}")
    for _ in range(inputs):
        text = make(random.choice(texts), random)
        try:
            with time_limit(seconds):
                counts["read" if read(text) else "refused"] += 1
        except (Exception, OutOfTime) as error:
            counts["hung" if isinstance(error, OutOfTime) else "crashed"] += 1
            print(f"{target}: {error!r:.200} on {text!a}", file=sys.stderr)
    return counts


def samples(folders: Sequence[Path], longest: int = 1500) -> list[str]:
    paths = sorted(path for folder in folders for path in folder.rglob("*.yaml"))
    return [text for path in paths if len(text := path.read_text(encoding="utf-8")) <= longest]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m trust.fuzz", description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="DIR")
    parser.add_argument("--inputs", type=int, default=1000, help="for each target")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--seconds", type=float, default=5.0, help="time limit for each input")
    options = parser.parse_args(arguments)
    if not (texts := samples(options.folders)):
        parser.error("there is no certificate")
    faults = 0
    for target in TARGETS:
        counts = fuzz(target, texts, options.inputs, options.seed, options.seconds)
        shown = ", ".join(
            f"{counts[key]:,} {key}" for key in ("read", "refused", "crashed", "hung")
        )
        print(f"{target}: {shown}", flush=True)
        faults += counts["crashed"] + counts["hung"]
    print(f"{time.process_time():.0f} s of processor time")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
