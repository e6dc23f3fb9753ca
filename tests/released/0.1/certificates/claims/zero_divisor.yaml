format: 1
name: zero_divisor
verdict: undefined
statement: "1/(hyper([1], [1], x) - exp(x)) = 1 near x = 0"
definitions: []
counterexample:
  at: {}
  divisor: exp(x) - hyper([1], [1], x)
  proof:
    rule: differential equation
    annihilator:
      - "-1"
      - "-(x - 1)"
      - x
    step: normal form
    exponents:
      - "0"
