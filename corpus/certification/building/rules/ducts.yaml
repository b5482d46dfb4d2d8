- define: ports_of(element)
  value: >-
    (referrers(element, IfcRelNests.RelatingObject).RelatedObjects
     + referrers(element, IfcRelConnectsPortToElement.RelatedElement).RelatingPort) as IfcDistributionPort

- define: partners(port)
  value: >-
    referrers(port, IfcRelConnectsPorts.RelatingPort).RelatedPort + referrers(port, IfcRelConnectsPorts.RelatedPort).RelatingPort

- define: duct_run
  value: instances(IfcFlowSegment) + instances(IfcFlowFitting)

# Where the air enters and leaves each element.
- define: ends_of(element)
  value: >-
    if element is IfcFlowFitting then [[3, 0, 2.5], [3.4, 0.4, 2.5]]
    else if extent(element).min[1] < 1 then [[0, 0, 2.5], [3, 0, 2.5]]
    else [[3.4, 0.4, 2.5], [3.4, 3, 2.5]]

- id: building.duct-classes
  title: The ducts are IfcDuctSegment and the bend an IfcDuctFitting; in IFC2X3 their types say so
  for: [IfcFlowSegment, IfcFlowFitting]
  require: self is IfcDuctSegment | IfcDuctFitting or schema == 'IFC2X3' and element_type() is IfcDuctSegmentType | IfcDuctFittingType
  message: "{self} is not"
  help: Export them as parts of a duct.

- id: building.ports
  title: Each port is at the middle of an end, as a sink where the air enters and a source where it leaves
  for: [IfcFlowSegment, IfcFlowFitting]
  each: port in ports_of(self)
  let:
    ends: ends_of(self)
  require: >-
    lies_at(location(port), ends[1]) and port.FlowDirection == .SINK.
    or lies_at(location(port), ends[2]) and port.FlowDirection == .SOURCE.
  message: "{port} of {self} is at ({join(location(port), ', ')}) m, with the direction {port.FlowDirection ?? 'unset'}"
  help: Export the ports of each element with their places and directions of flow.

- id: building.connections
  title: The bend is connected to each duct through ports, and no end has two ports
  for: model
  checks:
    - each: duct in instances(IfcFlowSegment)
      require: any(other in ports_of(bend) for bend in instances(IfcFlowFitting) for port in ports_of(duct) for other in partners(port))
      message: "{duct} is not connected to the bend"
    - each: element in duct_run
      require: is_empty(duplicates(ports_of(element).FlowDirection))
      message: "{element} has two ports at one end"
  help: Export the connections between the elements.

- id: building.system
  title: All three belong to the system "Supply air"
  for: [IfcFlowSegment, IfcFlowFitting]
  require: any(holds(system.Name, 'Supply air') for system in groups() as IfcSystem)
  message: "{self} is in {if is_empty(groups()) then 'no system' else groups()}"
  help: Export the system with its name and its elements.

- id: building.medium
  title: The system and the ports are not declared to be for anything but air
  schemas: [IFC4, IFC4X3_ADD2]
  for: [IfcDistributionSystem, IfcDistributionPort]
  let:
    kinds: present([PredefinedType, (self as IfcDistributionPort).SystemType])
  require: all(kind in ['DUCT', 'VENTILATION', 'AIRCONDITIONING', 'USERDEFINED', 'NOTDEFINED'] for kind in kinds)
  message: "{self} is declared as {kinds}"
  help: Export the kind of system that the ducts are in.
