format: 1
name: nicomachus
verdict: proved
statement: sum(k^3, k = 0..n) = sum(k, k = 0..n)^2 for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - n + 2
    - "-(2*n + 3)"
    - n + 1
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
