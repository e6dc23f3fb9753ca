format: 1
name: apery_recurrence
verdict: proved
statement: n^3*apery(n) + (n - 1)^3*apery(n - 2) = (2*n - 1)*(17*n^2 - 17*n + 5)*apery(n - 1) for n >= 2
definitions:
  - let apery(n) = sum((binomial(n, k)*binomial(n + k, k))^2, k = 0..n)
lemmas:
  - let: S1(n) = sum((binomial(n - 2, k)*binomial((n - 2) + k, k))^2, k = 0..n - 2)
    relations:
      - statement: n^3*S1(n + 2) - (2*n - 1)*(17*n^2 - 17*n + 5)*S1(n + 1) + (n - 1)^3*S1(n) = 0 for n >= 2
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 3
              antidifference: "4*k^4*(2*n - 1)*(2*k^2 - 3*k - 4*n^2 + 4*n)*gamma(k + n
                - 1)^2/gamma(k + 1)^4/gamma(n - k - 1)^2/(k - n)^2/(k - n + 1)^2"
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1
