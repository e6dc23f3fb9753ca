format: 1
name: asin_squared
verdict: proved
statement: "2*asin(x)^2 = sum((2*x)^(2*n)/(n^2*binomial(2*n, n)), n = 1..inf) near x = 0"
definitions: []
lemmas:
  - let: S1(x) = sum((2*x)^(2*k)/(k^2*binomial(2*k, k)), k = 1..inf)
    relations:
      - statement: (x + 1)*(x - 1)*S1''(x) + x*S1'(x) = -4 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 1..inf
              antidifference: "2*(2*k - 1)*(x^k)^2*(2^k)^2*gamma(k + 1)^2/gamma(2*k + 1)/k/x^2"
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - "0"
    - x
    - (x + 1)*(x - 1)
  step: normal form
  exponents:
    - "0"
    - "1"
