format: 1
name: weighted_harmonic_sum
verdict: proved
statement: sum(k*H(k), k = 1..n) = n*(n + 1)/2*H(n) - n*(n - 1)/4 for n >= 0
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
