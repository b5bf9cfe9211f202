import pytest

from signstudio.signs.mcs.names import content_name, is_ours, store, value_file


def test_a_name_follows_from_the_content_and_never_changes_between_versions():
    assert content_name(b"Hello", "txt") == "zq1d5s4o.txt"
    assert content_name(b"Hello!", "txt") != content_name(b"Hello", "txt")


@pytest.mark.parametrize("extension", ["txt", "sh", "bmp", "png", "gif"])
def test_our_names_are_recognised(extension):
    assert is_ours(content_name(b"", extension))


@pytest.mark.parametrize(
    "name", ["A.txt", "autorun.sh", "quarter1.txt", "ZQABCDEF.txt", "zqabcde.txt", "zqabcdef.ini"]
)
def test_other_names_are_not(name):
    assert not is_ours(name)


@pytest.mark.parametrize("name", ["X", "Temp", "desk_12", "~!@#%&_", "Contact"])
def test_a_value_keeps_a_name_that_is_a_label(name):
    assert value_file(name) == f"{name}.var"


@pytest.mark.parametrize(
    "name", ["", "Free desks", "ninechars", "__t0a", "é", "a$b", "X\n", "AUX", "con", "Com1"]
)
def test_any_other_value_gets_a_label(name):
    label, extension = value_file(name).split(".")
    assert (len(label), label.isalnum(), extension) == (8, True, "var")
    # Its content changes under the same name, so it must never pass for a file that cannot.
    assert not is_ours(value_file(name))


def test_other_bytes_under_the_same_name_are_not_overwritten():
    taken = content_name(b"new", "txt")
    files = {taken: b"old"}
    name = store(files, b"new", "txt")
    assert is_ours(name)
    assert files == {taken: b"old", name: b"new"}
    assert store(files, b"new", "txt") == name
