format: 1
name: gegenbauer_series
verdict: proved
statement: sum(gegenbauer(n, a, y)*x^n, n = 0..inf) = (1 - 2*x*y + x^2)^(-a) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(gegenbauer(k, a, y)*x^k, k = 0..inf)
    relations:
      - statement: (x^2 - 2*x*y + 1)*S1'(x) + 2*a*(x - y)*S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: (2*k*x*y - k + 2*x*a*y)*gegenbauer(k, a, y)*x^k/x - (k
                + 1)*x^k*gegenbauer(k + 1, a, y)
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - "2*a*(x - y)"
    - x^2 - 2*x*y + 1
  step: normal form
  exponents:
    - "0"
