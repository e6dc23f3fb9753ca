format: 1
name: second_order_sum
verdict: proved
statement: sum(harmonic(k, 2), k = 1..n) = (n + 1)*harmonic(n, 2) - H(n) for n >= 0
definitions:
  - let H(n) = harmonic(n)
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
