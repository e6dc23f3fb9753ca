"""`prover explain`."""

import os
from argparse import ArgumentParser, Namespace

from prover.cli import options as shared
from prover.cli.terminal import complain, unusable, write
from prover.collection import VERIFY_TIMEOUT, inputs
from prover.collection.results import BadPath

EXAMPLES = """\
prover explain certificates/fibonacci/cassini.yaml
prover explain certificates/fibonacci/cassini.yaml --format markdown
prover explain certificates/fibonacci/cassini.yaml -o cassini.tex
"""
_SUFFIXES = {".md": "markdown", ".markdown": "markdown", ".tex": "latex", ".txt": "text"}


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] CERTIFICATE"
    parser.add_argument(
        "paths", nargs="*", metavar="CERTIFICATE", help="a file, or - for standard input"
    )
    parser.add_argument(
        "--format",
        choices=["text", "markdown", "latex"],
        help="default: markdown for -o FILE.md, latex for -o FILE.tex, otherwise text",
    )
    parser.add_argument(
        "-o",
        "--output",
        type=shared.path,
        default="-",
        metavar="FILE",
        help="where to write the proof (default: standard output)",
    )
    shared.add_limits(parser, VERIFY_TIMEOUT, "certificate")


def run(options: Namespace) -> int:
    from prover.audit import running, saving  # slow to load, and --help does not need it

    path, output = options.paths[0], options.output
    if len(options.paths) > 1 or (path != "-" and os.path.isdir(path)):
        options.error("give one certificate; for many, use 'prover report'")
    given = [inputs.from_path(path, ".yaml")]
    if output != "-" and (fault := saving.obstacle(output, given)):
        return unusable(fault.path, fault.message)
    if suffix := saving.false_promise(output, _SUFFIXES):
        advice = "for a PDF, run pdflatex on the .tex; for HTML, use 'prover report'"
        return unusable(output, f"cannot write {suffix}: give a .txt, .md or .tex file; {advice}")
    form = options.format or _SUFFIXES.get(os.path.splitext(output)[1].lower(), "text")
    [result] = running.audit(given, form, shared.limits(options))
    if isinstance(result, BadPath):
        return unusable(result.path, result.message)
    if result.verdict == running.INVALID:
        complain(f"invalid: {result.file}: {result.problem}")
        return 1
    if result.problem:
        complain(f"valid: {result.file}: {result.problem}")
        return 1
    if output == "-":
        write(result.proof)
    elif fault := saving.save(output, result.proof):
        return unusable(fault.path, fault.message)
    return 0
