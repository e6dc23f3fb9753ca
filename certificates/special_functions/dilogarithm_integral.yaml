format: 1
name: dilogarithm_integral
verdict: proved
statement: polylog(2, x) = -integral(log(1 - t)/t, t = 0..x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"
