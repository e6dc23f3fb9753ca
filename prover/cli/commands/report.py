"""`prover report`."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import closing

from prover.cli import options as shared
from prover.cli.terminal import complain, tally, unusable, visible, write
from prover.collection import VERIFY_TIMEOUT, inputs
from prover.collection.results import BadPath

EXAMPLES = """\
prover report certificates -o report.html
prover report certificates/fibonacci certificates/harmonic -o sequences.html
"""


def configure(parser: ArgumentParser) -> None:
    shared.add_paths(parser, ".yaml")
    parser.add_argument(
        "-o",
        "--output",
        type=shared.path,
        default="report.html",
        metavar="FILE",
        help="where to write the page, or - for standard output (default: %(default)s)",
    )
    shared.add_limits(parser, VERIFY_TIMEOUT, "certificate")


def run(options: Namespace) -> int:
    from prover.audit import page, running, saving  # slow to load, and --help does not need it

    given, output = [inputs.from_path(path, ".yaml") for path in options.paths], options.output
    if output != "-" and (fault := saving.obstacle(output, given)):
        return unusable(fault.path, fault.message)
    if suffix := saving.false_promise(output, (".html", ".htm")):
        advice = "'prover explain' writes one proof as text, Markdown or LaTeX"
        return unusable(output, f"cannot write {suffix}: the report is an .html page; {advice}")
    audits, status, any_read = [], 0, False
    with closing(running.audit(given, "html", shared.limits(options))) as results:
        for result in results:
            if isinstance(result, BadPath):
                status = unusable(result.path, result.message)
                # It gets a row, or the page would pass for a report on everything.
                audits.append(running.Audit(result.path, running.INVALID, result.message))
                continue
            if result.verdict == running.INVALID:
                complain(f"invalid: {result.file}: {result.problem}")
                status = max(status, 1)
            elif result.problem:
                complain(f"valid: {result.file}: {result.problem}")
            audits.append(result)
            any_read = True
    if not any_read:
        return status
    text = page.page(audits, [each.name for each in given])
    if output == "-":
        sys.stdout.buffer.write(text.encode())  # the page says UTF-8, whatever the locale
    elif fault := saving.save(output, text):
        return unusable(fault.path, fault.message)
    else:
        write(f"{tally(page.counts(audits).items())}: wrote {visible(output)}")
    return status
