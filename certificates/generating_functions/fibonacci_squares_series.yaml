format: 1
name: fibonacci_squares_series
verdict: proved
statement: sum(fibonacci(n)^2*x^n, n = 0..inf) = x*(1 - x)/((1 + x)*(1 - 3*x + x^2)) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(fibonacci(k)^2*x^k, k = 0..inf)
    relations:
      - statement: S1(x) = -x*(x - 1)/(x + 1)/(x^2 - 3*x + 1) near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: (x^2 + 2*x - 1)*fibonacci(k)^2*x^k/(x + 1)/(x^2 - 3*x + 1) + x*(x
                - 1)*x^k*fibonacci(k + 1)^2/(x + 1)/(x^2 - 3*x + 1)
                - 2*x^2*fibonacci(k)*x^k*fibonacci(k + 1)/(x + 1)/(x^2 - 3*x + 1)
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1
