# The contexts that shapes belong to.

- define: context_holders
  value: if schema == 'IFC2X3' then instances(IfcProject) else instances(IfcContext)

- id: GEM051
  version: 2
  title: A project has geometric contexts of a standard type
  logic: express
  for: model
  when: not is_empty(context_holders)
  mended_by: exporter
  why: >-
    The geometric context gives the coordinate system, north and the precision, and its type tells
    the 3D model from plan drawings. Without it, programs have to guess.
  checks:
    - require: not is_empty(context_holders.RepresentationContexts)
      at: context_holders[1]
      picks_by_position: true
      headline: The project has no context for its shapes
      message: "{context_holders[1]} has no representation context"
      labels:
        context_holders[1].RepresentationContexts: needs a geometric context
      help: The exporter must list an IfcGeometricRepresentationContext of the type "Model" here.
    - each: context in distinct(context_holders.RepresentationContexts)
      require: context is IfcGeometricRepresentationContext
      at: context
      headline: The project has a context that is not geometric
      message: the project's context {context} is not geometric
      labels:
        context: has no coordinate system
      help: The exporter must write it as an IfcGeometricRepresentationContext.
    - each: context in distinct(context_holders.RepresentationContexts)
      require: (context.ContextType ?? '') in ['Model', 'Plan', 'NotDefined']
      at: context
      headline: Contexts for shapes have unusual types
      message: the type of {context} is {context.ContextType:quoted}
      labels:
        context.ContextType: not a standard type
      help: The exporter must write "Model" for 3D shapes, "Plan" for 2D drawings, or else "NotDefined".
  examples:
    pass: ["IfcProject(RepresentationContexts=(IfcGeometricRepresentationContext(ContextType='Model')))"]
    fail:
      - { schemas: [IFC4, IFC4X3_ADD2], data: IfcProject(Name='Depot') }
      - IfcProject(RepresentationContexts=(IfcRepresentationContext(ContextType='Model')))
      - IfcProject(RepresentationContexts=(IfcGeometricRepresentationContext(ContextType='Design')))

- id: GEM052
  version: 2
  title: A geometric context has subcontexts with standard identifiers
  schemas: [IFC4, IFC4X3_ADD2]
  mended_by: exporter
  why: >-
    Programs load bodies, axes and footprints by subcontext. Shapes outside a subcontext that they
    know are drawn on top of each other, or not at all.
  logic: express
  checks:
    - for: exactly IfcGeometricRepresentationContext
      require: not is_empty(HasSubContexts)
      headline: Contexts for shapes have no subcontext
      message: "{self} has no subcontext"
      labels:
        self: no subcontext names this as its parent
      help: The exporter must add a subcontext for each kind of shape, such as "Body", or leave out an unused context.
    - for: IfcGeometricRepresentationSubContext
      let:
        name: ContextIdentifier ?? ''
        known: known_shape_identifiers[schema]
      require: name in known
      headline: Subcontexts have unusual identifiers
      message: the identifier of {self} is {ContextIdentifier:quoted}
      labels:
        ContextIdentifier: not a standard identifier
      help: The exporter must write a standard name, such as {slice(likely_shape_names(name, known), 1, 4):or}.
  examples:
    pass:
      - IfcGeometricRepresentationSubContext(ContextIdentifier='Body', ParentContext=IfcGeometricRepresentationContext())
    fail:
      - IfcGeometricRepresentationContext()
      - IfcGeometricRepresentationSubContext(ContextIdentifier='Bodies', ParentContext=IfcGeometricRepresentationContext())
      - IfcGeometricRepresentationSubContext(ParentContext=IfcGeometricRepresentationContext())
