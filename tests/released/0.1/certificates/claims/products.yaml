format: 1
name: products
verdict: proved
statement: product(1 - 1/k^2, k = 2..n) = (n + 1)/(2*n) for n >= 1
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-n*(n + 2)"
    - (n + 1)^2
  step: normal form
  initial values:
    rule: values
    range: n = 1..1
