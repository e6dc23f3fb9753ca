format: 1
name: clausen
verdict: proved
statement: hyper([a, b], [a + b + 1/2], x)^2 = hyper([2*a, 2*b, a + b], [2*a + 2*b, a + b + 1/2], x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "8*a*b*(a + b)"
    - "2*(2*x*a^2 + 8*x*a*b + 3*x*a + 2*x*b^2 + 3*x*b + x - 2*a^2 - 4*a*b - a - 2*b^2 - b)"
    - "3*x*(2*x*a + 2*x*b + 2*x - 2*a - 2*b - 1)"
    - "2*x^2*(x - 1)"
  step: normal form
  exponents:
    - "0"
    - "1/2"
    - "1"
