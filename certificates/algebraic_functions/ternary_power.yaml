format: 1
name: ternary_power
verdict: proved
statement: ternary(x)^r = sum(r/(3*n + r)*binomial(3*n + r, n)*x^n, n = 0..inf) near x = 0
definitions:
  - "function ternary(x): ternary(x) = 1 + x*ternary(x)^3, ternary(0) = 1"
lemmas:
  - let: S1(x) = sum(r/(3*k + r)*binomial(3*k + r, k)*x^k, k = 0..inf)
    relations:
      - statement: x^2*(27*x - 4)*S1'''(x) + x*(27*x*r + 108*x - 4*r - 10)*S1''(x)
          + (9*x*r^2 + 45*x*r + 60*x - r^2 - 3*r - 2)*S1'(x) + r*(r + 1)*(r
          + 2)*S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: k*r*(2*k + r)*(2*k + r - 1)*gamma(3*k + r + 1)*x^k/gamma(2*k + r
                + 1)/gamma(k + 1)/x/(3*k + r)
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - r*(r + 1)*(r + 2)
    - "9*x*r^2 + 45*x*r + 60*x - r^2 - 3*r - 2"
    - x*(27*x*r + 108*x - 4*r - 10)
    - x^2*(27*x - 4)
  step: normal form
  exponents:
    - "0"
    - "1/2"
