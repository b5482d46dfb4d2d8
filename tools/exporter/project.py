"""What every export starts from, and how it is written."""

import uuid
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.guid
from ifcopenshell.api import aggregate, context, project, root, unit

Instance = ifcopenshell.entity_instance
Pair = tuple[float, float]

ALL = ("IFC2X3", "IFC4", "IFC4X3")
SI_PREFIXES = {"millimetre": "MILLI", "metre": None}


class Project:
    """A project with one building."""

    def __init__(self, schema: Any, name: str, building: str, length: str = "millimetre") -> None:
        self.schema: str = schema
        self.file = file = project.create_file(schema)
        self.is_ifc2x3 = schema == "IFC2X3"
        if self.is_ifc2x3:  # Only there must each object have an owner.
            company = file.create_entity("IfcOrganization", Name="IfcOpenShell")
            person = file.create_entity("IfcPerson", FamilyName="Script")
            file.create_entity("IfcPersonAndOrganization", person, company)
            file.create_entity("IfcApplication", company, ifcopenshell.version, "Script", "Script")
        top = root.create_entity(file, "IfcProject", name=name)
        if length in SI_PREFIXES:
            length_unit = unit.add_si_unit(file, "LENGTHUNIT", SI_PREFIXES[length])
        else:
            length_unit = unit.add_conversion_based_unit(file, length)
        unit.assign_unit(file, [length_unit, unit.add_si_unit(file, "PLANEANGLEUNIT")])
        model = context.add_context(file, "Model")
        self.body = context.add_context(file, "Model", "Body", "MODEL_VIEW", parent=model)
        self.building = root.create_entity(file, "IfcBuilding", name=building)
        aggregate.assign_object(file, [self.building], top)

    def point(self, *coordinates: float) -> Instance:
        return self.file.create_entity("IfcCartesianPoint", [float(it) for it in coordinates])

    def direction(self, ratios: tuple[float, ...] | None) -> Instance | None:
        return self.file.create_entity("IfcDirection", ratios) if ratios else None

    def write(self, path: Path) -> None:
        for instance in self.file.by_type("IfcRoot"):
            identity = uuid.uuid5(uuid.NAMESPACE_OID, f"{path.stem} {instance.id()}")
            instance.GlobalId = ifcopenshell.guid.compress(identity.hex)
        # IfcOpenShell builds these lists from sets, whose order changes from run to run.
        for relationship in self.file.by_type("IfcRelationship"):
            for name in ("RelatedElements", "RelatedObjects"):
                if related := getattr(relationship, name, None):
                    setattr(relationship, name, sorted(related, key=Instance.id))
        for history in self.file.by_type("IfcOwnerHistory"):
            history.CreationDate = history.LastModifiedDate = 1767225600
        self.file.header.file_name.name = path.name
        self.file.header.file_name.time_stamp = "2026-01-01T00:00:00"
        path.parent.mkdir(parents=True, exist_ok=True)
        self.file.write(path)
