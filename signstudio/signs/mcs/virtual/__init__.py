"""An MCS sign made of software, as strict as the protocol document."""

from signstudio.signs.mcs.virtual.sign import VirtualMcsSign

__all__ = ["VirtualMcsSign"]
