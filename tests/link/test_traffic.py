import asyncio

from signstudio.link.direct_link import DirectLink
from signstudio.link.traffic import LoggedLink, TrafficLog


def talk(log):
    async def once():
        link = LoggedLink(DirectLink("COM3", 9600, lambda data: b"ok\r\n"), log)
        await link.write(b"\x0201\xe9\x03")
        answer = await link.read(1)
        await link.close()
        return answer

    assert asyncio.run(once()) == b"ok\r\n"


def test_every_byte_is_readable_on_a_line_of_its_direction(tmp_path):
    talk(TrafficLog(tmp_path / "logs" / "traffic.log"))
    lines = (tmp_path / "logs" / "traffic.log").read_text().splitlines()
    assert [line.split(" ", 2)[2] for line in lines] == [
        "COM3 opened at 9600 baud",
        r"COM3 > \x0201\xe9\x03",
        r"COM3 < ok\r\n",
        "COM3 closed",
    ]


def test_the_log_stays_small(tmp_path):
    log = TrafficLog(tmp_path / "traffic.log", file_bytes=500)
    for _ in range(20):
        talk(log)
    assert {file.name for file in tmp_path.iterdir()} == {"traffic.log", "traffic.old.log"}
    assert all(file.stat().st_size < 1000 for file in tmp_path.iterdir())


def test_a_log_that_cannot_be_written_stops_nothing(tmp_path):
    (tmp_path / "file").touch()
    talk(TrafficLog(tmp_path / "file" / "traffic.log"))
