"""The parts of the benchmark. Each has `run(options, targets)`, and prints its tables."""
