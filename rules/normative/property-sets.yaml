# The tables are made by tools/import_tables.py, which describes their rows.
- { table: standard_property_sets, standard: property-sets }
- { table: standard_quantity_sets, standard: quantity-sets }

# The prefix that all names share is left out, or it would make distant names look near.
- define: nearest_key(name, table, prefix)
  cache: true
  let:
    near: nearest(replace(name, prefix, ''), [replace(key, prefix, '') for key in keys(table)])
  value: prefix + near

- define: nearest_or_all(name, choices)
  cache: true
  let:
    near: nearest(name, choices)
  value: if exists(near) then [near] else choices

- define: owners_of_set(set as IfcPropertySetDefinition)
  value: >-
    referrers(set, IfcRelDefinesByProperties.RelatingPropertyDefinition).RelatedObjects
    + set.DefinesType

# A set for IfcDoor also suits IfcDoorType and IfcDoorStyle.
- define: is_set_target(owner, entity)
  value: >-
    is_a(owner, entity)
    or (owner is IfcTypeObject and (is_a(owner, entity + 'Type') or is_a(owner, entity + 'Style')))

# The predefined type, or the name of a user-defined one; an occurrence without one has its type's.
- define: kinds_of_object(object)
  value: >-
    if object.PredefinedType == 'USERDEFINED' then present([upper(object.ObjectType ?? object.ElementType)])
    else if exists(object.PredefinedType) then [object.PredefinedType]
    else [kind for it in referrers(object as IfcObject, IfcRelDefinesByType.RelatedObjects)
          for kind in kinds_of_object(it.RelatingType)]

- define: set_suits(row, owner)
  value: >-
    is_empty(row.targets)
    or any(is_set_target(owner, target.entity)
           and (not exists(target.predefined) or target.predefined in kinds_of_object(owner))
           for target in row.targets)

# As the standard writes them: IfcActuator/ELECTRICACTUATOR.
- define: set_targets(row)
  cache: true
  value: "[target.entity + (('/' + target.predefined) ?? '') for target in row.targets]"

# The predefined type that all its targets have, if there is one.
- define: set_target_kind(row)
  let:
    kinds: distinct(target.predefined for target in row.targets)
  value: if count(kinds) == 1 then kinds[1] else unset

