format: 1
name: at_a_power
verdict: refuted
statement: sin(x) = x - x^3/6 near x = 0
definitions: []
counterexample:
  at: {}
  exponents:
    - "5"
  left: "1/120"
  right: "0"
