format: 1
name: hanoi
verdict: proved
statement: moves(n) = 2^n - 1 for n >= 0
definitions:
  - "sequence moves(n): moves(n + 1) = 2*moves(n) + 1, moves(0) = 0"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-2"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
