format: 1
name: harmonics
verdict: proved
statement: sum(harmonic(k), k = 1..n) = (n + 1)*harmonic(n) - n for n >= 0
definitions: []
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
