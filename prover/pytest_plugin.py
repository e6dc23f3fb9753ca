"""Makes each claim of an `.id` file a test. Opt in with `pytest -p prover.pytest_plugin`."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest

from prover.collection import PROVE_TIMEOUT, VERIFY_TIMEOUT, baseline, gate, gate_update, reading
from prover.collection.gate_findings import Finding
from prover.collection.inputs import Input, Source
from prover.collection.results import BadPath, Proof
from prover.collection.workers import Limits
from prover.escapes import visible
from prover.language import Claim

__all__: list[str] = []

_OPTIONS = {
    "certificates": ("DIR", "replay the certificates stored here, instead of proving each claim"),
    "root": ("DIR", "the PATH of `prover check`, for naming certificates (default: identities)"),
    "baseline": ("FILE", "the claims that may lack a certificate; they are expected failures"),
    "timeout": ("SECONDS", "hard limit for each claim"),
}


@dataclass(frozen=True)
class _Settings:
    root: Path
    certificates: Path | None
    known: baseline.Baseline | None
    limits: Limits


_SETTINGS = pytest.StashKey[_Settings]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("prover", "claims in .id files")
    for name, (metavar, text) in _OPTIONS.items():
        group.addoption(f"--prover-{name}", metavar=metavar, help=text)
        parser.addini(f"prover_{name}", text)


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "prover: a claim of an .id file")
    certificates, listed = _path(config, "certificates"), _path(config, "baseline")
    default = VERIFY_TIMEOUT if certificates else PROVE_TIMEOUT
    timeout = config.getoption("prover_timeout") or config.getini("prover_timeout") or default
    try:
        limits = Limits(1, float(timeout))
    except ValueError:
        message = f"prover_timeout: expected a positive number of seconds, not {timeout!r}"
        raise pytest.UsageError(message) from None
    try:
        known = baseline.Baseline(str(listed)) if listed else None
    except baseline.Unusable as error:
        raise pytest.UsageError(str(error)) from None
    root = _path(config, "root") or config.rootpath / "identities"
    config.stash[_SETTINGS] = _Settings(root.resolve(), certificates, known, limits)


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if file_path.suffix == ".id" and not file_path.name.startswith("."):
        return IdentityFile.from_parent(parent, path=file_path)
    return None


def _path(config: pytest.Config, name: str) -> Path | None:
    """An option is relative to the working folder, and a setting to the file that has it."""
    if given := config.getoption(f"prover_{name}"):
        return config.invocation_params.dir / str(given)
    if given := config.getini(f"prover_{name}"):
        return (config.inipath.parent if config.inipath else config.rootpath) / str(given)
    return None


class IdentityFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        root, folder = self.config.stash[_SETTINGS].root, self.path.parent.resolve()
        above = folder.relative_to(root).parts if folder.is_relative_to(root) else ()
        source = Source(self.nodeid or self.name, (*above, self.path.stem), str(self.path))
        # Only the first answer: a file of definitions alone has no tests, and is no error.
        read = next(reading.stream([Input(source.file, (source,))]))
        for entry in [read] if isinstance(read, BadPath) else read.entries:
            if isinstance(entry, BadPath):
                raise self.CollectError(_printable(f"{entry.path}: {entry.message}"))
            # An error may repeat the name of a claim, or have none.
            name = entry.name if isinstance(entry, Claim) else f"line-{entry.line}"
            yield ClaimItem.from_parent(self, name=name, entry=entry, source=source)


class ClaimItem(pytest.Item):
    def __init__(self, *, entry: Claim | Proof, source: Source, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._entry = entry
        self._source = source
        self.add_marker("prover")

    def runtest(self) -> None:
        known = self.config.stash[_SETTINGS].known
        finding = known.excuse(self._finding()) if known else self._finding()
        if finding.status == "open":
            pytest.xfail(_printable(f"in the baseline: {finding.message}"))
        if not finding.ok:
            text = f"{finding.status}: {finding.message}\n{finding.subject}"
            pytest.fail(_printable(text), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self._entry.line - 1, self.name

    def _finding(self) -> Finding:
        settings, entry, source = self.config.stash[_SETTINGS], self._entry, self._source
        if not isinstance(entry, Claim):
            return gate.error(entry)
        if settings.certificates:
            return gate.check(entry, source, str(settings.certificates), settings.limits)
        return gate_update.settle(entry, gate.about(entry, source), settings.limits)


def _printable(text: str) -> str:
    return visible(text, keep="\n")
