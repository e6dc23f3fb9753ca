format: 1
name: at_a_pole
verdict: undefined
statement: (n - 2)*(n - 3)! = (n - 2)! for n >= 2
definitions: []
counterexample:
  at:
    n: 2
