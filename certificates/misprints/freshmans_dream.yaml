format: 1
name: freshmans_dream
verdict: refuted
statement: (a + b)^2 = a^2 + b^2
definitions: []
counterexample:
  at: {}
  left: (a + b)^2
  right: a^2 + b^2
