format: 1
name: derangements
verdict: proved
statement: subfactorial(n) = n!*sum((-1)^k/k!, k = 0..n) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(n + 1)"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
