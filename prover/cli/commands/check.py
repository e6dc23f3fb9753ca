"""`prover check`. It must not load the engine, unless --update has something to prove."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from dataclasses import replace

from prover.cli import options as shared
from prover.cli.ci_output import Output
from prover.collection import PROVE_TIMEOUT, VERIFY_TIMEOUT

EXAMPLES = """\
prover check identities --certificates certificates
prover check identities --certificates certificates --update
prover check identities --certificates certificates --baseline open.txt
prover check identities --certificates certificates --format github
"""


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] PATH... --certificates DIR"
    shared.add_paths(parser, ".id")
    parser.add_argument(
        "--certificates",
        type=shared.path,
        required=True,
        metavar="DIR",
        help="the stored certificates, as `prove --out DIR` writes them",
    )
    parser.add_argument(
        "--update",
        action="store_true",
        help="prove the claims whose certificate is missing, stale or invalid, and remove orphans",
    )
    parser.add_argument(
        "--baseline",
        type=shared.path,
        metavar="FILE",
        help="the claims that may lack a certificate, one FILE/CLAIM a line",
    )
    parser.add_argument(
        "--update-baseline",
        action="store_true",
        help="make the baseline list just the claims that lack a certificate now",
    )
    shared.add_limits(parser, VERIFY_TIMEOUT, "replay")
    parser.add_argument(
        "--prove-timeout",
        type=shared.seconds,
        default=PROVE_TIMEOUT,
        metavar="SECONDS",
        help="hard limit for each search of --update (default: %(default)g)",
    )
    parser.add_argument(
        "--format",
        choices=["text", "json", "github"],
        default="text",
        help="json prints one object a line; github, annotations and a step summary "
        "(default: text)",
    )
    parser.add_argument("--junit", type=shared.path, metavar="FILE", help="also write JUnit XML")
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="list the valid and the open claims too"
    )


def run(options: Namespace) -> int:
    if options.update_baseline and not options.baseline:
        options.error("--update-baseline needs --baseline FILE")
    from prover.collection import baseline  # slow to load, and --help does not need it

    output = Output(options)
    try:
        _check(options, output)
    except baseline.Unusable as error:
        output.add(error.finding)
    return output.finish()


def _check(options: Namespace, output: Output) -> None:
    from prover.collection import baseline, gate, gate_update

    rewrite = options.update_baseline
    known = baseline.Baseline(options.baseline, create=rewrite) if options.baseline else None
    collection = gate.Gate(shared.claim_inputs(options), options.certificates, options.update)
    limits = shared.limits(options)
    steps = collection.claims(limits)
    if options.update:
        findings = gate_update.update(steps, replace(limits, timeout=options.prove_timeout))
    else:
        findings = gate.findings(steps)
    with closing(steps), closing(findings):
        for finding in findings:
            output.add(known.excuse(finding, any_claim=rewrite) if known else finding)
    for finding in collection.orphans(remove=options.update):
        output.add(finding)
    if known:
        obsolete = list(known.obsolete(output.findings, collection.covers))
        if rewrite:
            added, dropped = known.rewrite(output.findings, obsolete)
            output.note(f"baseline: {added} added, {dropped} dropped")
        else:
            for finding in obsolete:
                output.add(finding)
