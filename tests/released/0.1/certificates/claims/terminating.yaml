format: 1
name: terminating
verdict: proved
statement: hyper([-n, b], [c], 1) = rf(c - b, n)/rf(c, n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum((1*rf(-n, k)*rf(b, k)/factorial(k)/rf(c, k))*1^k, k = 0..n)
    relations:
      - statement: (n + c)*S1(n + 1) - (n - b + c)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*(k + c - 1)*(-1)^k*gamma(n + 1)*gamma(k + b)*gamma(c)/gamma(n - k
                + 1)/gamma(b)/gamma(k + 1)/gamma(k + c)/(k - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(n - b + c)"
    - n + c
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0
