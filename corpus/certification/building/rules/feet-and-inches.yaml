- id: building.imperial-length
  title: The unit of length is the foot or the inch
  for: IfcProject
  let:
    unit: project_unit('LENGTHUNIT')
    size: unit_scale(unit)
  require: (unit is IfcConversionBasedUnit and any(abs(size / wanted - 1) < 1e-7 for wanted in [0.3048, 0.0254])) ?? false
  message: "it is {size:plain} m long"
  help: Export in the project's imperial units.
