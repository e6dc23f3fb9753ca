format: 1
name: quicksort
verdict: proved
statement: C(n) = 2*(n + 1)*harmonic(n) - 4*n for n >= 0
definitions:
  - "sequence C(n): (n + 1)*C(n + 1) = (n + 2)*C(n) + 2*n, C(0) = 0"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(n + 2)"
    - n + 1
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
