format: 1
name: arithmetico_geometric
verdict: proved
statement: sum(k*x^k, k = 0..n) = x*(1 - (n + 1)*x^n + n*x^(n + 1))/(1 - x)^2 for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0
