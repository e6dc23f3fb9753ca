format: 1
name: geometric_short
verdict: refuted
statement: sum(x^k, k = 0..n) = (1 - x^n)/(1 - x) for n >= 0
definitions: []
counterexample:
  at:
    n: 0
  left: "1"
  right: "0"
