# buildingSMART's policy on what a header says. That its fields are there and of the right type is
# the matter of header.structure.

- table: official_view_definitions
  rows:
    IFC2X3: [CoordinationView_V2.0, SpaceBoundaryAddonView, BasicFMHandoverView, StructuralAnalysisView]
    IFC4: [ReferenceView_V1.2, IFC4Precast]
    IFC4X3_ADD2: [ReferenceView, Alignment-basedView]

- id: header.description
  title: The description names an official model view definition
  logic: express
  for: model
  when: exists(header.description)
  let:
    text: join(header.description, ' ')
    is_well_formed: matches(text, '^(\s*(?-u:\w)+\s*\[[^\[\]]+\])*\s*$')
    views: >-
      [trim(view) for entry in captures(text, '\bViewDefinition\s*\[([^\[\]]*)\]')
       for view in split(entry[1], ',')]
    add_ons: "[view for view in views if contains(view, 'AddOnView')]"
    official: official_view_definitions[schema]
  why: The view tells a receiving program which part of IFC to expect, and what the file may be judged by.
  labels:
    header.description: the description
  checks:
    - require: not is_empty(views)
      headline: The file names no model view
      message: the description names no model view definition
      help: Export with an official view, which is written as in 'ViewDefinition [{official[1]}]'.
    - when: not is_empty(views)
      require: is_well_formed
      headline: The file's description is malformed
      message: the description is not a sequence of entries like "Keyword [values]"
      help: Export other text as 'Comment [...]', without square brackets inside.
    - let:
        strays: difference(views, add_ons + official)
      require: is_empty(strays)
      headline: The file names an unofficial model view
      message: "{strays:quoted} {strays:is not an official view|are not official views} of {schema}"
      help: Choose {official:or} in the export settings. If they offer none of these, the exporter needs an update.
      mended_by: modeller
    - require: is_empty(add_ons) or any(contains(view, 'CoordinationView') for view in views)
      headline: An add-on view is used without its main view
      message: "{add_ons:quoted} can only be added to the coordination view"
      help: Switch the add-on off in the export settings, or export IFC2X3 with CoordinationView_V2.0.
      mended_by: modeller
  examples:
    pass:
      - schemas: [IFC2X3]
        data: FILE_DESCRIPTION(('ViewDefinition [CoordinationView_V2.0, QuantityTakeOffAddOnView]'), '2;1')
      - schemas: [IFC4]
        data: FILE_DESCRIPTION(('ViewDefinition [ReferenceView_V1.2]', 'Comment [For tender]'), '2;1')
      - { schemas: [IFC4X3_ADD2], data: "FILE_DESCRIPTION(('ViewDefinition[Alignment-basedView]'), '2;1')" }
    fail:
      - FILE_DESCRIPTION(('A house'), '2;1')
      - FILE_DESCRIPTION(('ViewDefinition [CoordinationView]'), '2;1')
      - FILE_DESCRIPTION(('ViewDefinition [QuantityTakeOffAddOnView]'), '2;1')
      - { schemas: [IFC4X3_ADD2], data: "FILE_DESCRIPTION(('ViewDefinition [ReferenceView]', 'A house'), '2;1')" }

- define: days_in_month(year, month)
  value: >-
    if month == 2 then (if year % 4 == 0 and (year % 100 != 0 or year % 400 == 0) then 29 else 28)
    else if month in [4, 6, 9, 11] then 30
    else 31

- id: header.time-stamp
  title: The time stamp is a date and time in ISO 8601
  logic: express
  for: model
  when: exists(header.time_stamp)
  let:
    date: >-
      captures(header.time_stamp,
      '(?-u)^(\d{4})-(\d\d)-(\d\d)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-][01]\d:[0-5]\d)?$')[1]
    year: to_number(date[1])
    month: to_number(date[2])
    day: to_number(date[3])
  require: exists(date) and year >= 1 and 1 <= month <= 12 and 1 <= day <= days_in_month(year, month)
  headline: The file's time stamp is malformed
  message: the time stamp {header.time_stamp:quoted} is not a date and time in ISO 8601
  labels:
    header.time_stamp:
      exists(date): there is no such day
      else: not YYYY-MM-DDThh:mm:ss
  help: Export it like 2024-06-25T09:41:25, if wanted with a fraction and Z or an offset such as +02:00.
  why: Programs sort the versions of a model by this field.
  examples:
    pass:
      - FILE_NAME('', '2024-02-29T09:41:25', (''), (''), '', '', '')
      - FILE_NAME('', '2024-06-25T09:41:25.356-05:00', (''), (''), '', '', '')
    fail:
      - FILE_NAME('', '2024-06-25 09:41:25', (''), (''), '', '', '')
      - FILE_NAME('', '2024-06-25T24:00:00', (''), (''), '', '', '')
      - FILE_NAME('', '2100-02-29T09:41:25', (''), (''), '', '', '')