- id: PSE001
  title: A property set named Pset_ is as the standard defines it
  version: 3
  logic: express
  for: IfcPropertySet
  when: starts_with(Name, 'Pset_')
  let:
    row: standard_property_sets[Name]
  why: >-
    The prefix Pset_ is reserved. Programs look standard properties up by name and expect their types,
    so they miss or misread any other.
  mended_by: modeller
  checks:
    - require: exists(row)
      headline: Custom property sets use the reserved prefix Pset_
      message: "{Name:quoted} is not a standard property set of {schema}"
      labels:
        Name: the prefix "Pset_" is reserved
      let:
        near: nearest_key(Name, standard_property_sets, 'Pset_')
      help:
        exists(near): Did you mean {near:quoted}? Give a custom set a prefix of your own.
        else: Give a custom set a prefix of your own.
      except:
        - when: exporting_program == 'Revit'
          help:
            exists(near): >-
              Did you mean {near:quoted}? Give a custom set a prefix of your own. In Revit, your sets are in
              the file that you chose for "Export user-defined property sets".
            else: >-
              Give a custom set a prefix of your own. In Revit, your sets are in the file that you chose for
              "Export user-defined property sets".
        - when: exporting_program == 'Archicad'
          help:
            exists(near): >-
              Did you mean {near:quoted}? Give a custom set a prefix of your own in the export settings. In
              Archicad, that is the Property Mapping preset under File > Interoperability > IFC > IFC
              Translators.
            else: >-
              Give a custom set a prefix of your own in the export settings. In Archicad, that is the
              Property Mapping preset under File > Interoperability > IFC > IFC Translators.
    - when: exists(row)
      each: property in HasProperties
      require: property.Name in row.members
      headline: Standard property sets hold properties that are not theirs
      message: "{Name} has no property {property.Name:quoted} in {schema}"
      labels:
        property.Name: not in the standard set
      let:
        near: nearest_key(property.Name, row.members, '')
      help:
        exists(near): >-
          Did you mean {near:quoted}? If you added the property, move it to a set of your own. Otherwise
          report it to the exporter's maker.
        else: If you added the property, move it to a set of your own. Otherwise report it to the exporter's maker.
      except:
        - when: exporting_program == 'Archicad'
          help:
            exists(near): >-
              Did you mean {near:quoted}? Map the property to a set of your own. In Archicad, that is the
              Property Mapping preset under File > Interoperability > IFC > IFC Translators.
            else: >-
              Map the property to a set of your own. In Archicad, that is the Property Mapping preset under
              File > Interoperability > IFC > IFC Translators.
    - when: exists(row)
      each: owner in owners_of_set(self)
      require: set_suits(row, owner)
      at: owner
      headline: Standard property sets are on the wrong kind of element
      message: "{Name} does not apply to {owner}"
      labels:
        owner:
          exists(set_target_kind(row)): >-
            not an {[target.entity for target in row.targets]:or} of type {set_target_kind(row)}
          else: not an {set_targets(row):or}
        Name: the set
      help: Remove the set from it, or correct its class or predefined type.
      except:
        - when: exporting_program == 'Revit'
          help: Revit adds the standard's sets itself. The exporter must leave this one off that class.
          mended_by: exporter
        - when: exporting_program == 'Archicad'
          help: >-
            Correct the element's class, or take the set off that class in the export settings.
            In Archicad, that is the Property Mapping preset under File > Interoperability > IFC >
            IFC Translators.
      let:
        own_name: "'Custom_' + Name"
        unsuited: "[it for it in distinct(owners_of_set(self)) if not set_suits(row, it)]"
        is_shared: count(unsuited) < count(distinct(owners_of_set(self)))
        renamed: changed(self, 'Name', own_name)
        links: >-
          [link for link in referrers(self, IfcRelDefinesByProperties.RelatingPropertyDefinition)
           if is_shared and any(not set_suits(row, it) for it in link.RelatedObjects)]
      # Its values stay with the element. Where it suits other owners, they keep the standard name.
      fix:
        title: Put Custom_ before the name of standard sets that are on the wrong class
        edits:
          - { when: not is_shared, set: Name, to: own_name }
          - { when: is_shared, replace: self, with: renamed, in: unsuited as IfcTypeObject }
          - each: link in links
            when: not any(set_suits(row, it) for it in link.RelatedObjects)
            replace: self
            with: renamed
            in: link
          - each: link in links
            when: any(set_suits(row, it) for it in link.RelatedObjects)
            set: link.RelatedObjects
            to: "[it for it in link.RelatedObjects if set_suits(row, it)]"
          - each: link in links
            when: any(set_suits(row, it) for it in link.RelatedObjects)
            add: >-
              changed(changed(link, 'RelatingPropertyDefinition', renamed),
                      'RelatedObjects', [it for it in link.RelatedObjects if not set_suits(row, it)])
        example:
          schemas: [IFC4, IFC4X3_ADD2]
          before: >-
            #1=IfcPropertySet(Name='Pset_WallCommon', HasProperties=(#2)); #2=IfcPropertySingleValue('FireRating');
            IfcRelDefinesByProperties(RelatedObjects=(IfcWall(), IfcSlab()), RelatingPropertyDefinition=#1)
          after: >-
            #1=IfcPropertySet(Name='Pset_WallCommon', HasProperties=(#2)); #2=IfcPropertySingleValue('FireRating');
            #3=IfcPropertySet(Name='Custom_Pset_WallCommon', HasProperties=(#2));
            IfcRelDefinesByProperties(RelatedObjects=(IfcWall()), RelatingPropertyDefinition=#1);
            IfcRelDefinesByProperties(RelatedObjects=(IfcSlab()), RelatingPropertyDefinition=#3)
    - schemas: [IFC4, IFC4X3_ADD2]
      when: row.occurrences_only
      each: owner in owners_of_set(self) as IfcTypeObject
      require: not set_suits(row, owner)
      at: owner
      headline: Property sets for occurrences are on types
      message: "{Name} is for occurrences, not for {owner}"
      labels:
        owner: a type
        Name: the set
      help: Move the set from the type to its occurrences.
    - when: exists(row)
      each: property in HasProperties
      let:
        expected: row.members[property.Name].entity
      require: is_a(property, expected)
      headline: Standard properties are of the wrong kind
      message: "{Name}.{property.Name} must be an {expected}, not an {type_of(property)}"
      labels:
        property: should be an {expected}
      help: Export it as an {expected}.
      mended_by: exporter
    - when: exists(row)
      each: property in HasProperties as IfcPropertySingleValue
      let:
        expected: row.members[property.Name].type
        is_other_text: >-
          expected in ['IfcLabel', 'IfcIdentifier', 'IfcText'] and property.NominalValue is IfcLabel | IfcIdentifier | IfcText
      require: not exists(property.NominalValue) or is_a(property.NominalValue, expected)
      headline: Properties have the wrong data type
      message: "{Name}.{property.Name} must be an {expected}, not an {type_of(property.NominalValue)}"
      labels:
        property.NominalValue: should be an {expected}
      help: Give the property the data type {expected} in the export settings.
      except:
        - when: is_other_text
          headline: Properties have the wrong type of text
          help: The value is right. The exporter must write it as an {expected}.
          mended_by: exporter
        - when: exporting_program == 'Revit'
          help: Revit writes the standard's sets itself. The exporter must write the value as an {expected}.
          mended_by: exporter
      fix:
        title: Write standard properties with their type of text
        when: is_other_text
        edits:
          - { set: property.NominalValue, to: "typed(expected, property.NominalValue)" }
        example:
          before: IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertySingleValue('Reference', $, IfcLabel('W1'))))
          after: IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertySingleValue('Reference', $, IfcIdentifier('W1'))))
    - when: exists(row)
      each: property in HasProperties as IfcPropertyEnumeratedValue
      let:
        allowed: row.members[property.Name].values
        strays: difference(property.EnumerationValues, allowed)
      require: is_empty(strays)
      headline: Properties have values that are not on the standard's list
      message: "{Name}.{property.Name} cannot be {strays:quoted}"
      labels:
        property.EnumerationValues: not a standard value
      help: Choose {nearest_or_all(join(strays, ''), allowed):or}.
  examples:
    pass:
      - >-
        #1=IfcPropertySet(Name='Pset_WallCommon', HasProperties=(
          IfcPropertySingleValue('IsExternal', $, IfcBoolean(.T.)), IfcPropertySingleValue('FireRating')));
        IfcRelDefinesByProperties(RelatedObjects=(IfcWall()), RelatingPropertyDefinition=#1);
        IfcWallType(HasPropertySets=(#1))
      - "@electric_actuator_set; IfcActuatorType(HasPropertySets=(#1), PredefinedType=.ELECTRICACTUATOR.)"
      - >-
        @electric_actuator_set; #2=IfcActuator();
        IfcRelDefinesByType(RelatedObjects=(#2), RelatingType=IfcActuatorType(PredefinedType=.ELECTRICACTUATOR.));
        IfcRelDefinesByProperties(RelatedObjects=(#2), RelatingPropertyDefinition=#1)
    fail:
      - IfcPropertySet(Name='Pset_WalCommon')
      - IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertySingleValue('Fire Rating')))
      - IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertyListValue('FireRating')))
      - IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertySingleValue('IsExternal', $, IfcLabel('Yes'))))
      - IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertySingleValue('Reference', $, IfcLabel('W1'))))
      - "@from_archicad; IfcPropertySet(Name='Pset_Acme')"
      - "@from_revit; IfcPropertySet(Name='Pset_Acme')"
      - "@from_archicad; IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertySingleValue('Colour')))"
      - "@from_archicad; @electric_actuator_set; IfcWallType(HasPropertySets=(#1))"
      - "@from_revit; @electric_actuator_set; IfcWallType(HasPropertySets=(#1))"
      - >-
        @from_revit;
        IfcPropertySet(Name='Pset_RailingCommon', HasProperties=(IfcPropertySingleValue('Height', $, IfcReal(0.9))))
      - "@electric_actuator_set; IfcRelDefinesByProperties(RelatedObjects=(IfcWall()), RelatingPropertyDefinition=#1)"
      - "@electric_actuator_set; IfcActuatorType(HasPropertySets=(#1), PredefinedType=.HYDRAULICACTUATOR.)"
      - schemas: [IFC4, IFC4X3_ADD2]
        data: >-
          IfcPropertySet(Name='Pset_WallCommon', HasProperties=(IfcPropertyEnumeratedValue('Status', $, (IfcLabel('New')))))
      - schemas: [IFC4, IFC4X3_ADD2]
        data: >-
          IfcPumpType(HasPropertySets=(IfcPropertySet(Name='Pset_PumpOccurrence',
            HasProperties=(IfcPropertySingleValue('ImpellerDiameter')))))
    na: ["IfcPropertySet(Name='Acme_Wall')"]

