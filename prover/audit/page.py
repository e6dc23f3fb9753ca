"""The report: one page that needs no other file and asks for none."""

import base64
import hashlib
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from importlib.resources import files
from urllib.parse import quote

from prover import __version__
from prover.audit.html import escape
from prover.audit.running import INVALID, Audit

_VERDICTS = ("proved", "refuted", "undefined", INVALID)
_LONGEST_SOURCE = 50_000  # characters


def counts(audits: Sequence[Audit]) -> dict[str, int]:
    found = Counter(audit.verdict for audit in audits)
    return {verdict: found[verdict] for verdict in _VERDICTS}


def page(audits: Sequence[Audit], roots: Sequence[str]) -> str:
    """The page for the certificates below `roots`. The invalid ones come first."""
    style, script = (
        files(__package__).joinpath(name).read_text("utf-8") for name in ("page.css", "page.js")
    )
    # Should any text ever escape its quoting, the browser still runs and fetches nothing.
    policy = f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}"
    title, tally = escape(", ".join(roots)), counts(audits)
    if invalid := tally[INVALID]:
        state = f"{invalid} of {len(audits)} did not verify. An invalid certificate shows nothing."
    else:
        state = "The verifier replayed and accepted every one."
    if unexplained := sum(bool(a.problem) for a in audits if a.verdict != INVALID):
        state += f" An internal fault left {unexplained} without an explanation."
    buttons = "\n".join(
        f'<button type="button" class="{verdict}" data-filter="{verdict}" '
        f'aria-pressed="{str(verdict == "all").lower()}"{" disabled" * (not count)}>'
        f"<b>{count}</b> {verdict}</button>"
        for verdict, count in ({"all": len(audits)} | tally).items()
    )
    prefix = os.path.join(roots[0], "") if len(roots) == 1 else ""
    rows = "\n".join(_entries(sorted(audits, key=lambda a: a.verdict != INVALID), prefix))
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Audit of {title}</title>
<style>{style}</style>
</head>
<body>
<header>
<h1>Audit of <span>{title}</span></h1>
<p id="state"{' class="alarm"' * bool(invalid)}>{state}</p>
<div id="counts" role="group" aria-label="Filter by verdict">
{buttons}
</div>
<div id="tools">
<input id="search" type="search" aria-label="Search" autocomplete="off"
 placeholder="Search names, statements, methods and files">
<output id="shown"></output>
</div>
</header>
<main>
<table id="entries">
<thead><tr><th>Verdict</th><th>Name</th><th>Statement</th><th>Method</th></tr></thead>
{rows}
</table>
<p id="nothing" hidden>No certificate matches.</p>
</main>
<footer>Written by prover {__version__}</footer>
<script>{script}</script>
</body>
</html>
"""


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def _entries(audits: Sequence[Audit], prefix: str) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for audit in audits:
        file = audit.file.removeprefix(prefix)
        seen[file] += 1
        # The slash keeps a file's name apart from the page's own ids.
        anchor = "/" + quote(os.fsencode(file)) + (f":{seen[file]}" if seen[file] > 1 else "")
        name = audit.name or os.path.basename(file)
        words = " ".join([name, audit.statement, audit.method, file, audit.problem])
        summary, detail, path = audit.mathml, audit.proof, escape(file).replace("/", "/<wbr>")
        if audit.verdict == INVALID:
            summary = f'<span class="alarm">{escape(audit.problem)}</span>'
            detail = f"<p><b>Not verified.</b> {escape(audit.problem)}</p>"
            if audit.statement:
                claim = f"<code>{escape(audit.statement)}</code>"
                detail += f"<p>It is about {claim}, and establishes nothing.</p>"
        elif audit.problem:
            summary = f"<code>{escape(audit.statement)}</code>"
            detail = f"<p><b>Valid:</b> {escape(audit.problem)}.</p>"
        yield f"""<tbody id="{anchor}" data-verdict="{audit.verdict}" data-words="{escape(words)}">
<tr class="summary"><td><span class="badge {audit.verdict}">{audit.verdict}</span></td>
<td><a href="#{anchor}">{escape(name)}</a><small>{path}</small></td>
<td><div class="statement">{summary}</div></td><td>{escape(audit.method)}</td></tr>
<tr class="proof"><td colspan="4"><article>
{detail}
{_source(audit.certificate)}
</article></td></tr>
</tbody>"""


def _source(certificate: str) -> str:
    if not certificate:
        return ""
    lines = certificate[:_LONGEST_SOURCE].removeprefix("\ufeff").replace("\r\n", "\n").split("\n")
    text, rest = "\n".join(map(escape, lines)), len(certificate) - _LONGEST_SOURCE
    cut = f"<p>The file goes on for {rest} more characters.</p>" if rest > 0 else ""
    label = "The certificate (its comments are not checked)"
    return f"<details><summary>{label}</summary><pre>{text}</pre>{cut}</details>"
