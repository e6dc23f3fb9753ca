"""The entry in docs/oeis.md comes out as the page says."""

import shlex

from tests.test_docs import BLOCKS, TIMING


def test_the_walkthrough(workspace):
    entry, command, output, translation = (b.text for b in BLOCKS if b.page == "docs/oeis.md")
    workspace.write("A999001.seq", entry)
    run = workspace.run(*shlex.split(command)[1:], "--jobs", "1")
    assert TIMING.sub("", run.out) == TIMING.sub("", output)
    written = (workspace.root / "settled/A999001.id").read_text().splitlines()
    assert [row for row in written if row and row[0] != "#"] == translation.splitlines()
    assert workspace.run("verify", "settled/A999001/A999001_2.yaml").status == 0
