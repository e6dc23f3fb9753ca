format: 1
name: euler_formula
verdict: proved
statement: exp(I*x) = cos(x) + I*sin(x) near x = 0
definitions: []
proof: normal form
