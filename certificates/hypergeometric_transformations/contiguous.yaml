format: 1
name: contiguous
verdict: proved
statement: (b - a)*hyper([a, b], [c], x) = b*hyper([a, b + 1], [c], x) - a*hyper([a + 1, b], [c], x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - a*b*(a + 1)*(b + 1)
    - "2*(a + 1)*(b + 1)*(x*a + x*b + 2*x - c)"
    - ((a^2 + 4*a*b + 9*a + b^2 + 9*b + 14)*x^2 - (2*a*b + 2*a*c + 4*a + 2*b*c
      + 4*b + 6*c + 8)*x + (c^2 + c))
    - "2*x*(x - 1)*(x*a + x*b + 4*x - c - 1)"
    - x^2*(x - 1)^2
  step: normal form
  exponents:
    - "0"
    - "1"
    - "2"
