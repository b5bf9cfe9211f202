from contextlib import suppress

import pytest
from hypothesis import given
from PIL import Image

from signstudio.files.disk import FileError
from signstudio.files.importing.apply import apply_draft
from signstudio.files.project_file import save_project
from signstudio.jobs.snapshot import player_of, show_of
from signstudio.model.content import as_text
from signstudio.model.inline import Picture, Run, Variable
from signstudio.model.project import LiveValue
from signstudio.render.picture_fitting import picture_size
from signstudio.render.readings import Readings
from signstudio.signs.mcs.compiler import compile_one
from tests.support.importing import (
    EMPTY,
    NOW,
    SIGN,
    damaged,
    draft_from,
    imported,
    notes,
    refusals,
    titles,
)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "notice.txt"


def pages(path, content):
    return imported(path, content).messages[0].pages


def texts(path, content):
    return [as_text(area.content) for page in pages(path, content) for area in page.areas]


def showing(project, seconds=0):
    player = player_of(show_of(project, SIGN, NOW), project, SIGN, NOW)
    return player.text_at(seconds, Readings(NOW).after(seconds))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\r\n", "\n", "\r"])
def test_notepads_forms_all_give_the_same_message(path, encoding, end):
    content = f"^O1Café{end}12 to 2{end}".encode(encoding)
    assert pages(path, content) == pages(path, "^O1Café^M12 to 2")
    assert texts(path, content) == ["Café\n12 to 2"]


def test_codes_in_binary_form_mean_the_same(path):
    assert pages(path, "\x0f1\t5\n0AHello\rthere\r\n") == pages(path, "^O1^I5^J0AHello^Mthere")
    assert pages(path, "\n09Hello") == pages(path, "^J09Hello")


def test_line_ends_in_a_file_of_binary_codes_are_still_lines(path):
    assert texts(path, "\x0f1One\nTwo\r\n12 more\n") == ["One\nTwo\n12 more"]


def test_a_typed_tab_is_a_tab(path):
    assert pages(path, "Tea\t1.20") == pages(path, "Tea^T01.20")


@pytest.mark.parametrize(
    "packet",
    [
        "^B01^AAA^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M^C\r\n",
        "\x0200\x01AA^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M\x03",
        "<STX>00<SOH>AA^U3Apple^T0^T1100^T31.23<CR>Meat^T0^T110^T312.345<CR><ETX>",
    ],
)
def test_a_pasted_packet_gives_the_message_in_it(path, packet):
    assert pages(path, packet) == pages(path, "^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M")


def test_several_packets_give_a_message_and_its_live_value(path):
    content = "^B00^ACSMXV0010^C\n^B00^AAA^GBSTEMP =^NX^C\n^B00^ABX1234^C\n"
    project = imported(path, content)
    assert project.values == (LiveValue("X", "1234"),)
    assert showing(project) == "TEMP =1234"
    assert '"CSM" holds no text' in notes(draft_from(path))


def test_two_pasted_packets_for_file_a_are_two_messages(path):
    one = imported(path, "^B00^AAAOne^C")
    assert titles(imported(path.with_name("b.txt"), "^B00^AAATwo^C", into=one)) == ["One", "Two"]


def test_named_files_are_taken_from_beside_it_in_any_letter_case(path):
    Image.new("RGB", (4, 4), "lime").save(path.with_name("LOGO.BMP"))
    path.with_name("n.var").write_text("42\n")
    path.with_name("B.txt").write_text("now")
    project = imported(path, "^S$logo.bmp$^N$n$ ^S$B.txt$")
    [message] = project.messages
    picture, value, included = message.inlines()
    assert project.attachment(picture.name) == path.with_name("LOGO.BMP").read_bytes()
    assert (value, included) == (Variable("n"), Run(" now"))
    assert showing(project) == "42 now"


def test_missing_files_and_bad_codes_are_mentioned_and_the_rest_plays(path):
    draft = draft_from(path, "Hi^S$gone.png$^NX^O$MUD$")
    for note in ("no gone.png", "no X.var", "names no colour"):
        assert note in notes(draft)
    assert showing(apply_draft(EMPTY, draft)) == "Hi"


def test_a_corrected_file_updates_its_message_and_keeps_its_schedule(path):
    before = imported(path, "Helo")
    before = before.but(rules=(before.rules[0].but(weekdays=(0,)),))
    after = imported(path, "Hello", into=before)
    assert (titles(after), after.rules) == (["Hello"], before.rules)


def test_a_script_becomes_a_playlist_with_the_files_that_it_names(tmp_path):
    (tmp_path / "A.txt").write_text("First")
    (tmp_path / "B.txt").write_text("Second")
    script = "window W {0,0,128,32} run {A.txt}\nsleep 5\nclose W\nplay {more.sh}\n"
    (tmp_path / "more.sh").write_text("window W {0,0,64,32} run {b.txt} once\rwait W\r")
    project = imported(tmp_path / "main.sh", f"// Café\r\n{script}".encode("utf-16"))
    main, more = project.playlists
    assert (main.name, main.script) == ("main", f"// Café\n{script}")
    assert more.script is None
    assert more.tracks[0].clips[0].message == project.messages[1].id
    assert [rule.plays for rule in project.rules] == [main.id]
    assert (showing(project, 4), showing(project, 6)) == ("First", "Second")


