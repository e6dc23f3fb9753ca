"""Write a file in one step, so that no reader sees half of it. Both functions raise `OSError`."""

import os
import re
import stat
from contextlib import suppress

PARTIAL = re.compile(r"\.[0-9a-f]{16}\.tmp")


def write(path: str, data: bytes) -> None:
    """For a file that the user names. It keeps its mode, and a link is followed."""
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as stream:  # a pipe or a device must not be replaced
            stream.write(data)
        return
    mode = None
    with suppress(FileNotFoundError):
        mode = stat.S_IMODE(os.stat(path).st_mode)
    replace(os.path.realpath(path), data, mode)


def replace(path: str, data: bytes, mode: int | None = None) -> None:
    """Put a new file in place of whatever is at `path`."""
    folder = os.path.dirname(path)
    if not os.path.isdir(folder):
        os.makedirs(folder, exist_ok=True)
    partial = os.path.join(folder, f".{os.urandom(8).hex()}.tmp")
    try:
        with open(partial, "xb") as stream:
            stream.write(data)
        if mode is not None:
            os.chmod(partial, mode)
        os.replace(partial, path)
    except BaseException:
        with suppress(OSError):
            os.unlink(partial)
        raise
