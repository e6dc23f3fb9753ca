format: 1
name: cassini
verdict: proved
statement: F(n + 1)*F(n - 1) - F(n)^2 = (-1)^n for n >= 1
definitions:
  - let F(n) = fibonacci(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 1..1
