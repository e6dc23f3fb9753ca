format: 1
name: gelin_cesaro
verdict: proved
statement: F(n)^4 - F(n - 2)*F(n - 1)*F(n + 1)*F(n + 2) = 1 for n >= 2
definitions:
  - let F(n) = fibonacci(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 2
  annihilator:
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 2..2
