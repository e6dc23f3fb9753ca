format: 1
name: two_variables
verdict: proved
statement: atan(x) + atan(y) = atan((x + y)/(1 - x*y)) near x = 0, y = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"
