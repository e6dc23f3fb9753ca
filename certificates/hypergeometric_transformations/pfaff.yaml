format: 1
name: pfaff
verdict: proved
statement: (1 + x)^b*hyper([a, b], [c], -x) = hyper([c - a, b], [c], x/(1 + x)) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - b*(a - c)
    - "-(x + 1)*(x*b - x*a - x - c)"
    - x*(x + 1)^2
  step: normal form
  exponents:
    - "0"
    - "1"
