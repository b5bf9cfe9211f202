"""The Insert commands, and the editors of the objects that they insert."""
