format: 1
name: tanh_addition
verdict: proved
statement: tanh(x + y) = (tanh(x) + tanh(y))/(1 + tanh(x)*tanh(y)) near x = 0, y = 0
definitions: []
proof: normal form
