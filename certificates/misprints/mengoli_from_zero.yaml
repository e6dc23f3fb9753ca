format: 1
name: mengoli_from_zero
verdict: undefined
statement: sum(1/(k*(k + 1)), k = 0..n) = n/(n + 1) for n >= 0
definitions: []
counterexample:
  at:
    n: 0
