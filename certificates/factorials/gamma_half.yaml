format: 1
name: gamma_half
verdict: proved
statement: gamma(n + 1/2) = (2*n)!/(4^n*n!)*gamma(1/2) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(2*n + 1)"
    - "2"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
