"""Many claims or certificates at once: finding inputs, workers, time limits, the output folder.

Nothing is imported here, so that replaying certificates loads neither the parser nor the engine.
"""

# Default seconds for one claim and for one certificate. The second is longer, so that what was
# proved on a fast machine is still accepted on a slow one.
PROVE_TIMEOUT = 30.0
VERIFY_TIMEOUT = 120.0

# Default bytes by which one claim or certificate may grow its worker.
MEMORY_LIMIT = 2 << 30
