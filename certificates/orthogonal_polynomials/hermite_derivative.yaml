format: 1
name: hermite_derivative
verdict: proved
statement: diff(hermite(n, x), x) = 2*n*hermite(n - 1, x) for n >= 1
definitions: []
proof: normal form
