format: 1
name: docagne
verdict: proved
statement: fibonacci(m)*fibonacci(n + 1) - fibonacci(m + 1)*fibonacci(n)
  = (-1)^n*fibonacci(m - n) for m >= 0, n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
