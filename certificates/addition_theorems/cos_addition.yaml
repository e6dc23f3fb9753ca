format: 1
name: cos_addition
verdict: proved
statement: cos(x + y) = cos(x)*cos(y) - sin(x)*sin(y) near x = 0, y = 0
definitions: []
proof: normal form
