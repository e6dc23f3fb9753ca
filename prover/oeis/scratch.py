"""Tables on disk, for what would otherwise grow with the number of entries."""

import sqlite3

_CACHE_KIB = 256


def database(schema: str) -> sqlite3.Connection:
    """A private temporary file, which goes when it is closed."""
    store = sqlite3.connect("")
    store.execute(f"pragma cache_size = -{_CACHE_KIB}")
    store.execute("pragma journal_mode = off")
    store.execute(schema)
    return store
