format: 1
name: harmonic_sum
verdict: proved
statement: sum(H(k), k = 1..n) = (n + 1)*H(n) - n for n >= 0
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
