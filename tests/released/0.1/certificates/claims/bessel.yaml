format: 1
name: bessel
verdict: proved
statement: diff(x^n*besselj(n, x), x) = x^n*besselj(n - 1, x) for n >= 0 near x = 0
definitions: []
proof: normal form
