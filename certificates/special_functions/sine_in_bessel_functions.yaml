format: 1
name: sine_in_bessel_functions
verdict: proved
statement: sin(x) = 2*sum((-1)^n*besselj(2*n + 1, x), n = 0..inf) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum((-1)^k*besselj(2*k + 1, x), k = 0..inf)
    relations:
      - statement: S1''(x) + S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: "-k*(-1)^k*(x^k)^2*bessel_clifford(-x^2/4, 2*k)/(2^k)^2/x"
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - "1"
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"
    - "1"
