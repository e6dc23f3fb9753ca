format: 1
name: mengoli
verdict: proved
statement: sum(1/(k*(k + 1)), k = 1..n) = n/(n + 1) for n >= 0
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
