format: 1
name: bailey_cubic
verdict: proved
statement: hyper([a, 2*b - a - 1, a + 2 - 2*b], [b, a - b + 3/2], x/4) = (1
  - x)^(-a)*hyper([a/3, (a + 1)/3, (a + 2)/3], [b, a - b + 3/2], -27*x/(4*(1
  - x)^3)) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "-a*(a - 2*b + 1)*(a - 2*b + 2)"
    - "-(x*a^2 - 4*x*a*b + x*a + 4*x*b^2 - 6*x*b + 4*a*b - 4*b^2 + 6*b)"
    - x*(x*a + 4*x - 4*a - 10)
    - x^2*(x - 4)
  step: normal form
  exponents:
    - "-1/2"
    - "0"
    - "1"
