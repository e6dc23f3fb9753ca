format: 1
name: franel_constant_term
verdict: proved
statement: coeff(coeff(((1 + x)*(1 + y))^n*(1 + 1/(x*y))^n, x, 0), y, 0)
  = sum(binomial(n, k)^3, k = 0..n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)^3, k = 0..n)
    relations:
      - statement: (n + 2)^2*S1(n + 2) - (7*n^2 + 21*n + 16)*S1(n + 1) - 8*(n + 1)^2*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k^3*(n + 1)^2*(4*k^3 - 18*k^2*n - 30*k^2 + 27*k*n^2 + 93*k*n + 78*k
                - 14*n^3 - 74*n^2 - 128*n - 72)*gamma(n + 1)^3/gamma(n - k
                + 1)^3/gamma(k + 1)^3/(k - n - 1)^3/(k - n - 2)^3
              step: normal form
          boundary: normal form
  - let: S2(n, x) = coeff(((1 + t)*(x + 1))^n*(1 + 1/(t*x))^n, t, 0)
    relations:
      - statement: x^2*(n + 2)*S2(n + 2, x) - x*(x + 1)^2*(2*n + 3)*S2(n + 1, x) + (n
          + 1)*(x + 1)^2*(x - 1)^2*S2(n, x) = 0 for n >= 0 near x = 0
        proof:
          rule: coefficients
          variable: t
          exponent: "0"
          antiderivative: (t + 1)*(x + 1)^2*(t*x + 1)*(t^2*x - 1)*(x + 1)^n*(t + 1)^n*(x*t + 1)^n/x^n/t^n/t^2
          remainder: "0"
          step: normal form
          boundary: normal form
      - statement: "2*x*(x + 1)*(x - 1)*S2'(n, x) + x*(n + 1)*S2(n + 1, x) - (3*n*x^2
          + 2*n*x + 3*n + x^2 + 2*x + 1)*S2(n, x) = 0 for n >= 0 near x = 0"
        proof:
          rule: coefficients
          variable: t
          exponent: "0"
          antiderivative: (t + 1)*(x + 1)*(t*x - 1)*(x + 1)^n*(t + 1)^n*(x*t + 1)^n/x^n/t^n/t
          remainder: "0"
          step: normal form
          boundary: normal form
  - let: S3(n) = coeff(coeff(((1 + t)*(1 + x))^n*(1 + 1/(t*x))^n, t, 0), x, 0)
    relations:
      - statement: (n + 2)^2*S3(n + 2) - (7*n^2 + 21*n + 16)*S3(n + 1) - 8*(n + 1)^2*S3(n) = 0 for n >= 0
        proof:
          rule: coefficients
          variable: x
          exponent: "0"
          antiderivative: "-(n + 1)*(x + 1)*(x - 1)*(3*x^2 - 2*x + 3)*coeff(((1 + t)*(x
            + 1))^n*(1 + 1/(t*x))^n, t, 0)/2/x^2 + (x + 1)*(x - 1)*(5*n
            + 7)*coeff(((1 + t)*(x + 1))^(n + 1)*(1 + 1/(t*x))^(n + 1), t, 0)/2/x"
          remainder: "0"
          step:
            rule: normal form
            using:
              - S2
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-8*(n + 1)^2"
    - "-(7*n^2 + 21*n + 16)"
    - (n + 2)^2
  step:
    rule: normal form
    using:
      - S3
      - S1
  initial values:
    rule: values
    range: n = 0..1
