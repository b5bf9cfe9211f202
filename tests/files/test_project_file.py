import errno
import json
import os
import struct
import sys
import tracemalloc
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.files.project_file import ProjectFileError, load_project, save_project
from signstudio.files.sample import new_project
from signstudio.model.inline import DoubleLine, Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Attachment
from signstudio.model.style import Style
from tests.support.examples import PROJECT_FILE, full_project
from tests.support.importing import damaged

posix = pytest.mark.skipif(sys.platform == "win32", reason="Needs modes and symbolic links")
SIGNS = [{"id": "s", "name": "Lobby"}]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "lobby.signproj"


def write_zip(path, parts, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method, compresslevel=1) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)


def index(format=1, attachments=(), **project):
    project = {"signs": SIGNS, **project}
    fields = {"application": "SignStudio", "format": format, "project": project}
    return json.dumps({**fields, "attachments": attachments})


def holding(*content):
    return new_project().but(messages=(Message("m", pages=(Page((Area(content),)),)),), rules=())


def refusal(path):
    before = path.read_bytes()
    with pytest.raises(ProjectFileError) as caught:
        load_project(path)
    assert path.read_bytes() == before
    assert path.name in str(caught.value)
    return str(caught.value)


def test_the_saved_example_of_format_1_still_opens_the_same():
    assert load_project(PROJECT_FILE) == full_project()


def test_everything_survives_a_save_and_the_same_project_gives_the_same_bytes(path):
    save_project(full_project(), path)
    first = path.read_bytes()
    save_project(load_project(path), path)
    assert load_project(path) == full_project()
    assert path.read_bytes() == first
    assert list(path.parent.iterdir()) == [path]


def test_the_file_is_readable_json_beside_its_attachments(path):
    save_project(full_project(), path)
    with zipfile.ZipFile(path) as archive:
        assert archive.read("attachments/dot.gif").startswith(b"GIF")
        text = archive.read("project.json").decode()
    assert text.startswith('{\n  "application": "SignStudio",\n  "format": 1,\n')
    assert "Café ^C $5 😀" in text


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"Message,Days\n", "not a SignStudio project"),
        (PROJECT_FILE.read_bytes()[:-40], "damaged: its end is missing"),
        (PROJECT_FILE.read_bytes().replace(b"GIF87a", b"GIF87b"), "fails its checksum"),
    ],
    ids=["empty", "foreign", "cut", "changed"],
)
def test_a_file_that_is_no_sound_zip_is_refused_with_the_cause(path, content, cause):
    path.write_bytes(content)
    assert cause in refusal(path)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"name": "another program"}', "not a SignStudio project"),
        (index(format=2, holograms=[]), "newer SignStudio (format 2"),
        (index()[:-5], "project.json is not valid"),
        (index(messages=[{"id": 5}]), "$.project.messages[0].id"),
        (index(messages=[{"id": "a", "colour": "red"}]), "unknown field `colour`"),
        (index(signs=[]), "it has no sign"),
        (index(signs=[{**SIGNS[0], "width": 4096}]), "limit of 8x8 to 2048x256"),
        (index(signs=[{**SIGNS[0], "family": "neon"}]), 'family "neon"'),
        (index(signs=SIGNS * 2), 'two signs have the id "s"'),
        (index(messages=[{"id": "a"}], playlists=[{"id": "a", "name": ""}]), 'the id "a"'),
        (index(rules=[{"id": "r", "plays": "gone"}]), 'a rule plays "gone"'),
        (
            index(playlists=[{"id": "p", "name": "P", "tracks": [{"clips": [{"message": "x"}]}]}]),
            'the playlist "P" plays "x"',
        ),
        (index(attachments=["logo.png"]), "'logo.png' is missing"),
        (index(messages=[{}] * 10_001), "10,001 messages, and the limit is 10,000"),
        (index(rules=[{}] * 10_001), "10,001 rules, and the limit is 10,000"),
        (index(playlists=[{"id": "p", "name": "P", "script": "/" * 65_537}]), "limit of 64 KB"),
        ('{"application": "SignStudio", "x": ' + "[" * 100_000, "nests deeper than the limit"),
        (index(values=[0]).replace("[0]", "[" + "0," * 5_000_000 + "0]"), "5,000,000 values"),
    ],
    ids=lambda value: value[:30],
)
def test_a_project_that_is_not_valid_is_refused_with_the_cause(path, text, cause):
    write_zip(path, {"project.json": text})
    assert cause in refusal(path)


def test_a_zip_of_something_else_is_foreign(path):
    write_zip(path, {"word/document.xml": "<w/>"})
    assert "not a SignStudio project" in refusal(path)


def test_a_missing_file_and_a_folder_are_named(path):
    with pytest.raises(ProjectFileError, match="does not exist"):
        load_project(path)
    with pytest.raises(ProjectFileError, match=r"is a folder|could not be opened"):
        load_project(path.parent)


def test_json_that_notepad_saved_with_a_mark_opens(path):
    write_zip(path, {"project.json": index().encode("utf-8-sig")})
    assert load_project(path).signs[0].name == "Lobby"


def with_declared_size(path, size):
    data = bytearray(path.read_bytes())
    struct.pack_into("<I", data, data.rindex(b"PK\x01\x02") + 24, size)
    path.write_bytes(data)


def test_a_zip_that_declares_too_much_is_refused_unread(path):
    write_zip(path, {"project.json": index()})
    with_declared_size(path, 201 * 2**20)
    assert "limit of 200 MB" in refusal(path)


