format: 1
name: shapiro
verdict: proved
statement: sum(catalan(2*k)*catalan(2*n - 2*k), k = 0..n) = 4^n*catalan(n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(catalan(2*k)*catalan(2*n - 2*k), k = 0..n)
    relations:
      - statement: (n + 2)*S1(n + 1) - 8*(2*n + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "-2*k*(2*k - 3*n - 4)*(4*k - 4*n - 1)*(4*k - 4*n - 3)*gamma(4*k
                + 1)*gamma(4*n - 4*k + 1)/gamma(2*k + 1)^2/gamma(2*n - 2*k
                + 1)^2/(n + 1)/(2*n + 3)/(k - n - 1)/(2*k - 2*n - 1)/(2*k - 2*n
                - 3)"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-8*(2*n + 1)"
    - n + 2
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0
