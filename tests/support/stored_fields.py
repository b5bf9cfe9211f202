"""What a project file can store, as lines of text that a change to the model would alter."""

import msgspec
from msgspec import inspect

from signstudio.model.project import Project

_BOUNDS = ("ge", "gt", "le", "lt", "min_length", "max_length", "pattern", "tz")


def stored_types():
    found = {}

    def visit(kind):
        if isinstance(kind, inspect.StructType) and kind.cls not in found:
            found[kind.cls] = kind
            for field in kind.fields:
                visit(field.type)
        for inner in (*getattr(kind, "types", ()), getattr(kind, "item_type", None)):
            if inner is not None:
                visit(inner)

    visit(inspect.type_info(Project))
    return found


def stored_fields():
    """A line for each field's default, and one for each kind of value that it takes."""
    lines = set()
    for kind in stored_types().values():
        for field in kind.fields:
            name = f"{_name(kind)}.{field.encode_name}"
            default = "required" if field.required else msgspec.json.encode(field.default).decode()
            lines.add(f"{name} = {default}")
            lines.update(f"{name}: {form}" for form in _forms(field.type))
    return lines


def _name(kind):
    return kind.cls.__name__ + (f"({kind.tag_field}={kind.tag})" if kind.tag else "")


def _forms(kind):
    match kind:
        case inspect.UnionType():
            return [form for inner in kind.types for form in _forms(inner)]
        case inspect.StructType():
            return [_name(kind)]
        case inspect.EnumType():
            return [repr(member.value) for member in kind.cls]
        case inspect.LiteralType():
            return list(map(repr, kind.values))
        case inspect.VarTupleType():
            return [f"list{_bounds(kind)} of {form}" for form in _forms(kind.item_type)]
    return [type(kind).__name__.removesuffix("Type").lower() + _bounds(kind)]


def _bounds(kind):
    values = {name: getattr(kind, name, None) for name in _BOUNDS}
    return "".join(f" {name}={value}" for name, value in values.items() if value is not None)
