format: 1
name: generating
verdict: proved
statement: sum(legendre(n, y)*x^n, n = 0..inf) = 1/sqrt(1 - 2*x*y + x^2) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(legendre(k, y)*x^k, k = 0..inf)
    relations:
      - statement: (x^2 - 2*x*y + 1)*S1'(x) + (x - y)*S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: (2*k*x*y - k + x*y)*legendre(k, y)*x^k/x - (k + 1)*x^k*legendre(k + 1, y)
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - x - y
    - x^2 - 2*x*y + 1
  step: normal form
  exponents:
    - "0"
