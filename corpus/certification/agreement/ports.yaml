- define: port_owner(port)
  value: >-
    first(referrers(port, IfcRelNests.RelatedObjects).RelatingObject
          + referrers(port, IfcRelConnectsPortToElement.RelatingPort).RelatedElement) as IfcElement

- id: agreement.port
  title: A port lies at the element that it belongs to
  for: IfcPort
  let:
    box: extent(port_owner(self))
  checks:
    - require: exists(port_owner(self))
      message: "{self} belongs to none"
    - when: exists(box)
      require: all(box.min[n] - 0.001 <= location()[n] <= box.max[n] + 0.001 for n in [1, 2, 3])
      message: "{self} lies outside {port_owner(self)}"
  help: Relate each port to its element, and place it where the flow enters or leaves.
  examples:
    pass: ["@shapes; IfcRelConnectsPortToElement(RelatingPort=IfcDistributionPort(ObjectPlacement=#11), RelatedElement=IfcFlowSegment(Representation=#1))"]
    fail:
      - IfcDistributionPort()
      - "@shapes; IfcRelConnectsPortToElement(RelatingPort=IfcDistributionPort(ObjectPlacement=#11), RelatedElement=IfcFlowSegment(Representation=#2))"

- id: agreement.connection
  title: Connected ports are in one place, and are not both sources or both sinks
  for: IfcRelConnectsPorts
  let:
    directions: ([RelatingPort, RelatedPort] as IfcDistributionPort).FlowDirection
  checks:
    - require: distance(location(RelatingPort), location(RelatedPort)) <= 0.001
      message: "{RelatingPort} lies apart from {RelatedPort}"
    - require: all(count(it for it in directions if it == direction) < 2 for direction in [.SOURCE., .SINK.])
      message: "{RelatingPort} and {RelatedPort} have the same direction of flow"
  help: Connect the outlet of one element to the inlet of the next.
  examples:
    pass: ["IfcRelConnectsPorts(RelatingPort=IfcDistributionPort(FlowDirection=.SOURCE.), RelatedPort=IfcDistributionPort(FlowDirection=.SINK.))"]
    fail:
      - "@shapes; IfcRelConnectsPorts(RelatingPort=IfcDistributionPort(ObjectPlacement=#11), RelatedPort=IfcDistributionPort())"
      - IfcRelConnectsPorts(RelatingPort=IfcDistributionPort(FlowDirection=.SINK.), RelatedPort=IfcDistributionPort(FlowDirection=.SINK.))
