format: 1
name: binomial_series
verdict: proved
statement: (1 + x)^a = sum(binomial(a, n)*x^n, n = 0..inf) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(binomial(a, k)*x^k, k = 0..inf)
    relations:
      - statement: (x + 1)*S1'(x) - a*S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: "-a*k*gamma(a)*x^k/gamma(a - k + 1)/gamma(k + 1)/x"
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - "-a"
    - x + 1
  step: normal form
  exponents:
    - "0"
