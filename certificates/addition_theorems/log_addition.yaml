format: 1
name: log_addition
verdict: proved
statement: log(1 + x + y + x*y) = log(1 + x) + log(1 + y) near x = 0, y = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"
