format: 1
name: dougall
verdict: proved
statement: hyper([a, 1 + a/2, b, c, d, 1 + 2*a - b - c - d + n, -n], [a/2, 1 + a - b, 1 + a
  - c, 1 + a - d, b + c + d - a - n, 1 + a + n], 1) = rf(1 + a, n)*rf(1 + a - b
  - c, n)*rf(1 + a - b - d, n)*rf(1 + a - c - d, n)/(rf(1 + a - b, n)*rf(1 + a
  - c, n)*rf(1 + a - d, n)*rf(1 + a - b - c - d, n)) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum((1*rf(a, k)*rf((a + 2)/2, k)*rf(b, k)*rf(c, k)*rf(d, k)*rf(2*a
      + n - d - c - b + 1, k)*rf(-n, k)/factorial(k)/rf(a/2, k)/rf(a - b
      + 1, k)/rf(a - c + 1, k)/rf(a - d + 1, k)/rf(d + c + b - a - n, k)/rf(a + n
      + 1, k))*1^k, k = 0..n)
    relations:
      - statement: (n + a - b + 1)*(n + a - c + 1)*(n + a - d + 1)*(n + a - b - c - d
          + 1)*S1(n + 1) - (n + a + 1)*(n + a - b - c + 1)*(n + a - b - d + 1)*(n
          + a - c - d + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "-k*(a - b)*(a - c)*(a - d)*(k + a - b)*(k + a - c)*(k + a - d)*(n
                + a + 1)*(2*n + 2*a - b - c - d + 2)*(k - n - a + b + c + d
                - 1)*gamma(k + a)*gamma(k + b)*gamma(k + c)*gamma(k + d)*gamma(k
                + 2*a + n - d - c - b + 1)*(-1)^k*gamma(n + 1)*gamma(a - b)*gamma(a
                - c)*gamma(a - d)*gamma(d + c + b - a - n)*gamma(a + n
                + 1)/gamma(a)/gamma(b)/gamma(c)/gamma(d)/gamma(2*a + n - d - c - b
                + 1)/gamma(n - k + 1)/gamma(k + 1)/gamma(k + a - b + 1)/gamma(k + a
                - c + 1)/gamma(k + a - d + 1)/gamma(k + d + c + b - a - n)/gamma(k
                + a + n + 1)/a/(k - n - 1)/(n + 2*a - b - c - d + 1)"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(n + a + 1)*(n + a - b - c + 1)*(n + a - b - d + 1)*(n + a - c - d + 1)"
    - (n + a - b + 1)*(n + a - c + 1)*(n + a - d + 1)*(n + a - b - c - d + 1)
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0
