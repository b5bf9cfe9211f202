"""The base of every model type."""

import secrets
from typing import Any, Self

import msgspec


class Value(
    msgspec.Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True, cache_hash=True
):
    """Immutable, hashable and stored as JSON.

    A project file leaves defaults out, so changing a default changes the file format.
    """

    def but(self, **changes: Any) -> Self:
        """A copy with some fields changed."""
        return msgspec.structs.replace(self, **changes)


def new_id() -> str:
    return secrets.token_hex(6)
