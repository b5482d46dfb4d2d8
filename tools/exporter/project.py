"""What every export starts from, and how it is written."""

import math
import uuid
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.guid
import numpy
from ifcopenshell.api import aggregate, context, geometry, georeference, project, pset, root, unit
from ifcopenshell.util.unit import calculate_unit_scale

Instance = ifcopenshell.entity_instance
Pair = tuple[float, float]
Triple = tuple[float, float, float]

ALL = ("IFC2X3", "IFC4", "IFC4X3")
SI_PREFIXES = {"millimetre": "MILLI", "metre": None}


class Project:
    """A project with one building or site, whose class and name `place` gives."""

    def __init__(
        self, schema: Any, name: str, place: tuple[str, str], length: str = "millimetre"
    ) -> None:
        self.schema: str = schema
        self.file = file = project.create_file(schema)
        self.is_ifc2x3 = schema == "IFC2X3"
        if self.is_ifc2x3:  # Only there must each object have an owner.
            company = file.create_entity("IfcOrganization", Name="IfcOpenShell")
            person = file.create_entity("IfcPerson", FamilyName="Script")
            file.create_entity("IfcPersonAndOrganization", person, company)
            file.create_entity(
                "IfcApplication", company, ifcopenshell.version, "IfcOpenShell", "Script"
            )
        top = root.create_entity(file, "IfcProject", name=name)
        if length in SI_PREFIXES:
            length_unit = unit.add_si_unit(file, "LENGTHUNIT", SI_PREFIXES[length])
        else:
            length_unit = unit.add_conversion_based_unit(file, length)
        unit.assign_unit(file, [length_unit, unit.add_si_unit(file, "PLANEANGLEUNIT")])
        self.unit_in_millimetres: float = calculate_unit_scale(file) * 1000
        model = context.add_context(file, "Model")
        self.body = context.add_context(file, "Model", "Body", "MODEL_VIEW", parent=model)
        self.facility = root.create_entity(file, place[0], name=place[1])
        aggregate.assign_object(file, [self.facility], top)

    def point(self, *coordinates: float) -> Instance:
        return self.file.create_entity("IfcCartesianPoint", [float(it) for it in coordinates])

    def direction(self, ratios: tuple[float, ...] | None) -> Instance | None:
        return self.file.create_entity("IfcDirection", ratios) if ratios else None

    def length(self, millimetres: float) -> float:
        """In the project's unit."""
        return millimetres / self.unit_in_millimetres

    def position(self, *millimetres: float) -> Instance:
        return self.point(*map(self.length, millimetres))

    def place(self, product: Instance, at: Triple = (0, 0, 0), degrees: float = 0) -> None:
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        matrix = numpy.identity(4)
        matrix[:2, :2] = [[cos, -sin], [sin, cos]]
        matrix[:3, 3] = numpy.array(at) / 1000
        geometry.edit_object_placement(self.file, product, matrix)

    def add_properties(self, product: Instance, name: str, values: dict[str, Any]) -> None:
        pset.edit_pset(self.file, pset.add_pset(self.file, product, name), properties=values)

    def georeference(self, system: str, origin: Triple, degrees: float) -> None:
        """The origin is in metres on the map."""
        georeference.add_georeferencing(self.file, name=system)
        conversion = dict(
            zip(("Eastings", "Northings", "OrthogonalHeight"), map(float, origin), strict=True)
        ) | {
            "XAxisAbscissa": math.cos(math.radians(degrees)),
            "XAxisOrdinate": math.sin(math.radians(degrees)),
            "Scale": self.unit_in_millimetres / 1000,
        }
        metre = unit.add_si_unit(self.file, "LENGTHUNIT")
        georeference.edit_georeferencing(self.file, conversion, {"MapUnit": metre})

    def write(self, path: Path) -> None:
        for instance in self.file.by_type("IfcRoot"):
            identity = uuid.uuid5(uuid.NAMESPACE_OID, f"{path.stem} {instance.id()}")
            instance.GlobalId = ifcopenshell.guid.compress(identity.hex)
        # IfcOpenShell builds these lists from sets, whose order changes from run to run.
        ordered = self.file.by_type("IfcRelNests")
        for relationship in self.file.by_type("IfcRelationship"):
            for name in ("RelatedElements", "RelatedObjects"):
                related = getattr(relationship, name, None)
                if related and relationship not in ordered:
                    setattr(relationship, name, sorted(related, key=Instance.id))
        for history in self.file.by_type("IfcOwnerHistory"):
            history.CreationDate = history.LastModifiedDate = 1767225600
        self.file.header.file_name.name = path.name
        self.file.header.file_name.time_stamp = "2026-01-01T00:00:00"
        path.parent.mkdir(parents=True, exist_ok=True)
        self.file.write(path)

    def write_reference(self, folder: Path, task: str) -> None:
        """The extension keeps `ifclint test` from taking it for a case of the corpus."""
        header = self.file.header.file_name
        header.originating_system = "ifclint - Reference models - 1"
        header.author = header.organization = ("ifclint",)
        path = folder / f"{task}.ifc"
        self.write(path)
        path.replace(folder / f"{task}.{self.file.schema_identifier}.spf")
