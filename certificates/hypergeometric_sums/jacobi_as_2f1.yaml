format: 1
name: jacobi_as_2f1
verdict: proved
statement: jacobi(n, a, b, 1 - 2*x) = binomial(n + a, n)*hyper([-n, n + a + b + 1], [a + 1], x) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum((1*rf(-n, k)*rf(b + a + n + 1, k)/factorial(k)/rf(a + 1, k))*x^k, k = 0..n)
    relations:
      - statement: (n + a + 2)*(n + a + b + 2)*(2*n + a + b + 2)*S1(n + 2) + (2*n + a + b
          + 3)*(4*n^2*x - 2*n^2 + 4*n*a*x - 2*n*a + 4*n*b*x - 2*n*b + 12*n*x - 6*n
          + a^2*x - a^2 + 2*a*b*x - a*b + 6*a*x - 3*a + b^2*x + 6*b*x - 3*b + 8*x
          - 4)*S1(n + 1) + (n + 1)*(n + b + 1)*(2*n + a + b + 4)*S1(n) = 0
          for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "-a*k*(k + a)*(n + 1)*(2*n + a + b + 2)*(2*n + a + b + 3)*(2*n + a
                + b + 4)*gamma(a)*gamma(n + 1)*(-1)^k*gamma(k + b + a + n
                + 1)*x^k/gamma(n - k + 1)/gamma(b + a + n + 1)/gamma(k + 1)/gamma(k
                + a + 1)/(k - n - 1)/(k - n - 2)/(n + a + b + 1)"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - (n + a + 1)*(n + b + 1)*(2*n + a + b + 4)
    - (2*n + a + b + 3)*((4*x - 2)*n^2 + (4*a*x - 2*a + 4*b*x - 2*b + 12*x - 6)*n
      + (a^2*x - a^2 + 2*a*b*x - a*b + 6*a*x - 3*a + b^2*x + 6*b*x - 3*b + 8*x
      - 4))
    - (n + 2)*(n + a + b + 2)*(2*n + a + b + 2)
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..1
