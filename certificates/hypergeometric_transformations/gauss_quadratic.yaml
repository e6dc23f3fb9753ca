format: 1
name: gauss_quadratic
verdict: proved
statement: hyper([a, b], [2*b], 4*x/(1 + x)^2) = (1 + x)^(2*a)*hyper([a, a - b + 1/2], [b
  + 1/2], x^2) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "-4*a*b*(x - 1)"
    - "-2*(x + 1)*(x^2*b - x^2 - 2*x*a + b)"
    - x*(x + 1)^2*(x - 1)
  step: normal form
  exponents:
    - "0"
    - "1"
