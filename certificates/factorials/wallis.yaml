format: 1
name: wallis
verdict: proved
statement: product(4*k^2/(4*k^2 - 1), k = 1..n) = 16^n/((2*n + 1)*binomial(2*n, n)^2) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-4*(n + 1)^2"
    - (2*n + 1)*(2*n + 3)
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
