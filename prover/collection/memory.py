"""The memory limit of a worker process. Linux enforces it; other systems have no such limit."""

import os
from contextlib import suppress

_LARGEST = 1 << 60


def confine(allowance: float) -> int:
    """Let this process grow by at most `allowance` bytes. Return its present size."""
    import resource

    start = size()
    if start and allowance < _LARGEST:
        # Not the address space: a fork from a thread has a reserve of that which would not count.
        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        ceiling = start + int(allowance)
        if soft == resource.RLIM_INFINITY or ceiling < soft:  # the user's own ulimit stays
            resource.setrlimit(resource.RLIMIT_DATA, (ceiling, hard))
    # FLINT and GMP abort when memory is refused, and a dump of that size would fill the disk.
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    return start


def size() -> int:
    """The bytes of data and stack in this process, or 0 if the system does not tell."""
    with suppress(OSError), open("/proc/self/statm", "rb", buffering=0) as stream:
        return int(stream.read(256).split()[5]) * os.sysconf("SC_PAGE_SIZE")
    return 0


def show(amount: float) -> str:
    return f"{amount / (1 << 30):g} GiB" if amount >= 1 << 30 else f"{amount / (1 << 20):g} MiB"
