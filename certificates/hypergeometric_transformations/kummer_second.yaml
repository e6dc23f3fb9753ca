format: 1
name: kummer_second
verdict: proved
statement: hyper([a], [2*a], 2*x) = exp(x)*hyper([], [a + 1/2], x^2/4) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "-2*a"
    - "-2*(x - a)"
    - x
  step: normal form
  exponents:
    - "0"
    - "1"
