format: 1
name: cosine_of_multiple
verdict: proved
statement: cos(2*a*asin(x)) = hyper([a, -a], [1/2], x^2) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "-4*a^2"
    - x
    - (x + 1)*(x - 1)
  step: normal form
  exponents:
    - "0"
    - "1"
