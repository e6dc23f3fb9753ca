format: 1
name: reflection
verdict: proved
statement: gamma(1/3)*gamma(2/3) = 2*pi/sqrt(3)
definitions: []
proof: normal form
