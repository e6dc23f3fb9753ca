format: 1
name: contiguous
verdict: proved
statement: (b - a)*hyper([a, b], [c], x) = b*hyper([a, b + 1], [c], x) - a*hyper([a + 1, b], [c], x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - a*b*(a + 1)*(b + 1)
    - "2*(a + 1)*(b + 1)*(x*b + x*a + 2*x - c)"
    - x^2*b^2 + 4*x^2*b*a + 9*x^2*b + x^2*a^2 + 9*x^2*a + 14*x^2 - 2*x*b*a
      - 2*x*b*c - 4*x*b - 2*x*a*c - 4*x*a - 6*x*c - 8*x + c^2 + c
    - "2*x*(x - 1)*(x*b + x*a + 4*x - c - 1)"
    - x^2*(x - 1)^2
  step: normal form
  exponents:
    - "0"
    - "1"
    - "2"
