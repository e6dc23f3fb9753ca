format: 1
name: restarted
verdict: proved
statement: restart(n) = n - 4 for n >= 4
definitions:
  - "sequence restart(n): (n - 3)*restart(n + 1) = (n - 3)*(restart(n)
    + 1), restart(0) = 0, restart(4) = 0"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 4
  annihilator:
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 4..4
