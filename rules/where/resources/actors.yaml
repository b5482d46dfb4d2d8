# People, their addresses, and the record of who changed what.

- id: IfcPerson.IdentifiablePerson
  id_in: { IFC2X3: IfcPerson.WR1 }
  title: A person can be identified
  logic: express
  for: IfcPerson
  labels:
    FamilyName: no family name
    GivenName: no given name
  checks:
    - schemas: [IFC2X3]
      require: exists(FamilyName) or exists(GivenName)
      headline: People have no name
      message: "{self} has neither a family name nor a given name"
    - schemas: [IFC4, IFC4X3_ADD2]
      require: exists(FamilyName) or exists(GivenName) or exists(Identification)
      headline: People have neither a name nor an identification
      message: "{self} has neither a name nor an identification"
  help: Fill in the person's name. For the file's author, look in the program's user or project settings.
  why: A person is recorded so that others know whom to ask.
  mended_by: modeller
  examples:
    pass: ["IfcPerson(FamilyName='Family')", "IfcPerson(GivenName='Given')", "IfcPerson(Identification='u17')"]
    fail: ["IfcPerson()", "IfcPerson(Id='u17')"]

- id: IfcPerson.ValidSetOfNames
  title: Middle names come with a family or given name
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcPerson
  when: exists(MiddleNames)
  require: exists(FamilyName) or exists(GivenName)
  headline: People have only a middle name
  message: "{self} has no name but the middle name {MiddleNames:quoted}"
  labels:
    MiddleNames: cannot stand alone
  help: Add the family name or the given name.
  why: Programs list people by family or given name, and would show this one as a blank.
  mended_by: modeller
  examples:
    pass: ["IfcPerson(GivenName='Given', MiddleNames=('Middle'))"]
    fail: ["IfcPerson(Identification='u17', MiddleNames=('Middle'))"]

- id: IfcPostalAddress.WR1
  title: A postal address is not empty
  logic: express
  for: IfcPostalAddress
  require: >-
    exists(InternalLocation) or exists(AddressLines) or exists(PostalBox) or exists(Town)
    or exists(Region) or exists(PostalCode) or exists(Country)
  headline: Postal addresses are empty
  message: "{self} gives no street, box, town, region, code, country or internal location"
  labels:
    self: an empty address
  help: Fill in the address of the site, building or person, or leave the address out.
  why: An empty address passes for a known one, yet leads nowhere.
  mended_by: modeller
  examples:
    pass: ["IfcPostalAddress(Country='Norway')", "IfcPostalAddress(AddressLines=('1 Quay Street'))"]
    fail: ["IfcPostalAddress(Purpose=.OFFICE., Description='Head office')"]

- id: IfcTelecomAddress.MinimumDataProvided
  id_in: { IFC2X3: IfcTelecomAddress.WR1 }
  title: A telecom address gives some way to make contact
  logic: express
  for: IfcTelecomAddress
  require: >-
    exists(TelephoneNumbers) or exists(FacsimileNumbers) or exists(PagerNumber)
    or exists(ElectronicMailAddresses) or exists(WWWHomePageURL)
    or (schema != 'IFC2X3' and exists(MessagingIDs))
  headline: Contact details are empty
  message: "{self} gives no number, e-mail address or web page"
  labels:
    self: an empty address
  help: Fill in one way to make contact, or leave the address out.
  why: An empty address passes for a known one, yet reaches nobody.
  mended_by: modeller
  examples:
    pass:
      - "IfcTelecomAddress(ElectronicMailAddresses=('office@example.org'))"
      - "IfcTelecomAddress(MessagingIDs=('xmpp:office@example.org'))"
    fail: ["IfcTelecomAddress(Purpose=.OFFICE.)"]

- id: IfcOwnerHistory.CorrectChangeAction
  title: A recorded change has a date
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcOwnerHistory
  require: exists(LastModifiedDate) or ChangeAction in [.NOCHANGE., .NOTDEFINED.]
  headline: Recorded changes have no date
  message: "{self} marks objects as {ChangeAction}, but does not say when"
  labels:
    LastModifiedDate: LastModifiedDate is unset
    ChangeAction: calls for a date
  help: Write LastModifiedDate, or set ChangeAction to NOTDEFINED.
  why: A program that merges revisions needs the date to tell which change came last.
  fix:
    title: Write NOTDEFINED for changes that have no date
    edits:
      - { set: ChangeAction, to: .NOTDEFINED. }
    example:
      before: IfcOwnerHistory(ChangeAction=.ADDED.)
      after: IfcOwnerHistory(ChangeAction=.NOTDEFINED.)
  examples:
    pass:
      - "IfcOwnerHistory(ChangeAction=.ADDED., LastModifiedDate=1700000000)"
      - "IfcOwnerHistory(ChangeAction=.NOCHANGE.)"
      - "IfcOwnerHistory()"
    fail: ["IfcOwnerHistory(ChangeAction=.ADDED.)"]
