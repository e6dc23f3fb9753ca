format: 1
name: odd_double_factorial
verdict: proved
statement: factorial2(2*n - 1) = (2*n)!/(2^n*n!) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-(2*n + 1)"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
