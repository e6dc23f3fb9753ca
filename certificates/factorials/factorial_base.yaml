format: 1
name: factorial_base
verdict: proved
statement: sum(k*k!, k = 0..n) = (n + 1)! - 1 for n >= 0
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
