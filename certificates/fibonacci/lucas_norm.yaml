format: 1
name: lucas_norm
verdict: proved
statement: L(n)^2 - 5*F(n)^2 = 4*(-1)^n for n >= 0
definitions:
  - let F(n) = fibonacci(n)
  - let L(n) = lucas(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "1"
    - "-2"
    - "-2"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..2
