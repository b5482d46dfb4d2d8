# Which program wrote a file, for remedies that name its export settings. Name only settings that
# the maker's own manual describes: the Autodesk IFC manual, and Graphisoft's help for Archicad.

# A file may list every program that has touched it, so only a lone application counts.
- define: exporting_program
  let:
    applications: instances(IfcApplication)
    application: if count(applications) == 1 then applications[1].ApplicationFullName else unset
    names: present([header.originating_system, header.preprocessor_version, application])
  value: >-
    first(program for program in ['Revit', 'Archicad']
          if any(contains(lower(name), lower(program)) for name in names))

- fixture: from_revit
  data: FILE_NAME('', '', (''), (''), '', 'Autodesk Revit 2025 (ENU)', '')

- fixture: from_archicad
  data: IfcApplication(ApplicationFullName='ARCHICAD-64')
