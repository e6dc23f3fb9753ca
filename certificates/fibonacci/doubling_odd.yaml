format: 1
name: doubling_odd
verdict: proved
statement: F(2*n + 1) = F(n)^2 + F(n + 1)^2 for n >= 0
definitions:
  - let F(n) = fibonacci(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "1"
    - "-3"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
