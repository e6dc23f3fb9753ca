format: 1
name: duplication
verdict: proved
statement: rf(2*a, 2*n) = 4^n*rf(a, n)*rf(a + 1/2, n) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-2*(n + a)*(2*n + 2*a + 1)"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
