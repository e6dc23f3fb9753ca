format: 1
name: closed_form
verdict: proved
statement: pell(n) = (silver^n - (2 - silver)^n)/(2*sqrt(2)) for n >= 0
definitions:
  - "sequence pell(n): pell(n + 2) = 2*pell(n + 1) + pell(n), pell(0) = 0, pell(1) = 1"
  - let silver = 1 + sqrt(2)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "-2"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
