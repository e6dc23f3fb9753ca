"""Write the gate's own files: reports and the baseline."""

import os
import stat
from contextlib import suppress


def write(path: str, data: bytes) -> None:
    """Replace the file in one step, so that no reader sees half of it. Raises `OSError`."""
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as stream:  # a pipe or a device must not be replaced
            stream.write(data)
        return
    path = os.path.realpath(path)
    os.makedirs(os.path.dirname(path), exist_ok=True)
    partial = os.path.join(os.path.dirname(path), f".{os.urandom(8).hex()}.tmp")
    try:
        with open(partial, "xb") as stream:
            stream.write(data)
        with suppress(FileNotFoundError):
            os.chmod(partial, stat.S_IMODE(os.stat(path).st_mode))
        os.replace(partial, path)
    finally:
        with suppress(OSError):
            os.unlink(partial)
