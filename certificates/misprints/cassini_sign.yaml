format: 1
name: cassini_sign
verdict: refuted
statement: fibonacci(n + 1)*fibonacci(n - 1) - fibonacci(n)^2 = (-1)^(n + 1) for n >= 1
definitions: []
counterexample:
  at:
    n: 1
  left: "-1"
  right: "1"
