format: 1
name: three_sines
verdict: proved
statement: "4*sin(x)*sin(pi/3 - x)*sin(pi/3 + x) = sin(3*x) near x = 0"
definitions: []
proof: normal form
