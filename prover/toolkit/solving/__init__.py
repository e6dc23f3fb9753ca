"""Solutions of operators, and closed forms that the prover has proved."""
