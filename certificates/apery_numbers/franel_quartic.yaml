format: 1
name: franel_quartic
verdict: proved
statement: (n + 1)^3*quartic(n + 1) = 2*(2*n + 1)*(3*n^2 + 3*n + 1)*quartic(n) + 4*n*(16*n^2
  - 1)*quartic(n - 1) for n >= 1
definitions:
  - let quartic(n) = sum(binomial(n, k)^4, k = 0..n)
lemmas:
  - let: S1(n) = sum(binomial(n - 1, k)^4, k = 0..n - 1)
    relations:
      - statement: (n + 1)^3*S1(n + 2) - 2*(2*n + 1)*(3*n^2 + 3*n + 1)*S1(n + 1) - 4*n*(4*n
          + 1)*(4*n - 1)*S1(n) = 0 for n >= 1
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 2
              antidifference: k^4*n*((16*n + 4)*k^5 - (104*n^2 + 90*n + 16)*k^4 + (276*n^3
                + 416*n^2 + 184*n + 24)*k^3 - (374*n^4 + 818*n^3 + 600*n^2 + 172*n
                + 16)*k^2 + (260*n^5 + 756*n^4 + 796*n^3 + 368*n^2 + 72*n + 4)*k
                - (75*n^6 + 275*n^5 + 385*n^4 + 255*n^3 + 80*n^2
                + 10*n))*gamma(n)^4/gamma(k + 1)^4/gamma(n - k)^4/(k - n)^4/(k - n
                - 1)^4
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1
