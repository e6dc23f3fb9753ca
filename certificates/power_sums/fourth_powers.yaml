format: 1
name: fourth_powers
verdict: proved
statement: sum(k^4, k = 0..n) = n*(n + 1)*(2*n + 1)*(3*n^2 + 3*n - 1)/30 for n >= 0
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
