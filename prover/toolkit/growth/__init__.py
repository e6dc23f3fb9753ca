"""The asymptotics of a sequence."""
