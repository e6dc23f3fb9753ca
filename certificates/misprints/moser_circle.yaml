format: 1
name: moser_circle
verdict: refuted
statement: "1 + binomial(n, 2) + binomial(n, 4) = 2^(n - 1) for n >= 1"
definitions: []
counterexample:
  at:
    n: 6
  left: "31"
  right: "32"
