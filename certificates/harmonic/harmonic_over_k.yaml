format: 1
name: harmonic_over_k
verdict: proved
statement: sum(H(k)/k, k = 1..n) = (H(n)^2 + harmonic(n, 2))/2 for n >= 0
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
