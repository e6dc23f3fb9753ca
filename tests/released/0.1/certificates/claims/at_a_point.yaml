format: 1
name: at_a_point
verdict: refuted
statement: sum(binomial(n - 1, k), k = 0..4) = 2^(n - 1) for n >= 1
definitions: []
counterexample:
  at:
    n: 6
  left: "31"
  right: "32"
