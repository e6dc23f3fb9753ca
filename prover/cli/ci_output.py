"""Show the gate's findings as they come, then write its reports and work out the exit status."""

import os
import time
from argparse import Namespace

from prover.cli import ci_formats, ci_github
from prover.cli.terminal import unusable, write
from prover.collection import files
from prover.collection.gate_findings import Finding
from prover.collection.results import BadPath


class Output:
    def __init__(self, options: Namespace) -> None:
        self.findings: list[Finding] = []
        self._options = options
        self._start = time.perf_counter()

    def add(self, finding: Finding) -> None:
        self.findings.append(finding)
        if self._options.format == "github":
            # The runner obeys commands in any other line, so users' text goes only into these.
            if command := ci_github.annotation(finding):
                write(command)
        elif finding.status == "error" and finding.line is None:
            unusable(finding.file, finding.message)
        elif self._options.format == "json":
            write(ci_formats.as_json(finding))
        elif self._options.verbose or finding.status not in ("valid", "open"):
            write(ci_formats.as_text(finding), ci_formats.INDENT)

    def note(self, line: str) -> None:
        if self._options.format != "json":
            write(line)

    def finish(self) -> int:
        options, findings = self._options, self.findings
        if options.junit:
            from prover.collection import junit

            try:
                files.write(options.junit, junit.document(findings))
            except OSError as error:
                self._unwritable(options.junit, error)
        advice = ci_formats.advice(findings, options.update, options.certificates)
        if options.format == "github" and (path := os.environ.get("GITHUB_STEP_SUMMARY")):
            try:
                # Appended to, not replaced: the runner owns the file, and others write to it.
                with open(path, "a", encoding="utf-8") as stream:
                    stream.write(ci_github.step_summary(findings, advice))
            except OSError as error:
                self._unwritable(path, error)
        for line in [*advice, ci_formats.summary(findings, time.perf_counter() - self._start)]:
            self.note(line)
        if any(finding.status == "error" for finding in findings):
            return 2
        return 0 if all(finding.ok for finding in findings) else 1

    def _unwritable(self, path: str, error: OSError) -> None:
        message = BadPath.of(path, "write", error).message
        self.add(Finding(file=path, status="error", message=message))
