format: 1
name: chebyshev_joukowski
verdict: proved
statement: T(n, (z + 1/z)/2) = (z^n + z^(-n))/2 for n >= 0
definitions:
  - let T(n, x) = chebyshevt(n, x)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - z
    - "-(z^2 + 1)"
    - z
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
