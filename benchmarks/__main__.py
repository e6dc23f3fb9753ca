"""Run prover and each installed peer side by side, and print Markdown tables."""

import argparse
import compileall
import os
import shutil
from importlib import import_module

from benchmarks import machine
from benchmarks.parts import claims, growth
from benchmarks.processes import ROOT
from benchmarks.tables import Targets
from prover.cli.options import count, seconds
from prover.collection.workers import usable_cores

USUAL = ("claims", "tools", "startup", "workers", "replay", "corpus", "growth", "scaling")
PARTS = (*USUAL, "oeis")  # which takes longer than all the others together


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    add, identities = parser.add_argument, str(ROOT / "identities")
    add("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)} (default: all but oeis)")
    add("--ore-python", metavar="PYTHON", help="a Python that can import ore_algebra")
    add("--no-peers", action="store_true", help="time only prover")
    add("--skip-slow", action="store_true", help="skip what takes a peer several seconds")
    add("--only", nargs="+", metavar="NAME", help="claims (s1, apery) or families (power)")
    add("--repeats", type=count, default=3, metavar="N", help="take the best of N (default: 3)")
    add("--limit", type=seconds, default=40.0, metavar="SECONDS", help="for a task (default: 40)")
    add("--workers-on", default=identities, metavar="PATH", help="the input of `workers`")
    add("--corpus", nargs="+", default=[identities], metavar="PATH", help="the input of `corpus`")
    add(
        "--jobs",
        type=count,
        default=usable_cores(),
        metavar="N",
        help="workers (default: all cores)",
    )
    add("--claims", type=count, default=1000, metavar="N", help="the smaller size in `scaling`")
    options = parser.parse_args()
    for given, known in (options.parts, PARTS), (options.only, [*claims.texts(), *growth.FAMILIES]):
        if unknown := [name for name in given or () if name not in known]:
            parser.error(f"'{unknown[0]}' is none of {', '.join(known)}")
    if missing := [p for p in (options.workers_on, *options.corpus) if not os.path.exists(p)]:
        parser.error(f"there is no {missing[0]}")
    if options.ore_python:
        if not (python := shutil.which(options.ore_python)):
            parser.error(f"{options.ore_python} is not a program")
        options.ore_python = os.path.abspath(python)
    return options


def main() -> None:
    options = parse()
    # An installed package is compiled, whatever PYTHONDONTWRITEBYTECODE says.
    compileall.compile_dir(ROOT / "prover", quiet=2)
    print(machine.description(), end="\n\n")
    targets = Targets()
    for part in options.parts or USUAL:
        import_module(f"benchmarks.parts.{part}").run(options, targets)
    targets.show()


if __name__ == "__main__":
    main()
