# The EPSG codes and the names by which a reference system gives itself and its datums.

# The table is made by tools/import_datums.py, which describes its rows.
- { table: datums, file: facts/datums.json }

# The register's entry for a text such as 'EPSG:25832', spelt exactly so.
- define: epsg_entry(text)
  value: epsg(to_number(captures(text, '^EPSG:([1-9][0-9]*)$')[1][1]))

# Datums are also written 'epsg 5941' and '5941: NN2000'.
- define: datum_code(text)
  let:
    found: captures(text, '(?i-u)^\s*(?:EPSG\s*:?\s*(\d+)\b|(\d{4,6})\s*:)')[1]
  value: to_number(found[1] ?? found[2])

- define: is_given_by_code(text)
  value: exists(datum_code(text)) or starts_with(upper(trim(text)), 'EPSG')

- define: is_code_in(text, kind)
  value: (datum_code(text) ?? 0) in kind.codes

- define: is_name_in(text, kind)
  value: join([part[1] for part in captures(lower(text), '([a-z0-9]+)')], '') in kind.names

- id: GRF004
  title: EPSG codes name a current reference system, and datums of the right kind
  version: 3
  logic: express
  for: IfcCoordinateReferenceSystem
  mended_by: modeller
  why: A program finds the map projection and its datums by these codes, and cannot place the model without them.
  checks:
    - when: starts_with(Name, 'EPSG:')
      require: exists(epsg_entry(Name))
      headline: The coordinate system's EPSG code is not current
      message: the name {Name:quoted} is not a current EPSG reference system
      labels:
        Name: unknown code
      help: >-
        Look up the system in the EPSG register and write only its code, as in 'EPSG:25832'. Deprecated
        codes, and those of datums, are not accepted as its name.
    - when: is_given_by_code(GeodeticDatum)
      require: is_code_in(GeodeticDatum, datums['geodetic'])
      headline: The geodetic datum's EPSG code is wrong
      message: the geodetic datum {GeodeticDatum:quoted} is the code of neither a geodetic datum nor a geographic system
      labels:
        GeodeticDatum: unknown, or of another kind
      help: >-
        Write the code of the datum that positions refer to, such as 'EPSG:6258' for ETRS89. A height
        system belongs in VerticalDatum, and a map projection in Name.
    # Version 3 leaves the vertical datum to GRF007, but an official test still asks this rule for it.
    - for: IfcProjectedCRS
      when: starts_with(VerticalDatum, 'EPSG:')
      require: is_code_in(VerticalDatum, datums['vertical']) or exists(epsg(datum_code(VerticalDatum)))
      fault: vertical-datum
      headline: The vertical datum's EPSG code is wrong
      message: the vertical datum {VerticalDatum:quoted} is the code of neither a vertical datum nor a height system
      labels:
        VerticalDatum: unknown, or of another kind
      help: Write the code of the survey's vertical datum or height system, such as 'EPSG:5103' or 'EPSG:5703' for NAVD88.
    - when: is_name_in(GeodeticDatum, datums['vertical'])
      require: is_name_in(GeodeticDatum, datums['geodetic'])
      headline: The geodetic datum is a height system
      message: the geodetic datum {GeodeticDatum:quoted} is the name of a vertical datum or a height system
      labels:
        GeodeticDatum: is for heights
      help: Move it to VerticalDatum, and name the datum that positions refer to, such as 'ETRS89'.
  examples:
    pass:
      - "IfcProjectedCRS(Name='EPSG:25832', GeodeticDatum='EPSG:4258', VerticalDatum='EPSG:7837')"
      - "IfcProjectedCRS(Name='EPSG:28992', GeodeticDatum='EPSG:6289', VerticalDatum='EPSG:5109')"
      - "IfcProjectedCRS(Name='Site grid', GeodeticDatum='epsg 6326')"
    fail:
      - "IfcProjectedCRS(Name='EPSG:258320')"
      - "IfcProjectedCRS(Name='EPSG:25832', GeodeticDatum='EPSG:ETRS89', VerticalDatum='EPSG:6326')"
      - "IfcProjectedCRS(Name='EPSG:28992', GeodeticDatum='EPSG:5109')"
      - "IfcProjectedCRS(Name='EPSG:28992', GeodeticDatum='EPSG:28992')"
      - "IfcProjectedCRS(Name='EPSG:28992', GeodeticDatum='Normaal Amsterdams Peil')"
    na: ["IfcProjectedCRS(Name='Site grid', GeodeticDatum='WGS84')"]

- id: GRF007
  title: A vertical datum is a datum or a reference system of heights
  version: 2
  logic: express
  for: IfcProjectedCRS
  fault: vertical-datum
  mended_by: modeller
  why: Height systems differ by up to tens of metres, so levels mean nothing without the right one.
  checks:
    - when: is_given_by_code(VerticalDatum)
      require: is_code_in(VerticalDatum, datums['vertical'])
      headline: The vertical datum's EPSG code is wrong
      message: the vertical datum {VerticalDatum:quoted} is the code of neither a vertical datum nor a height system
      labels:
        VerticalDatum: unknown, or of another kind
      help: >-
        Write the code of the survey's vertical datum or height system, such as 'EPSG:5103' or 'EPSG:5703'
        for NAVD88. A system of both positions and heights belongs in Name.
    - when: is_name_in(VerticalDatum, datums['geodetic'])
      require: is_name_in(VerticalDatum, datums['vertical'])
      headline: The vertical datum is no height system
      message: the vertical datum {VerticalDatum:quoted} is the name of a geodetic datum or a geographic system
      labels:
        VerticalDatum: is for positions
      help: Move it to GeodeticDatum, and name the height system of the survey.
  examples:
    pass:
      - "IfcProjectedCRS(Name='EPSG:28992', VerticalDatum='EPSG:5709')"
      - "IfcProjectedCRS(Name='EPSG:28992', VerticalDatum='EPSG:5109')"
      - "IfcProjectedCRS(Name='EPSG:25832', VerticalDatum='5941: NN2000')"
    fail:
      - "IfcProjectedCRS(Name='EPSG:28992', VerticalDatum='EPSG:4326')"
      - "IfcProjectedCRS(Name='EPSG:28992', VerticalDatum='EPSG:6326')"
      - "IfcProjectedCRS(Name='EPSG:28992', VerticalDatum='EPSG:7415')"
      - "IfcProjectedCRS(Name='EPSG:28992', VerticalDatum='wgs_84')"
    na: ["IfcProjectedCRS(Name='EPSG:28992', VerticalDatum='NAP')"]
