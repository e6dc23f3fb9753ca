format: 1
name: tripling
verdict: proved
statement: F(3*n) = 5*F(n)^3 + 3*(-1)^n*F(n) for n >= 0
definitions:
  - let F(n) = fibonacci(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "1"
    - "3"
    - "-6"
    - "-3"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..3
