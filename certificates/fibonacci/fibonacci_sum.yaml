format: 1
name: fibonacci_sum
verdict: proved
statement: sum(F(k), k = 0..n) = F(n + 2) - 1 for n >= 0
definitions:
  - let F(n) = fibonacci(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
