format: 1
name: segner
verdict: proved
statement: sum(catalan(k)*catalan(n - k), k = 0..n) = catalan(n + 1) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(catalan(k)*catalan(n - k), k = 0..n)
    relations:
      - statement: S1(n) = gamma(2*n + 3)/gamma(n + 2)^2/(n + 2) for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: (2*k - n - 1)*(2*k - 2*n - 1)*gamma(2*k + 1)*gamma(2*n - 2*k
                + 1)/gamma(k + 1)^2/gamma(n - k + 1)^2/(n + 1)/(n + 2)/(k - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1
