format: 1
name: harmonic_series
verdict: proved
statement: sum(harmonic(n)*x^n, n = 0..inf) = -log(1 - x)/(1 - x) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(harmonic(k)*x^k, k = 0..inf)
    relations:
      - statement: (x - 1)*S1'(x) + S1(x) = 1/(x - 1) near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: k*harmonic(k, 1)*x^k/x - x^k/(x - 1)
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - "1"
    - x - 1
  step: normal form
  exponents:
    - "0"
