"""`python -m verifier FILE...` exits with 0 only if every certificate is valid."""

import sys

from . import MAX_BYTES, verify


def main(paths: list[str]) -> int:
    if not paths:
        print("usage: python -m verifier FILE...", file=sys.stderr)
        return 2
    status = 0
    for path in paths:
        shown = ascii(path)[1:-1]
        try:
            with open(path, "rb") as file:
                report = verify(file.read(MAX_BYTES + 1).decode("utf-8", "replace"))
        except OSError as error:
            print(f"{shown}: {error.strerror}", file=sys.stderr)
            status = 2
            continue
        print(f"{shown}: {'valid' if report.valid else 'invalid'}: {report.message}")
        status = max(status, not report.valid)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
