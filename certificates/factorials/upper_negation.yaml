format: 1
name: upper_negation
verdict: proved
statement: binomial(-a, n) = (-1)^n*binomial(a + n - 1, n) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - n + a
    - n + 1
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
