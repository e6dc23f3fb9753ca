format: 1
name: barrucand
verdict: proved
statement: sum(binomial(n, k)*franel(k), k = 0..n)
  = sum(binomial(n, k)^2*binomial(2*k, k), k = 0..n) for n >= 0
definitions:
  - let franel(n) = sum(binomial(n, k)^3, k = 0..n)
lemmas:
  - let: S1(k) = sum(binomial(k, j)^3, j = 0..k)
    relations:
      - statement: (k + 2)^2*S1(k + 2) - (7*k^2 + 21*k + 16)*S1(k + 1) - 8*(k + 1)^2*S1(k) = 0 for k >= 0
        proof:
          rule: telescope
          index: j
          pieces:
            - range: j = 0..k - 1
              antidifference: j^3*(k + 1)^2*(4*j^3 - 18*j^2*k - 30*j^2 + 27*j*k^2 + 93*j*k + 78*j
                - 14*k^3 - 74*k^2 - 128*k - 72)*gamma(k + 1)^3/gamma(k - j
                + 1)^3/gamma(j + 1)^3/(j - k - 1)^3/(j - k - 2)^3
              step: normal form
          boundary: normal form
  - let: S2(n) = sum(binomial(n, k)*sum(binomial(k, j)^3, j = 0..k), k = 0..n)
    relations:
      - statement: (n + 2)^2*S2(n + 2) - (10*n^2 + 30*n + 23)*S2(n + 1) + 9*(n + 1)^2*S2(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "-(n + 1)*(8*k^3 - 7*k^2*n - 7*k^2 - 7*k*n - 12*k - 2*n
                - 4)*gamma(n + 1)*sum(binomial(k, j)^3, j = 0..k)/gamma(n - k
                + 1)/gamma(k + 1)/(k - n - 1)/(k - n - 2) + (k + 1)^2*(n
                + 1)*gamma(n + 1)*sum(binomial(k + 1, j)^3, j = 0..k + 1)/gamma(n
                - k + 1)/gamma(k + 1)/(k - n - 1)"
              step:
                rule: normal form
                using:
                  - S1
          boundary:
            rule: normal form
            using:
              - S1
  - let: S3(n) = sum(binomial(n, k)^2*binomial(2*k, k), k = 0..n)
    relations:
      - statement: (n + 2)^2*S3(n + 2) - (10*n^2 + 30*n + 23)*S3(n + 1) + 9*(n + 1)^2*S3(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k^3*(n + 1)^2*(3*k - 4*n - 8)*gamma(n + 1)^2*gamma(2*k + 1)/gamma(n
                - k + 1)^2/gamma(k + 1)^4/(k - n - 1)^2/(k - n - 2)^2
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "9*(n + 1)^2"
    - "-(10*n^2 + 30*n + 23)"
    - (n + 2)^2
  step:
    rule: normal form
    using:
      - S3
      - S2
  initial values:
    rule: values
    range: n = 0..1
