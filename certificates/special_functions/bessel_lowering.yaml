format: 1
name: bessel_lowering
verdict: proved
statement: diff(x^nu*besselj(nu, x), x) = x^nu*besselj(nu - 1, x) near x = 0
definitions: []
proof: normal form
