format: 1
name: negative_index
verdict: proved
statement: F(-n) = (-1)^(n + 1)*F(n) for n >= 0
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
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