- fixture: electric_actuator_set
  data: >-
    #1=IfcPropertySet(Name='Pset_ActuatorTypeElectricActuator',
      HasProperties=(IfcPropertySingleValue('ActuatorInputPower', $, IfcPowerMeasure(40))))

- id: QTY001
  title: A quantity set named Qto_ is as the standard defines it
  version: 1
  logic: express
  for: IfcElementQuantity
  when: starts_with(Name, 'Qto_')
  let:
    row: standard_quantity_sets[Name]
  why: >-
    The prefix Qto_ is reserved. Cost programs look base quantities up by name, and trust that they
    were measured in the standard way.
  mended_by: modeller
  checks:
    # IFC2X3 has no standard quantity sets to compare with.
    - schemas: [IFC4, IFC4X3_ADD2]
      require: exists(row)
      headline: Custom quantity sets use the reserved prefix Qto_
      message: "{Name:quoted} is not a standard quantity set of {schema}"
      labels:
        Name: the prefix "Qto_" is reserved
      let:
        near: nearest_key(Name, standard_quantity_sets, 'Qto_')
      help:
        exists(near): Did you mean {near:quoted}? Give a custom set a prefix of your own.
        else: Give a custom set a prefix of your own.
    - schemas: [IFC4, IFC4X3_ADD2]
      when: exists(row)
      each: quantity in Quantities
      require: quantity.Name in row.members
      headline: Standard quantity sets hold quantities that are not theirs
      message: "{Name} has no quantity {quantity.Name:quoted} in {schema}"
      labels:
        quantity.Name: not in the standard set
      let:
        near: nearest_key(quantity.Name, row.members, '')
      help:
        exists(near): Did you mean {near:quoted}? Move a custom quantity to a set of your own.
        else: Move a custom quantity to a set of your own.
    - schemas: [IFC4, IFC4X3_ADD2]
      when: exists(row)
      each: owner in owners_of_set(self)
      require: set_suits(row, owner)
      at: owner
      headline: Standard quantity sets are on the wrong kind of element
      message: "{Name} does not apply to {owner}"
      labels:
        owner:
          exists(set_target_kind(row)): >-
            not an {[target.entity for target in row.targets]:or} of type {set_target_kind(row)}
          else: not an {set_targets(row):or}
        Name: the set
      help: Remove the set from it, or correct its class or predefined type.
    - schemas: [IFC4, IFC4X3_ADD2]
      when: row.occurrences_only
      each: owner in owners_of_set(self) as IfcTypeObject
      require: not set_suits(row, owner)
      at: owner
      headline: Quantity sets for occurrences are on types
      message: "{Name} is for occurrences, not for {owner}"
      labels:
        owner: a type
        Name: the set
      help: Move the set from the type to its occurrences.
    - schemas: [IFC4, IFC4X3_ADD2]
      when: exists(row)
      each: quantity in Quantities
      let:
        expected: row.members[quantity.Name].entity
      require: is_a(quantity, expected)
      headline: Standard quantities are of the wrong kind
      message: "{Name}.{quantity.Name} must be an {expected}, not an {type_of(quantity)}"
      labels:
        quantity: should be an {expected}
      help: Export it as an {expected}.
      mended_by: exporter
    - require: (MethodOfMeasurement == 'BaseQuantities') ?? false
      headline: Standard quantity sets name the wrong method of measurement
      message: the method of measurement of {Name} is {MethodOfMeasurement:quoted}
      labels:
        MethodOfMeasurement: should be 'BaseQuantities'
      help: Export "BaseQuantities" as the method of every standard quantity set.
      mended_by: exporter
      fix:
        title: Name "BaseQuantities" as the method of standard quantity sets
        edits:
          - { set: MethodOfMeasurement, to: "'BaseQuantities'" }
        example:
          before: IfcElementQuantity(Name='Qto_WallBaseQuantities')
          after: IfcElementQuantity(Name='Qto_WallBaseQuantities', MethodOfMeasurement='BaseQuantities')
  examples:
    pass:
      - "@wall_quantities; IfcRelDefinesByProperties(RelatedObjects=(IfcWall()), RelatingPropertyDefinition=#1)"
    fail:
      - IfcElementQuantity(Name='Qto_WallBaseQuantities', Quantities=(IfcQuantityLength('Length')))
      - schemas: [IFC4, IFC4X3_ADD2]
        data: IfcElementQuantity(Name='Qto_WallBaseQuantity', MethodOfMeasurement='BaseQuantities')
      - schemas: [IFC4, IFC4X3_ADD2]
        data: >-
          IfcElementQuantity(Name='Qto_WallBaseQuantities', MethodOfMeasurement='BaseQuantities',
            Quantities=(IfcQuantityLength('Lenght'), IfcQuantityArea('Height')))
      - schemas: [IFC4, IFC4X3_ADD2]
        data: "@wall_quantities; IfcRelDefinesByProperties(RelatedObjects=(IfcSlab()), RelatingPropertyDefinition=#1)"
      - { schemas: [IFC4], data: "@wall_quantities; IfcWallType(HasPropertySets=(#1))" }
    na: ["IfcElementQuantity(Name='BaseQuantities')"]

- fixture: wall_quantities
  data: >-
    #1=IfcElementQuantity(Name='Qto_WallBaseQuantities', MethodOfMeasurement='BaseQuantities',
      Quantities=(IfcQuantityLength('Length')))
