format: 1
name: tribonacci_sum
verdict: proved
statement: sum(T(k), k = 0..n) = (T(n + 2) + T(n) - 1)/2 for n >= 0
definitions:
  - "sequence T(n): T(n + 3) = T(n + 2) + T(n + 1) + T(n), T(0) = 0, T(1) = 0, T(2) = 1"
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
