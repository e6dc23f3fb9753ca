format: 1
name: sury
verdict: proved
statement: sum(2^k*L(k), k = 0..n) = 2^(n + 1)*F(n + 1) for n >= 0
definitions:
  - let F(n) = fibonacci(n)
  - let L(n) = lucas(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "4"
    - "-2"
    - "-3"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..2
