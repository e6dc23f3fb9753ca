format: 1
name: chebyshev_pell
verdict: proved
statement: T(n, x)^2 - (x^2 - 1)*U(n - 1, x)^2 = 1 for n >= 1
definitions:
  - let T(n, x) = chebyshevt(n, x)
  - let U(n, x) = chebyshevu(n, x)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-1"
    - (2*x + 1)*(2*x - 1)
    - "-(2*x + 1)*(2*x - 1)"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 1..3
