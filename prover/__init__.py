"""Prove holonomic identities, and replay their certificates with an independent verifier."""

__version__ = "0.1.0"

__all__ = ["Proof", "Verification", "prove", "prove_all", "verify"]

TYPE_CHECKING = False  # `typing` itself is too slow an import for every start of the command
if TYPE_CHECKING:
    from prover.api import Proof, Verification, prove, prove_all, verify
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from prover import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
