format: 1
name: hirschhorn
verdict: proved
statement: sum(sum(binomial(n, j), j = 0..k)^2, k = 0..n) = (n + 2)*2^(2*n - 1)
  - n/2*binomial(2*n, n) for n >= 0
definitions: []
lemmas:
  - let: S1(k, n) = sum(binomial(n, k), k = 0..k)
    relations:
      - statement: S1(k + 1, n) - S1(k, n) = gamma(n + 1)/gamma(n - k)/gamma(k + 2)
          for n >= 0, k >= 0, n >= k + 1
        proof:
          rule: telescope
          index: j
          pieces:
            - range: j = 0..k
              antidifference: "0"
              step: normal form
          boundary: normal form
      - statement: S1(k, n + 1) - 2*S1(k, n) = -(k + 1)*gamma(n + 1)/gamma(n - k)/gamma(k
          + 2)/(n - k) for n >= 0, k >= 0, n >= k + 1
        proof:
          rule: telescope
          index: j
          pieces:
            - range: j = 0..k
              antidifference: j*gamma(n + 1)/gamma(n - j + 1)/gamma(j + 1)/(j - n - 1)
              step: normal form
          boundary: normal form
  - let: S2(n) = sum(sum(binomial(n, j), j = 0..k)^2, k = 0..n)
    relations:
      - statement: n*S2(n + 1) - 2*(2*n + 1)*S2(n) = 4*n*sum(binomial(n, k), k = 0..n)
          - (7*n + 2)*sum(binomial(n, k), k = 0..n)^2 + 2*n*sum(binomial(n
          + 1, k), k = 0..n) + 2*n*sum(binomial(n + 1, k), k = 0..n)^2 for n >= 1
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 2
              antidifference: "-(2*k + n)*sum(binomial(n, k), k = 0..k)^2 - n*(k + 1)^2*gamma(n
                + 1)^2/gamma(n - k)^2/gamma(k + 2)^2/(k - n)^2 - 2*(k + 1)*(k
                + n)*gamma(n + 1)*sum(binomial(n, k), k = 0..k)/gamma(n
                - k)/gamma(k + 2)/(k - n)"
              step:
                rule: normal form
                using:
                  - S1
          boundary:
            rule: normal form
            using:
              - S1
  - let: S3(n) = sum(binomial(n, k), k = 0..n)
    relations:
      - statement: S3(n + 1) - 2*S3(n) = 0 for n >= 1
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 2
              antidifference: "-k*(k + 1)*gamma(n + 1)/gamma(n - k)/gamma(k + 2)/(k - n)/(k - n - 1)"
              step: normal form
          boundary: normal form
  - let: S4(n) = sum(binomial(n + 1, k), k = 0..n)
    relations:
      - statement: S4(n) - 2*sum(binomial(n, k), k = 0..n) = -1 for n >= 1
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 2
              antidifference: "-k*(k + 1)*gamma(n + 1)/gamma(n - k)/gamma(k + 2)/(k - n)/(k - n - 1)"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 3
  annihilator:
    - "8*(n - 1)*(2*n + 1)"
    - "-2*(4*n^2 - 3*n - 6)"
    - (n + 1)*(n - 2)
  step:
    rule: normal form
    using:
      - S4
      - S3
      - S2
  initial values:
    rule: values
    range: n = 0..4
