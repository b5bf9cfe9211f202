import msgspec

from signstudio.files.project_file import FORMAT, load_project
from tests.support.examples import FIELDS_FILE, PROJECT_FILE
from tests.support.stored_fields import stored_fields, stored_types


def test_no_stored_field_or_default_changes_without_a_new_format():
    promised, stored = set(FIELDS_FILE.read_text().splitlines()), stored_fields()
    assert FIELDS_FILE.name == f"format-{FORMAT}.txt"
    assert sorted(promised - stored) == [], "Saved projects rely on these."
    assert sorted(stored - promised) == [], "See 'Changing the format' in docs/project-format.md."


def test_the_saved_example_uses_every_field():
    unused = {(cls, field.name) for cls, kind in stored_types().items() for field in kind.fields}
    waiting = [load_project(PROJECT_FILE)]
    while waiting:
        value = waiting.pop()
        if isinstance(value, tuple):
            waiting += value
        elif isinstance(value, msgspec.Struct):
            for field in msgspec.structs.fields(value):
                waiting.append(getattr(value, field.name))
                if waiting[-1] != field.default:
                    unused.discard((type(value), field.name))
    # Every object inherits the one field `style`.
    assert sorted(f"{cls.__name__}.{name}" for cls, name in unused if name != "style") == []
