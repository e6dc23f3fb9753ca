format: 1
name: strehl_apery
verdict: proved
statement: apery(n) = sum(binomial(n + k, 2*k)*binomial(2*k, k)*franel(k), k = 0..n) for n >= 0
definitions:
  - let apery(n) = sum((binomial(n, k)*binomial(n + k, k))^2, k = 0..n)
  - let franel(n) = sum(binomial(n, k)^3, k = 0..n)
lemmas:
  - let: S1(n) = sum((binomial(n, k)*binomial(n + k, k))^2, k = 0..n)
    relations:
      - statement: (n + 2)^3*S1(n + 2) - (2*n + 3)*(17*n^2 + 51*n + 39)*S1(n + 1) + (n
          + 1)^3*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "4*k^4*(2*n + 3)*(2*k^2 - 3*k - 4*n^2 - 12*n - 8)*gamma(k + n
                + 1)^2/gamma(n - k + 1)^2/gamma(k + 1)^4/(k - n - 1)^2/(k - n
                - 2)^2"
              step: normal form
          boundary: normal form
  - let: S2(k) = sum(binomial(k, j)^3, j = 0..k)
    relations:
      - statement: (k + 2)^2*S2(k + 2) - (7*k^2 + 21*k + 16)*S2(k + 1) - 8*(k + 1)^2*S2(k) = 0 for k >= 0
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
  - let: S3(n) = sum(binomial(n + k, 2*k)*binomial(2*k, k)*sum(binomial(k, j)^3, j = 0..k), k = 0..n)
    relations:
      - statement: (n + 3)^3*(2*n + 3)*S3(n + 3) - (2*n + 5)*(33*n^3 + 215*n^2 + 457*n
          + 313)*S3(n + 2) - (2*n + 3)*(33*n^3 + 181*n^2 + 321*n + 187)*S3(n + 1)
          + (n + 1)^3*(2*n + 5)*S3(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "4*(n + 2)*(2*n + 3)*(2*n + 5)*(8*k^4 - 7*k^3 - 7*k^2*n^2
                - 28*k^2*n - 33*k^2 - 7*k*n^2 - 28*k*n - 25*k - 2*n^2 - 8*n
                - 6)*gamma(k + n + 1)*sum(binomial(k, j)^3, j = 0..k)/gamma(n - k
                + 1)/gamma(k + 1)^2/(k - n - 1)/(k - n - 2)/(k - n - 3) - 4*(k
                + 1)^2*(n + 2)*(2*n + 3)*(2*n + 5)*(k + n + 1)*gamma(k + n
                + 1)*sum(binomial(k + 1, j)^3, j = 0..k + 1)/gamma(n - k
                + 1)/gamma(k + 1)^2/(k - n - 1)/(k - n - 2)"
              step:
                rule: normal form
                using:
                  - S2
          boundary:
            rule: normal form
            using:
              - S2
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - (n + 1)^3*(2*n + 5)
    - "-(2*n + 3)*(33*n^3 + 181*n^2 + 321*n + 187)"
    - "-(2*n + 5)*(33*n^3 + 215*n^2 + 457*n + 313)"
    - (n + 3)^3*(2*n + 3)
  step:
    rule: normal form
    using:
      - S3
      - S1
  initial values:
    rule: values
    range: n = 0..2
