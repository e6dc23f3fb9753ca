format: 1
name: secant
verdict: proved
statement: integral(sec(t), t = 0..x) = log(sec(x) + tan(x)) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"
