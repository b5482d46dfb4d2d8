- define: outermost_assembly(part)
  value: if whole(part) is IfcElementAssembly then outermost_assembly(whole(part)) else part

- id: building.one-assembly
  title: All three are in the same assembly
  for: IfcBeam
  require: all(outermost_assembly(column) == outermost_assembly(self) for column in instances(IfcColumn))
  message: a column is not in the assembly of the beam
  help: Aggregate the columns and the beam in one assembly.
