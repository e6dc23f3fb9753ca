format: 1
name: double_sum
verdict: proved
statement: sum(sum(binomial(i + j, i), j = 0..n), i = 0..n) = binomial(2*n + 2, n + 1) - 1 for n >= 0
definitions: []
lemmas:
  - let: S1(k, n) = sum(binomial(k + j, k), j = 0..n)
    relations:
      - statement: S1(k, n) = (n + 1)*gamma(k + n + 2)/gamma(k + 1)/gamma(n + 2)/(k + 1)
          for n >= 0, k >= 0, n >= k + 1
        proof:
          rule: telescope
          index: j
          pieces:
            - range: j = 0..n
              antidifference: j*gamma(j + k + 1)/gamma(j + 1)/gamma(k + 1)/(k + 1)
              step: normal form
          boundary: normal form
  - let: S2(n) = sum(sum(binomial(k + j, k), j = 0..n), k = 0..n)
    relations:
      - statement: S2(n) = gamma(2*n + 3)/gamma(n + 2)^2/2 - 1 + sum(binomial(n + k, n), k = 0..n) for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: gamma(k + n + 2)/gamma(k + 1)/gamma(n + 2)
              step:
                rule: normal form
                using:
                  - S1
          boundary:
            rule: normal form
            using:
              - S1
  - let: S3(n) = sum(binomial(n + k, n), k = 0..n)
    relations:
      - statement: S3(n) = gamma(2*n + 3)/gamma(n + 2)^2/2 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n
              antidifference: k*gamma(k + n + 2)/gamma(k + 1)/gamma(n + 2)/(k + n + 1)
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S3
    - S2
