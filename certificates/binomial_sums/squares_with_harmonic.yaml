format: 1
name: squares_with_harmonic
verdict: proved
statement: sum(binomial(n, k)^2*harmonic(k), k = 0..n) = binomial(2*n, n)*(2*harmonic(n)
  - harmonic(2*n)) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)^2*harmonic(k), k = 0..n)
    relations:
      - statement: (n + 2)^2*(4*n + 1)*S1(n + 2) - 2*(16*n^3 + 52*n^2 + 50*n + 11)*S1(n + 1)
          + 4*(2*n + 1)^2*(4*n + 5)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "-k^2*((32*n^2 + 56*n + 20)*k^3 - (112*n^3 + 372*n^2 + 378*n
                + 110)*k^2 + (120*n^4 + 606*n^3 + 1080*n^2 + 794*n + 196)*k
                - (36*n^5 + 249*n^4 + 660*n^3 + 831*n^2 + 492*n + 108))*gamma(n
                + 1)^2*harmonic(k, 1)/gamma(n - k + 1)^2/gamma(k + 1)^2/(k - n
                - 1)^2/(k - n - 2)^2 - k*(16*k^2*n + 20*k^2 - 48*k*n^2 - 96*k*n
                - 45*k + 36*n^3 + 105*n^2 + 96*n + 27)*gamma(n + 1)^2/gamma(n - k
                + 1)^2/gamma(k + 1)^2/(k - n - 1)^2"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "4*(2*n + 1)^2*(4*n + 5)"
    - "-2*(16*n^3 + 52*n^2 + 50*n + 11)"
    - (n + 2)^2*(4*n + 1)
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..1
