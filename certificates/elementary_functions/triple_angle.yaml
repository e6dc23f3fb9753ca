format: 1
name: triple_angle
verdict: proved
statement: cos(3*x) = 4*cos(x)^3 - 3*cos(x) near x = 0
definitions: []
proof: normal form
