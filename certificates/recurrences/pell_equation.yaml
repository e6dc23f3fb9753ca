format: 1
name: pell_equation
verdict: proved
statement: Q(n)^2 - 2*P(n)^2 = (-1)^n for n >= 0
definitions:
  - "sequence P(n): P(n + 2) = 2*P(n + 1) + P(n), P(0) = 0, P(1) = 1"
  - "sequence Q(n): Q(n + 2) = 2*Q(n + 1) + Q(n), Q(0) = 1, Q(1) = 1"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "1"
    - "-5"
    - "-5"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..2
