format: 1
name: erf_imaginary
verdict: proved
statement: erf(I*x) = I*erfi(x) near x = 0
definitions: []
proof: normal form
