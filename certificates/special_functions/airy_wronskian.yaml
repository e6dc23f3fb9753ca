format: 1
name: airy_wronskian
verdict: proved
statement: airyai(x)*diff(airybi(x), x) - diff(airyai(x), x)*airybi(x) = 1/pi near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"
