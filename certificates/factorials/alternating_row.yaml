format: 1
name: alternating_row
verdict: proved
statement: sum((-1)^k*binomial(a, k), k = 0..n) = (-1)^n*binomial(a - 1, n) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
