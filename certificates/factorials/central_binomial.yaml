format: 1
name: central_binomial
verdict: proved
statement: binomial(2*n, n) = (-4)^n*binomial(-1/2, n) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-2*(2*n + 1)"
    - n + 1
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
