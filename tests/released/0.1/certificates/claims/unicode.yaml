format: 1
name: unicode
verdict: proved
statement: sum(2*k - 1, k = 1..n) = n^2 for n >= 1
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 1..1
