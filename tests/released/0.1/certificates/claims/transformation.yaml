format: 1
name: transformation
verdict: proved
statement: hyper([a, b], [c], x) = (1 - x)^(c - a - b)*hyper([c - a, c - b], [c], x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - a*b
    - x*a + x*b + x - c
    - x*(x - 1)
  step: normal form
  exponents:
    - "0"
    - "1"
