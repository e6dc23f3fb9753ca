format: 1
name: jacobsthal
verdict: proved
statement: J(n) = (2^n - (-1)^n)/3 for n >= 0
definitions:
  - "sequence J(n): J(n + 2) = J(n + 1) + 2*J(n), J(0) = 0, J(1) = 1"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-2"
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
