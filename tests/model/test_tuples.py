import pytest

from signstudio.model.tuples import moved, spliced


def test_splicing():
    assert spliced(tuple("abc"), 1, 2, "X", "Y") == tuple("aXYc")


@pytest.mark.parametrize(
    ("source", "target", "after"), [(0, 2, "bca"), (2, 0, "cab"), (1, 1, "abc")]
)
def test_moving(source, target, after):
    assert moved(tuple("abc"), source, target) == tuple(after)
