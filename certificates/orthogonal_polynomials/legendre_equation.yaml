format: 1
name: legendre_equation
verdict: proved
statement: (1 - x^2)*diff(P(n, x), x, 2) - 2*x*diff(P(n, x), x) + n*(n + 1)*P(n, x) = 0 for n >= 0
definitions:
  - let P(n, x) = legendre(n, x)
proof: normal form