def test_a_scripts_errors_have_line_and_column_and_it_reads_no_other_folder(tmp_path):
    (tmp_path / "secret.txt").write_text("Secret")
    (tmp_path / "show").mkdir()
    script = "sleep 1\nwindow W {0,0,8,8} run {../secret.txt} once\ngoto nowhere\n"
    draft = draft_from(tmp_path / "show" / "main.sh", script)
    assert draft.bad_rows == [2, 3]
    assert refusals(draft)[-1][1].startswith("Column 6:")
    assert draft.content.messages == ()


def test_a_file_that_includes_itself_or_shows_nothing_is_blocked(path):
    assert "include itself" in refusals(draft_from(path, "Hi^S$notice.txt$"))[0][1]
    assert "nothing to show" in refusals(draft_from(path, " \r\n"))[0][1]


def test_includes_past_the_limit_are_refused(path):
    for number in range(30):
        path.with_name(f"f{number}.txt").write_text(f"x^S$f{number + 1}.txt$")
    with pytest.raises(FileError, match="limit of 20"):
        draft_from(path, "^S$f0.txt$")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("long.txt", b"x" * 65_537, "longer than 64 KB"),
        ("long.sh", b"/" * 300_000, "longer than 64 KB"),
        ("cut.txt", b"^B01^AAAHello", r"does not end in \^C"),
        ("clock.txt", b"^B01^ACRT^C", "holds a message"),
        ("zip.txt", b"PK\x03\x04\x14\0\0\0\x08", "not a text file"),
        ("photo.png", b"\x89PNG\r\n\x1a\nbroken", "photo.png: This picture is damaged"),
        ("old.xls", b"x", "Save it as .xlsx"),
        ("letter.docx", b"x", "cannot be imported"),
    ],
    ids=lambda value: repr(value[:12]),
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(tmp_path, name, content, cause):
    with pytest.raises(FileError, match=cause):
        draft_from(tmp_path / name, content)


@pytest.mark.parametrize(("size", "fitted"), [((640, 320), (64, 32)), ((20, 10), (20, 10))])
def test_a_picture_is_fitted_to_the_sign_and_its_original_is_kept(tmp_path, size, fitted):
    Image.new("RGB", size, "red").save(tmp_path / "Logo.jpg")
    project = imported(tmp_path / "Logo.jpg")
    [picture] = project.messages[0].inlines()
    assert isinstance(picture, Picture)
    assert picture_size(project.attachment(picture.name)) == fitted
    assert project.attachment(picture.source) == (tmp_path / "Logo.jpg").read_bytes()
    assert titles(project) == ["Logo"]
    assert imported(tmp_path / "Logo.jpg", into=project) == project


MESSAGE = b"^B01^AAA^GBS^O$RB1$^F$SS16$Hi ^NX^S$a.txt$^L^P$0,0,#/2,8$^K19^R$10,1-1-2028$^C"
SCRIPT = b"top:\nset zorder 1\nwindow A {0,0,32,32} run {a.txt} once\nwait A\nsleep 2\ngoto top\n"


@given(message=damaged(MESSAGE, [b"^", b"$", b"\n"]), script=damaged(SCRIPT, [b"{", b"\n", b"9"]))
def test_damaged_files_give_a_typed_error_or_a_project_that_saves(tmp_path, message, script):
    (tmp_path / "a.txt").write_text("A")
    for name, content in (("m.txt", message), ("s.sh", script)):
        with suppress(FileError):
            project = apply_draft(EMPTY, draft_from(tmp_path / name, content))
            save_project(project, tmp_path / "out.signproj")


@pytest.mark.parametrize("end", ["\r\n\r\n\r\n", "\n   \n", "\r\n\t"])
def test_empty_lines_at_the_end_are_nothing(path, end):
    assert texts(path, f"One\n\nTwo{end}") == ["One\n\nTwo"]


@pytest.mark.parametrize("box", ["200,0,64,32", "100,0,64,32", "0,0,0,32"])
def test_a_faulty_script_keeps_its_line_and_column_even_if_it_is_a_timeline(tmp_path, box):
    (tmp_path / "A.txt").write_text("Hi")
    script = f"// Lobby\nwindow W {{{box}}} run {{A.txt}} once\nwait W\n"
    draft = draft_from(tmp_path / "main.sh", script)
    assert (draft.remarks[0].row, draft.remarks[0].text[:19]) == (2, "Column 10: Window W")
    (playlist,) = draft.content.playlists
    findings = compile_one(draft.content, SIGN, playlist.id, NOW).findings
    assert [f.line for f in findings if f.text.startswith("Window")] == [2]
