format: 1
name: chebyshev_doubling
verdict: proved
statement: T(2*n, x) = 2*T(n, x)^2 - 1 for n >= 0
definitions:
  - let T(n, x) = chebyshevt(n, x)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - (2*x + 1)*(2*x - 1)
    - "-(2*x + 1)*(2*x - 1)"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..2
