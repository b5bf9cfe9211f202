import ast
from pathlib import Path

import signstudio
from signstudio.signs.families import FAMILIES

PACKAGE = Path(signstudio.__file__).parent


def test_only_the_signs_package_names_a_family():
    named = [
        (path.relative_to(PACKAGE).as_posix(), node.value)
        for path in PACKAGE.rglob("*.py")
        if not path.is_relative_to(PACKAGE / "signs")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Constant) and node.value in tuple(FAMILIES)
    ]
    # A new sign's family, and a kind of colour that shares a family's name.
    assert sorted(named) == [("model/sign.py", "mcs"), ("model/sign.py", "tricolor")]
