"""The programs that are timed, one for each system. Each runs in a process of its own."""
