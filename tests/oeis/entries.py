"""Small entries, written for these tests."""

import json

TERMS = "3,6,18,60,210,756,2772,10296,38610,145860,554268,2116296"
NAME = "a(n) = 3*binomial(2*n,n)."
RECURRENCE = "Conjecture: n*a(n) - 2*(2*n-1)*a(n-1) = 0."


def entry(*lines, name=NAME, terms=TERMS, number="A999001", offset="0,1"):
    fields = [("S", terms), ("N", name), *(("F", line) for line in lines), ("O", offset)]
    return "".join(f"%{key} {number} {text}\n" for key, text in fields)


def settle(workspace, content, *options):
    workspace.write("in/deep/entries.seq", content)
    run = workspace.json("oeis", "in", "--jobs", "1", *options)
    return [json.loads(line) for line in run.out.splitlines()]


def statuses(lines):
    return [line["status"] for line in lines]
