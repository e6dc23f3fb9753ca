format: 1
name: exp_addition
verdict: proved
statement: exp(x + y) = exp(x)*exp(y) near x = 0, y = 0
definitions: []
proof: normal form