def test_a_zip_that_hides_its_size_is_not_unpacked_past_what_it_declares(path):
    write_zip(path, {"project.json": b" " * 40_000_000})
    with_declared_size(path, 100)
    tracemalloc.start()
    try:
        assert "damaged" in refusal(path)
        assert tracemalloc.get_traced_memory()[1] < 10_000_000
    finally:
        tracemalloc.stop()


def test_packing_that_cannot_be_bounded_is_refused(path):
    write_zip(path, {"project.json": index()}, zipfile.ZIP_BZIP2)
    assert "packed again" in refusal(path)


def test_a_zip_with_an_endless_list_of_parts_is_refused(path):
    write_zip(path, {f"{number:060000}": "" for number in range(80)})
    assert "more parts" in refusal(path)


def test_names_in_the_zip_never_become_paths(path):
    name = "../../escaped.png"
    write_zip(path, {"project.json": index(attachments=[name]), f"attachments/{name}": "x"})
    assert "not a name for an attachment" in refusal(path)
    write_zip(path, {"project.json": index(), "../escaped.png": "x"})
    assert load_project(path).attachments == ()
    assert list(path.parent.iterdir()) == [path]
    assert not (path.parent.parent / "escaped.png").exists()


def nested(depth):
    return DoubleLine(top=(nested(depth - 1),)) if depth else Run("x")


@pytest.mark.parametrize(
    ("project", "cause"),
    [
        (holding(Run("x" * 65_537)), "longer than the limit of 64 KB"),
        (holding(Run("x" * 5_000_000)), "longer than the limit of 64 KB"),
        (holding(nested(21)), "nests deeper than the limit of 20"),
        (holding(Run("x", style=Style(color="#ff0000"))), "not valid"),
        (holding(Run("\ud800")), "not valid"),
        (holding().but(attachments=(Attachment("a/b.png", b""),)), "not a name"),
        (new_project().but(messages=()), "not in the project"),
    ],
)
def test_a_project_that_would_not_open_again_is_not_saved(path, project, cause):
    path.write_bytes(b"old")
    with pytest.raises(ProjectFileError, match=cause):
        save_project(project, path)
    assert path.read_bytes() == b"old"


def test_a_project_right_at_the_limits_is_saved(path):
    for project in (holding(Run("x" * 65_536)), holding(nested(20))):
        save_project(project, path)
        assert load_project(path) == project


@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_full_disk_leaves_the_old_file_whole_and_no_litter(path, monkeypatch, step):
    def full(*arguments, **options):
        raise OSError(errno.ENOSPC, "No space left on device")

    path.write_bytes(b"old")
    monkeypatch.setattr(os, step, full)
    with pytest.raises(ProjectFileError, match="The disk is full"):
        save_project(new_project(), path)
    assert path.read_bytes() == b"old"
    assert list(path.parent.iterdir()) == [path]


def test_a_read_only_file_is_not_replaced(path, monkeypatch):
    path.write_bytes(b"old")
    # Root may write to anything, so the mode alone would not show it.
    monkeypatch.setattr(os, "access", lambda *arguments: False)
    with pytest.raises(ProjectFileError, match="read-only"):
        save_project(new_project(), path)
    assert path.read_bytes() == b"old"


def test_a_vanished_folder_is_named(tmp_path):
    with pytest.raises(ProjectFileError, match="folder does not exist"):
        save_project(new_project(), tmp_path / "share" / "lobby.signproj")


@posix
def test_saving_follows_a_link_and_keeps_the_permissions(path):
    link = path.with_name("link.signproj")
    path.write_bytes(b"old")
    path.chmod(0o660)
    link.symlink_to(path.name)
    save_project(full_project(), link)
    assert link.is_symlink()
    assert load_project(path) == full_project()
    assert path.stat().st_mode & 0o777 == 0o660


@posix
def test_a_pipe_is_neither_waited_for_nor_replaced(path):
    os.mkfifo(path)
    with pytest.raises(ProjectFileError, match="not an ordinary file"):
        load_project(path)
    with pytest.raises(ProjectFileError, match="not an ordinary file"):
        save_project(new_project(), path)


@given(data=damaged(PROJECT_FILE.read_bytes(), [b"\xff\xff\xff\xff", b"PK\x05\x06"]))
def test_a_damaged_zip_gives_only_a_typed_error(path, data):
    path.write_bytes(data)
    with suppress(ProjectFileError):
        assert load_project(path) == full_project()


def places(value):
    keys = value if isinstance(value, dict) else range(len(value))
    for key in keys:
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places(value[key])


ODD_VALUES = [None, True, -1, 10**30, 1.5, "", "(((", "\0", "#/0", [], [[]], {}, {"type": "x"}]


@given(data=st.data())
def test_damaged_json_gives_only_a_typed_error_or_a_project_that_saves(path, data):
    with zipfile.ZipFile(PROJECT_FILE) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    document = json.loads(parts["project.json"])
    spots = list(places(document))
    holder, key = spots[data.draw(st.integers(0, len(spots) - 1))]
    holder[key] = data.draw(st.sampled_from(ODD_VALUES))
    write_zip(path, parts | {"project.json": json.dumps(document)})
    try:
        project = load_project(path)
    except ProjectFileError:
        return
    save_project(project, path)
    assert load_project(path) == project
