format: 1
name: half_angle_substitution
verdict: proved
statement: sin(x) = 2*tan(x/2)/(1 + tan(x/2)^2) near x = 0
definitions: []
proof: normal form
