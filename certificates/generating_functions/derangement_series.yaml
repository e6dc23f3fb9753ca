format: 1
name: derangement_series
verdict: proved
statement: exp(x)*sum(subfactorial(n)*x^n/n!, n = 0..inf) = 1/(1 - x) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(subfactorial(k)*x^k/factorial(k), k = 0..inf)
    relations:
      - statement: (x - 1)*S1'(x) + x*S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: (k + x)*subfactorial(k)*x^k/gamma(k + 1)/x - x^k*(-1)^k/gamma(k + 1)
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
