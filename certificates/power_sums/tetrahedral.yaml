format: 1
name: tetrahedral
verdict: proved
statement: sum(sum(j, j = 1..k), k = 1..n) = n*(n + 1)*(n + 2)/6 for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "1"
    - "-2"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
