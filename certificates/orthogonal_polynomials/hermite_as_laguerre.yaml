format: 1
name: hermite_as_laguerre
verdict: proved
statement: hermite(2*n, x) = (-4)^n*n!*assoc_laguerre(n, -1/2, x^2) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "8*(n + 1)*(2*n + 1)"
    - "2*(4*n - 2*x^2 + 5)"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
