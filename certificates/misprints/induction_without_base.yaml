format: 1
name: induction_without_base
verdict: refuted
statement: sum(k, k = 1..n) = (2*n + 1)^2/8 for n >= 1
definitions: []
counterexample:
  at:
    n: 1
  left: "1"
  right: "9/8"
