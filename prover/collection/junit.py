"""Findings as JUnit XML, within the schema `junit-10.xsd` of Jenkins's xUnit plugin."""

from collections.abc import Iterable, Sequence
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from prover.collection.gate_findings import Finding
from prover.escapes import visible


def document(findings: Iterable[Finding]) -> bytes:
    """A suite for each file, and a case for each claim or other finding."""
    cases = [finding for finding in findings if finding.status not in ("removed", "obsolete")]
    files: dict[str, list[Finding]] = {}
    for finding in cases:
        files.setdefault(finding.file, []).append(finding)
    root = Element("testsuites", _totals(cases), name="prover check")
    for file, group in files.items():
        skipped = str(sum(_outcome(finding) == "skipped" for finding in group))
        suite = SubElement(root, "testsuite", _totals(group), name=_text(file), skipped=skipped)
        suite.extend([_case(finding) for finding in group])
    ElementTree.indent(root)
    data: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return data + b"\n"


def _case(finding: Finding) -> Element:
    # Viewers merge cases of one name, and an error may repeat the name of a claim.
    name = finding.name if finding.entry and finding.name else finding.subject
    case = Element(
        "testcase", classname=_text(finding.file), name=_text(name), time=f"{finding.seconds:.3f}"
    )
    if outcome := _outcome(finding):
        message = _text(f"{finding.status}: {finding.message}")
        detail = SubElement(case, outcome, type=finding.status, message=message)
        detail.text = f"{_text(finding.subject)}\n{message}"
    return case


def _outcome(finding: Finding) -> str | None:
    if finding.ok:
        return "skipped" if finding.status == "open" else None
    return "error" if finding.status == "error" else "failure"


def _totals(findings: Sequence[Finding]) -> dict[str, str]:
    outcomes = [_outcome(finding) for finding in findings]
    return {
        "tests": str(len(findings)),
        "failures": str(outcomes.count("failure")),
        "errors": str(outcomes.count("error")),
        "time": f"{sum(finding.seconds for finding in findings):.3f}",
    }


def _text(text: str) -> str:
    """XML cannot hold most control characters, or a lone surrogate, even as a reference."""
    return visible(text, keep="\n")
