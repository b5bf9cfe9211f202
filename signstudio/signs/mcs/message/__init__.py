"""The codec between pages and the text files of an MCS sign."""

from signstudio.signs.mcs.message.decoder import Decoded, decode
from signstudio.signs.mcs.message.encoder import encode, encode_text
from signstudio.signs.mcs.message.references import Reference
from signstudio.signs.mcs.message.spelling import Spelling

__all__ = ["Decoded", "Reference", "Spelling", "decode", "encode", "encode_text"]
