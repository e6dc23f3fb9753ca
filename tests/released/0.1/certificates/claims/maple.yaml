format: 1
name: maple
verdict: proved
statement: gamma(1/2)^2 = pi
definitions: []
proof: normal form
