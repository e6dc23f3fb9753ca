format: 1
name: cubes_product
verdict: proved
statement: product((k^3 - 1)/(k^3 + 1), k = 2..n) = 2*(n^2 + n + 1)/(3*n*(n + 1)) for n >= 1
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-n*(n^2 + 3*n + 3)"
    - (n + 2)*(n^2 + n + 1)
  step: normal form
  initial values:
    rule: values
    range: n = 1..1