# Company, application and version; unset if the field does not have that form.
- define: originating_system_parts
  value: captures(header.originating_system, '^(.+) - (.+) - (.+)')[1]

- id: header.originating-system
  title: The originating system reads "Company - Application - Version"
  logic: express
  for: model
  when: exists(header.originating_system)
  require: exists(originating_system_parts)
  headline: The exporting program is not named in the agreed form
  message: the originating system {header.originating_system:quoted} does not read "Company - Application - Version"
  labels:
    header.originating_system: should be three parts
  help: Export the three with a spaced hyphen between them, as in "Acme - Modeller 26 - 26.0.1".
  why: It is how a fault in a file is traced to the program and the release that wrote it.
  examples:
    pass: ["@acme_header"]
    fail: ["FILE_NAME('', '', (''), (''), '', 'Acme Modeller 26', '')"]

- id: header.<field>-name
  logic: express
  repeat:
    - { field: company, position: "1", faulty: "Acme-Soft - Modeller - 26.0" }
    - { field: application, position: "2", faulty: "Acme -  Modeller - 26.0" }
  title: The <field> in the originating system has a plain name
  for: model
  let:
    name: originating_system_parts[<position>]
    fault: >-
      if trim(name) == '' then 'blank'
      else if contains(name, '-') then 'hyphen'
      else if trim(name) != name then 'space'
      else unset
  when: exists(name)
  require: not exists(fault)
  headline: The <field> name in the header is malformed
  message:
    fault == 'blank': the <field> name {name:quoted} is blank
    fault == 'hyphen': the <field> name {name:quoted} contains a hyphen
    else: the <field> name {name:quoted} starts or ends with a space
  labels:
    header.originating_system: Company - Application - Version
  help: Export the <field>'s name without hyphens or surrounding spaces.
  why: Hyphens separate the parts of the originating system, and files are grouped by the exact names.
  examples:
    pass: ["@acme_header"]
    fail:
      - FILE_NAME('', '', (''), (''), '', '<faulty>', '')
      - FILE_NAME('', '', (''), (''), '', '  -   - 26.0', '')
    na: ["FILE_NAME('', '', (''), (''), '', 'Modeller', '')"]

- id: header.version
  title: The version in the originating system is a version number
  logic: express
  for: model
  let:
    number: originating_system_parts[3]
  when: exists(number)
  # The policy takes its form from PEP 440: epoch, release, pre-, post- and development release, build.
  require: |
    matches(number, '(?ix-u) ^ v? (\d+!)? \d+ (\.\d+)*
                     ([-_.]? (a|b|c|rc|alpha|beta|pre|preview) [-_.]? \d*)?
                     (-\d+ | [-_.]? (post|rev|r) [-_.]? \d*)?
                     ([-_.]? dev [-_.]? \d*)?
                     (\+ [a-z0-9]+ ([-_.] [a-z0-9]+)*)? $')
  headline: The exporting program's version is malformed
  message: "{number:quoted} is not a version number"
  labels:
    header.originating_system: Company - Application - Version
  help: Export the version as numbers with dots and no spaces, such as 26.0.1 or 26.1rc2+build5.
  why: Releases of an exporter can be compared only if their numbers have a known form.
  examples:
    pass: ["@acme_header", "FILE_NAME('', '', (''), (''), '', 'Acme - Modeller - v26.1rc2+build5', '')"]
    fail:
      - FILE_NAME('', '', (''), (''), '', 'Acme - Modeller - 26,0,1', '')
      - FILE_NAME('', '', (''), (''), '', 'Acme - Modeller - 26.0 ', '')
      - FILE_NAME('', '', (''), (''), '', 'Acme - Modeller - 26.0-final', '')
    na: ["FILE_NAME('', '', (''), (''), '', 'Modeller', '')"]

- id: header.<field>
  logic: express
  repeat:
    - { field: author, who: who made the model, nobody: "('')" }
    - { field: organization, who: where the model was made, nobody: "('')" }
    - { field: authorization, who: who released the model, nobody: "''" }
  title: The header has an entry for the <field>
  for: model
  # A header without FILE_NAME is one fault, not one for each field.
  when: exists(header.name ?? header.time_stamp ?? header.originating_system)
  require: not is_empty([entry for entry in header.<field>])
  headline: The header lacks the <field>
  message: the header has no entry for the <field>
  labels:
    header.<field>: should say <who>
  help: Fill in the <field> in the export settings. If it is not known, the exporter must write <nobody>.
  why: The field says <who>, and strict readers refuse a file that leaves it out.
  mended_by: modeller
  examples:
    pass: ["@acme_header"]
    fail: ["FILE_NAME('house.ifc', '', (), $, '', '', $)"]

- fixture: acme_header
  data: >-
    FILE_NAME('house.ifc', '2024-06-25T09:41:25', ('Design team'), ('Acme Architects'), 'Acme IFC 3',
              'Acme - Modeller 26 - 26.0.1', 'none')
