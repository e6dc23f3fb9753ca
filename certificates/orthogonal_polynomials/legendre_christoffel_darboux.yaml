format: 1
name: legendre_christoffel_darboux
verdict: proved
statement: sum((2*k + 1)*P(k, x)*P(k, y), k = 0..n) = (n + 1)*(P(n + 1, x)*P(n, y)
  - P(n, x)*P(n + 1, y))/(x - y) for n >= 0
definitions:
  - let P(n, x) = legendre(n, x)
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
