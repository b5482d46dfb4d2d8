# Texts whose form or length the documentation sets, and the schema does not.

- define: is_calendar_day(text)
  let:
    day: "[to_number(part) for part in captures(text, '^(-?[0-9]{4}|-?[1-9][0-9]{4,})-([0-9]{2})-([0-9]{2})$')[1]]"
  value: not is_empty(day) and 1 <= day[2] <= 12 and 1 <= day[3] <= days_in_month(day[1], day[2])

- define: is_time_of_day(text)
  value: matches(text, '^(([01][0-9]|2[0-3]):[0-5][0-9]:([0-5][0-9]|60)(\.[0-9]+)?|24:00:00(\.0+)?)$')

- define: without_time_zone(text)
  value: captures(text, '^(.{8,}?)(?:Z|[+-](?:0[0-9]|1[0-4])(?::[0-5][0-9])?)?$')[1][1] ?? text

- id: quality.date-time
  title: Dates, times and durations are written as in ISO 8601
  schemas: [IFC4, IFC4X3_ADD2]
  labels:
    self: cannot be read
  why: Programs that schedule or sort by such a value skip it, or mistake the day for the month.
  logic: express
  checks:
    - for: IfcDate
      require: is_calendar_day(self) or is_calendar_day(without_time_zone(self))
      headline: Dates are malformed
      message: "{attribute} of {owner} is {self:quoted}, which is no date"
      help: Write it like 2026-12-31, or leave it unset.
    - for: IfcDateTime
      let:
        parts: split(without_time_zone(self), 'T')
      require: count(parts) == 2 and is_calendar_day(parts[1]) and is_time_of_day(parts[2])
      headline: Dates with a time are malformed
      message: "{attribute} of {owner} is {self:quoted}, which is no date with a time"
      help: Write it like 2026-12-31T17:30:00, or leave it unset.
    - for: IfcTime
      require: is_time_of_day(without_time_zone(self))
      headline: Times are malformed
      message: "{attribute} of {owner} is {self:quoted}, which is no time of day"
      help: Write it like 17:30:00, or leave it unset.
    - for: IfcDuration
      # Weeks and fractions are ISO 8601's, though XML Schema lacks them.
      require: >-
        matches(self, '^-?P([0-9.]+Y)?([0-9.]+M)?([0-9.]+W)?([0-9.]+D)?(T([0-9.]+H)?([0-9.]+M)?([0-9.]+S)?)?$')
        and not matches(self, '[PT]$|[A-Z]\.|\.[A-Z]|\.[0-9]*\.')
      headline: Durations are malformed
      message: "{attribute} of {owner} is {self:quoted}, which is no duration"
      help: Write it like P5D for five days or PT1H30M for an hour and a half, or leave it unset.
  examples:
    pass:
      - IfcPropertyListValue(ListValues=(IfcDate('2024-02-29'), IfcDate('2026-12-05+01:00'), IfcDate('12026-01-01Z')))
      - IfcPropertyListValue(ListValues=(IfcDateTime('2026-12-31T17:30:00'), IfcDateTime('2026-12-31T17:30:00.25-05:00')))
      - IfcPropertyListValue(ListValues=(IfcTime('24:00:00'), IfcTime('13:20:00-05')))
      - IfcPropertyListValue(ListValues=(IfcDuration('P2Y10M15DT10H30M20.5S'), IfcDuration('-P2W')))
    fail:
      - IfcPropertySingleValue('Due', $, IfcDate('21/12/2026'))
      - IfcPropertySingleValue('Due', $, IfcDate('2026-02-29'))
      - IfcPropertySingleValue('Due', $, IfcDate(''))
      - IfcTaskTime(ScheduleStart='2026-12-31')
      - IfcTaskTime(ScheduleStart='2026-12-31T25:00:00')
      - IfcPropertySingleValue('Opens', $, IfcTime('9:30'))
      - IfcTaskTime(ScheduleDuration='5 days')
      - IfcTaskTime(ScheduleDuration='P1DT')
      - IfcTaskTime(ScheduleDuration='P8H')

- id: quality.long-text
  title: A text is no longer than the standard allows
  labels:
    self: too long
  why: Programs with fields of that length cut the text short, or refuse the file.
  logic: express
  checks:
    # From IFC4 on, the schema itself has this limit.
    - schemas: [IFC2X3]
      for: [IfcLabel, IfcIdentifier]
      require: length(self) <= 255
      headline: Names or labels have more than 255 characters
      message: "{attribute} of {owner} has {length(self)} characters"
      excess: length(self)
      help: Shorten it to 255 characters, or export it as a text rather than a label.
    - for: [IfcText, IfcPresentableText, IfcDescriptiveMeasure, IfcURIReference]
      let:
        longest_string: 32767
        bytes: longest_written(owner, attribute)
      # No character takes more than 16 bytes, so a short text is not the one in its list.
      require: 16 * length(self) <= longest_string or bytes <= longest_string
      headline: Texts are longer than an IFC file may hold
      message: "{attribute} of {owner} takes {bytes} bytes in the file, where {longest_string} are allowed"
      excess: bytes
      help: Shorten the text, or keep it in a document that the model refers to.
  examples:
    pass: ["IfcMaterial('ü' * 255); IfcWall(Description='a' * 32767)"]
    fail:
      - schemas: [IFC2X3]
        data: IfcMaterial('a' * 256)
      - IfcWall(Description='a' * 32768)
      - IfcWall(Description='ü' * 3000)
