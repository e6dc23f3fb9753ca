"""Users' text, made safe to show."""


def visible(text: str, keep: str = "") -> str:
    """`text` with an escape such as `\\x1b` for each unprintable character that is not in `keep`.

    A terminal might obey such a character, and XML cannot hold most of them.
    """
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in keep else ascii(c)[1:-1] for c in text)
