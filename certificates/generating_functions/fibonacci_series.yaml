format: 1
name: fibonacci_series
verdict: proved
statement: sum(fibonacci(n)*x^n, n = 0..inf) = x/(1 - x - x^2) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(fibonacci(k)*x^k, k = 0..inf)
    relations:
      - statement: S1(x) = -x/(x^2 + x - 1) near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: "-(x - 1)*fibonacci(k)*x^k/(x^2 + x - 1) + x*x^k*fibonacci(k + 1)/(x^2 + x - 1)"
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1
