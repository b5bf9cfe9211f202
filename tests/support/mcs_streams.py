"""Streams for property tests: MCS packets, right and nearly right, among random bytes."""

from hypothesis import strategies as st

from signstudio.signs.mcs.wire.tables import REQUESTS

_SHORT = (
    b"^ ^^ ^A ^B ^C ^D \x01 \x02 \x03 \x04 ok $ , ; = : - . 0 1 9 00 FF 7FFFFFFF A X T V $cmd$ "
    b"A.txt X.var s.bin autorun.sh *.* 120000 010820275 SGVsbG8= ^NX ^S$A.txt$ content= \xff"
)
_WORDS = [
    *_SHORT.split(),
    b" ",
    b"\r\n",
    b"id=1 ",
    b"error=0 ",
    b"mode=W name=A.txt size=1 crc=0 ",
    b"mode=R name=$ROOT$ ",
    b"handle=9E3779B1 pos=0 size=1 ",
    b"brightness=",
    b"window W {0,0,32,16} run {A.txt}\r\n",
]
_data = st.lists(st.sampled_from(_WORDS), max_size=4).map(b"".join)
_packets = st.builds(lambda *parts: b"^B01^A%b%b^C" % parts, st.sampled_from(list(REQUESTS)), _data)

streams = st.lists(_packets | _data | st.binary(max_size=20), max_size=12).map(b"".join)
