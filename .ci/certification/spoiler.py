"""Spoils a model in every small way: one value changed, or one link lost."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy
from ifcopenshell.util.attribute import get_enum_items
from ifcopenshell.util.placement import get_axis2placement

# IfcOpenShell's methods for these have no types.
Instance = Any
Model = Any

# In metres.
SAME_PLACE = 1e-4
# Only the box of a door or window is graded. The other two count through their host or alignment.
NOT_MESHED = ("IfcDoor", "IfcWindow", "IfcOpeningElement", "IfcAlignmentSegment")


@dataclass(frozen=True)
class Spoilt:
    """`attribute` is empty where the instance is lost."""

    instance: Instance
    attribute: str
    text: str

    def __str__(self) -> str:
        return f"#{self.instance.id()} {self.instance.is_a()}.{self.attribute or 'lost'}"


def edits(model: Model) -> Iterator[Spoilt]:
    """Of the first, a middle and the last instance of each class."""
    for kind in sorted({instance.is_a() for instance in model}):
        instances = sorted(model.by_type(kind, include_subtypes=False), key=lambda it: it.id())
        for place in sorted({0, len(instances) // 2, len(instances) - 1}):
            yield from edits_of(model, instances[place])


def edits_of(model: Model, instance: Instance) -> Iterator[Spoilt]:
    if instance.is_a("IfcRelationship"):
        yield Spoilt(instance, "", re.sub(f"(?m)^#{instance.id()}=.*\n", "", model.to_string()))
    declaration = instance.declaration
    attributes = zip(declaration.all_attributes(), declaration.derived(), strict=True)
    for attribute, is_derived in attributes:
        name = attribute.name()
        if is_derived:
            continue
        old = getattr(instance, name)
        for new in others(model, old, attribute):
            setattr(instance, name, new)
            yield Spoilt(instance, name, model.to_string())
            setattr(instance, name, old)


def is_instance(value: object) -> bool:
    return isinstance(value, ifcopenshell.entity_instance)


def others(model: Model, value: Any, attribute: Any) -> list[Any]:
    if str(attribute.type_of_attribute()).startswith("<enumeration"):
        return [item for item in get_enum_items(attribute) if item != value][:1]
    if is_instance(value) and value.id():
        peers = [peer for peer in model.by_type(value.is_a()) if peer != value]
        return [*peers[-1:], *([None] if attribute.optional() else [])]
    if is_instance(value):
        return [model.create_entity(value.is_a(), other(value.wrappedValue))]
    if isinstance(value, tuple) and is_instance(value[0]):
        return [value[:-1]] if len(value) > 1 else []
    return [] if value is None else [other(value)]


def other(value: Any) -> Any:
    match value:
        case bool():
            return not value
        case "UNKNOWN":
            return True
        case int():
            return value + 1
        case float():
            return value / 2 if abs(value) > 1e-6 else 5.0
        case tuple():
            return (other(value[0]), *value[1:])
    return f"{value}x"


def shapes(text: str) -> dict[int, Any]:
    """The vertices of each product by IfcOpenShell's own engine, and the points that place them.
    A shape that the engine cannot build is left out."""
    engine: Any = ifcopenshell.geom
    settings = engine.settings()
    settings.set("use-world-coords", True)
    settings.set("dimensionality", 2)
    model: Model = ifcopenshell.file.from_string(text)
    found = {}
    for product in model.by_type("IfcProduct"):
        if product.is_a() not in NOT_MESHED and product.Representation:
            for shape in product.Representation.Representations:
                with suppress(RuntimeError):
                    mesh = engine.create_shape(settings, product, shape)
                    found[shape.id()] = numpy.reshape(mesh.geometry.verts, (-1, 3))
    for context in model.by_type("IfcGeometricRepresentationContext", include_subtypes=False):
        found[context.id()] = get_axis2placement(context.WorldCoordinateSystem).T
    if model.schema == "IFC4X3":
        for segment in model.by_type("IfcAlignmentHorizontalSegment"):
            found[segment.id()] = numpy.array([segment.StartPoint.Coordinates[:2]])
    return found


def has_same_shapes(text: str, before: dict[int, Any]) -> bool:
    def are_same(one: Any, other: Any) -> bool:
        distances = numpy.linalg.norm(one[:, None] - other[None], axis=2)
        return bool(max(distances.min(0).max(), distances.min(1).max()) < SAME_PLACE)

    after = shapes(text)
    return after.keys() == before.keys() and all(are_same(before[n], after[n]) for n in before)
