format: 1
name: mehler
verdict: proved
statement: sum(hermite(n, u)*hermite(n, v)*(x/2)^n/n!, n = 0..inf) = exp((2*u*v*x - (u^2
  + v^2)*x^2)/(1 - x^2))/sqrt(1 - x^2) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum(hermite(k, u)*hermite(k, v)*(x/2)^k/factorial(k), k = 0..inf)
    relations:
      - statement: (x + 1)^2*(x - 1)^2*S1'(x) + (x^3 - 2*x^2*u*v + 2*x*u^2 + 2*x*v^2 - x
          - 2*u*v)*S1(x) = 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: (k*x^2 - k + 2*x^3*u*v - 2*x^2*u^2 - 2*x^2*v^2
                + 2*x*u*v)*hermite(k, u)*hermite(k, v)*x^k/2^k/gamma(k + 1)/x + (x
                + 1)*(x - 1)*x^k*hermite(k + 1, v)*hermite(k + 1, u)/2^k/gamma(k
                + 1)/2 - x*(x*v - u)*hermite(k, v)*x^k*hermite(k
                + 1, u)/2^k/gamma(k + 1) - x*(x*u - v)*hermite(k, u)*x^k*hermite(k
                + 1, v)/2^k/gamma(k + 1)
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - x^3 - 2*x^2*u*v + 2*x*u^2 + 2*x*v^2 - x - 2*u*v
    - (x + 1)^2*(x - 1)^2
  step: normal form
  exponents:
    - "0"
