- define: own_material(object)
  value: first(referrers(object, IfcRelAssociatesMaterial.RelatedObjects).RelatingMaterial)

# Both count, since a program may read either.
- define: material_sets(element)
  value: present([own_material(element), own_material(element_type(element))])

- define: total_thickness(set as IfcMaterialLayerSet)
  value: metres(sum(set.MaterialLayers.LayerThickness))

- id: agreement.layers
  title: Layers add up to the thickness of the body
  for: IfcElement
  when: not is_empty(solid_pieces(self))
  each: set in (material_sets(self) as IfcMaterialLayerSetUsage).ForLayerSet + (material_sets(self) as IfcMaterialLayerSet)
  require: has_thickness(self, total_thickness(set))
  message: "those of {self} add up to {millimetres(total_thickness(set)):plain} mm"
  help: Export the layers that the element is made of.
  examples:
    pass: ["@shapes; IfcRelAssociatesMaterial(RelatedObjects=(IfcWall(Representation=#1)), RelatingMaterial=IfcMaterialLayerSet((IfcMaterialLayer($, 0.2))))"]
    fail: ["@shapes; IfcRelAssociatesMaterial(RelatedObjects=(IfcWall(Representation=#1)), RelatingMaterial=IfcMaterialLayerSet((IfcMaterialLayer($, 3))))"]

- id: agreement.layer-usage
  title: Layers lie where the body is
  for: IfcElement
  when: own_material(self) is IfcMaterialLayerSetUsage and not is_empty(solid_pieces(self))
  let:
    usage: own_material(self) as IfcMaterialLayerSetUsage
    start: metres(usage.OffsetFromReferenceLine)
    end: start + total_thickness(usage.ForLayerSet) * (if usage.DirectionSense == .POSITIVE. then 1 else -1)
    layers: "[min(start, end), max(start, end)]"
    frame: placement()
    axis: first(shapes(self, 'Axis').Items as IfcCurve)
    line: trace(self, axis) ?? [frame.origin, [frame.origin[n] + frame.x[n] for n in [1, 2, 3]]]
    across: if usage.LayerSetDirection == .AXIS1. then frame.x else frame.z
    body: >-
      if usage.LayerSetDirection == .AXIS2. then span([reach_beside(piece, line) for piece in solid_pieces(self)])
      else [level - dot(frame.origin, across) for level in reach_of(self, across)]
    # The layers of a slab may also be measured from the plane that its body is extruded from.
    starts_at_a_face: >-
      usage.LayerSetDirection == .AXIS3. and self is not IfcWall
      and any(shape.RepresentationType in ['SweptSolid', 'Clipping', 'MappedRepresentation'] for shape in shapes(self, 'Body'))
      and any(is_near(level, 0, 0.0001) for level in layers)
  require: are_near(body, layers, 0.001) or starts_at_a_face
  message: >-
    those of {self} lie from {millimetres(layers[1]):plain} to {millimetres(layers[2]):plain} mm along {usage.LayerSetDirection},
    and its body from {millimetres(body[1]):plain} to {millimetres(body[2]):plain} mm
  help: Give the usage the offset and the sense that the body has.
  examples:
    pass:
      - >-
        @shapes; IfcRelAssociatesMaterial(RelatedObjects=(IfcWall(Representation=#1)),
          RelatingMaterial=IfcMaterialLayerSetUsage(IfcMaterialLayerSet((IfcMaterialLayer($, 0.2))), .AXIS2., .NEGATIVE., 0.1))
    fail:
      - >-
        @shapes; IfcRelAssociatesMaterial(RelatedObjects=(IfcWall(Representation=#1)),
          RelatingMaterial=IfcMaterialLayerSetUsage(IfcMaterialLayerSet((IfcMaterialLayer($, 0.2))), .AXIS2., .POSITIVE., 0.1))

- id: agreement.material-profile
  title: A material's profile is the section of the body
  schemas: [IFC4, IFC4X3_ADD2]
  for: IfcElement
  when: exists(extent())
  each: set in (material_sets(self) as IfcMaterialProfileSetUsage).ForProfileSet + (material_sets(self) as IfcMaterialProfileSet)
  let:
    profile: set.CompositeProfile ?? set.MaterialProfiles[1].Profile
    stated: section(profile)
    axes: gross_solid().axes
    is_swept: any(same_value(profile, solid.SweptArea) for solid in shapes(self, 'Body').Items as IfcSweptAreaSolid)
    # A body with chords of 30° has 4.5% less area.
    fits: >-
      any(is_near(axes[along].view / stated.area, 0.98, 0.03)
          and are_near([axes[n].size for n in [1, 2, 3] if n != along], [min(stated.size), max(stated.size)], 0.001)
          for along in [1, 2, 3])
  require: is_swept or fits
  message: "{profile} is not that of {self}"
  help: Export the same profile for the material and the body.
  examples:
    pass:
      - >-
        @shapes; IfcRelAssociatesMaterial(RelatedObjects=(IfcColumn(Representation=#2)), RelatingMaterial=IfcMaterialProfileSet(
          MaterialProfiles=(IfcMaterialProfile(Profile=IfcRectangleProfileDef(.AREA., XDim=0.2, YDim=1)))))
    fail:
      - >-
        @shapes; IfcRelAssociatesMaterial(RelatedObjects=(IfcColumn(Representation=#2)), RelatingMaterial=IfcMaterialProfileSet(
          MaterialProfiles=(IfcMaterialProfile(Profile=IfcRectangleProfileDef(.AREA., XDim=200, YDim=1000)))))

- id: agreement.constituents
  title: The fractions of constituents add up to no more than the whole
  schemas: [IFC4, IFC4X3_ADD2]
  for: IfcMaterialConstituentSet
  let:
    total: sum(MaterialConstituents.Fraction) ?? 0
  require: total <= 1.001
  message: "they add up to {total:plain}"
  help: Give each constituent its share of the volume.
  examples:
    pass: ["IfcMaterialConstituentSet(MaterialConstituents=(IfcMaterialConstituent(Fraction=0.5)))"]
    fail: ["IfcMaterialConstituentSet(MaterialConstituents=(IfcMaterialConstituent(Fraction=0.5), IfcMaterialConstituent(Fraction=0.6)))"]
