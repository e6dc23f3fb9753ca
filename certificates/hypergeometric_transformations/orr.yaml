format: 1
name: orr
verdict: proved
statement: hyper([a, b], [a + b - 1/2], x)*hyper([a, b], [a + b + 1/2], x)
  = hyper([2*a, 2*b, a + b], [2*a + 2*b - 1, a + b + 1/2], x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "8*a*b*(a + b)*(2*x*a + 2*x*b + 2*x - 2*a - 2*b + 1)"
    - ((8*a^3 + 56*a^2*b + 28*a^2 + 56*a*b^2 + 88*a*b + 28*a + 8*b^3 + 28*b^2
      + 28*b + 8)*x^2 - (16*a^3 + 80*a^2*b + 24*a^2 + 80*a*b^2 + 56*a*b + 8*a
      + 16*b^3 + 24*b^2 + 8*b)*x + (8*a^3 + 24*a^2*b - 4*a^2 + 24*a*b^2 - 8*a*b
      - 2*a + 8*b^3 - 4*b^2 - 2*b + 1))
    - x*((20*a^2 + 56*a*b + 60*a + 20*b^2 + 60*b + 40)*x^2 - (40*a^2 + 96*a*b
      + 68*a + 40*b^2 + 68*b + 24)*x + (20*a^2 + 40*a*b + 8*a + 20*b^2 + 8*b - 1))
    - "4*x^2*(x - 1)*(4*x*a + 4*x*b + 7*x - 4*a - 4*b - 2)"
    - "4*x^3*(x - 1)^2"
  step: normal form
  exponents:
    - "0"
    - "1/2"
    - "3/2"
    - "2"
