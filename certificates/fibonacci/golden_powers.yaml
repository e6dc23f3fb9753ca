format: 1
name: golden_powers
verdict: proved
statement: phi^n = F(n)*phi + F(n - 1) for n >= 1
definitions:
  - let F(n) = fibonacci(n)
  - let phi = (1 + sqrt(5))/2
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-1"
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 1..2
