format: 1
name: hermite_series
verdict: proved
statement: sum(hermite(n, y)*x^n/n!, n = 0..inf) = exp(2*x*y - x^2) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(hermite(k, y)*x^k/factorial(k), k = 0..inf)
    relations:
      - statement: S1'(x) + 2*(x - y)*S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: "-(k - 2*x*y)*hermite(k, y)*x^k/gamma(k + 1)/x - x^k*hermite(k + 1, y)/gamma(k + 1)"
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - "2*(x - y)"
    - "1"
  step: normal form
  exponents:
    - "0"
