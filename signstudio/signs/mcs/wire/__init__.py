"""The MCS protocol with no I/O: values become bytes, and bytes become events.

A host writes with `encode_request` and reads with `ReplyDecoder` (host_end.py). A sign reads with
`RequestDecoder` and writes with `encode_reply` (sign_end.py). What travels between them is in
texts.py (A, B, D, E), controls.py, storage.py and status.py (C) and transfer.py (F to I).
"""
