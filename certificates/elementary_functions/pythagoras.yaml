format: 1
name: pythagoras
verdict: proved
statement: sin(x)^2 + cos(x)^2 = 1 near x = 0
definitions: []
proof: normal form
