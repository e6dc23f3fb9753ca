format: 1
name: geometric
verdict: proved
statement: sum(x^k, k = 0..n) = (1 - x^(n + 1))/(1 - x) for n >= 0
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
