format: 1
name: odd_reciprocals
verdict: proved
statement: sum(1/(2*k - 1), k = 1..n) = H(2*n) - H(n)/2 for n >= 0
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
