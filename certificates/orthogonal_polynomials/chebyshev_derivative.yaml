format: 1
name: chebyshev_derivative
verdict: proved
statement: diff(T(n, x), x) = n*U(n - 1, x) for n >= 1
definitions:
  - let T(n, x) = chebyshevt(n, x)
  - let U(n, x) = chebyshevu(n, x)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - (n + 1)*(n + 2)
    - "-2*n*x*(n + 2)"
    - n*(n + 1)
  step: normal form
  initial values:
    rule: values
    range: n = 1..2
