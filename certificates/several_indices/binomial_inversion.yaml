format: 1
name: binomial_inversion
verdict: proved
statement: sum((-1)^(k - m)*binomial(n, k)*binomial(k, m), k = m..n) = 0^(n - m) for m >= 0, n >= m
definitions: []
lemmas:
  - let: S1(n, m) = sum((-1)^(k - m)*binomial(n, k)*binomial(k, m), k = m..n)
    relations:
      - statement: S1(n, m) = 0 for m >= 0, n >= m + 1
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = m..n - 1
              antidifference: (k - m)*(-1)^m*(-1)^k*gamma(n + 1)/gamma(n - k + 1)/gamma(k - m
                + 1)/gamma(m + 1)/(m - n)
              step: normal form
          boundary: normal form
proof:
  rule: split
  if: n >= m + 1
  then:
    rule: normal form
    using:
      - S1
  else:
    rule: values
    range: n = m..m
