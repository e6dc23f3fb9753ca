format: 1
name: dixon_cubes
verdict: proved
statement: sum((-1)^k*binomial(2*n, n + k)^3, k = -n..n) = (3*n)!/n!^3 for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum((-1)^k*binomial(2*n, n + k)^3, k = -n..n)
    relations:
      - statement: (n + 1)^2*S1(n + 1) - 3*(3*n + 1)*(3*n + 2)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = -n..n - 1
              antidifference: ((9*n + 6)*k^4 - (18*n + 12)*k^3 - (30*n^3 + 54*n^2 + 18*n - 3)*k^2
                + (30*n^3 + 54*n^2 + 27*n + 3)*k + (37*n^5 + 116*n^4 + 136*n^3
                + 74*n^2 + 19*n + 2))*(-1)^k*gamma(2*n + 1)^3/gamma(n - k
                + 1)^3/gamma(k + n + 1)^3/2/(k - n - 1)^3
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-3*(3*n + 1)*(3*n + 2)"
    - (n + 1)^2
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0
