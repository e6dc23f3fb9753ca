format: 1
name: legendre_at_zero
verdict: proved
statement: P(2*n, 0) = (-1)^n*binomial(2*n, n)/4^n for n >= 0
definitions:
  - let P(n, x) = legendre(n, x)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "2*n + 1"
    - "2*(n + 1)"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
