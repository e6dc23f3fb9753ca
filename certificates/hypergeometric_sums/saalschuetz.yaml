format: 1
name: saalschuetz
verdict: proved
statement: hyper([-n, a + n, b], [c, 1 + a + b - c], 1) = rf(c - b, n)*rf(1 + a
  - c, n)/(rf(c, n)*rf(1 + a + b - c, n)) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum((1*rf(-n, k)*rf(a + n, k)*rf(b, k)/factorial(k)/rf(c, k)/rf(b + a
      - c + 1, k))*1^k, k = 0..n)
    relations:
      - statement: (n + c)*(n + a + b - c + 1)*S1(n + 1) - (n - b + c)*(n + a - c + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*(a + b - c)*(k + c - 1)*(2*n + a + 1)*(k + a + b
                - c)*(-1)^k*gamma(n + 1)*gamma(k + a + n)*gamma(k
                + b)*gamma(c)*gamma(b + a - c)/gamma(n - k + 1)/gamma(a
                + n)/gamma(b)/gamma(k + 1)/gamma(k + c)/gamma(k + b + a - c + 1)/(n
                + a)/(k - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(n - b + c)*(n + a - c + 1)"
    - (n + c)*(n + a + b - c + 1)
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0
