format: 1
name: gauss_off_by_one
verdict: refuted
statement: sum(k, k = 0..n) = binomial(n, 2) for n >= 0
definitions: []
counterexample:
  at:
    n: 1
  left: "1"
  right: "0"
