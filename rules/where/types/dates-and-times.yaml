# The parts of dates and times.

- id: IfcMonthInYearNumber.ValidRange
  id_in: { IFC2X3: IfcMonthInYearNumber.WR1 }
  title: A month is numbered from 1 to 12
  logic: express
  for: IfcMonthInYearNumber
  require: 1 <= self <= 12
  headline: Months are out of range
  message: "{attribute} of {owner} names month {self}, which no year has"
  labels:
    self: must be from 1 to 12
  help: Number January 1 and December 12, and check that day and month are not swapped.
  why: A date in a month that does not exist cannot be placed in the calendar.
  examples:
    pass: ["IfcCalendarDate(31, 12, 2024)", "IfcRecurrencePattern(MonthComponent=(1, 12))"]
    fail: ["IfcCalendarDate(12, 31, 2024)", "IfcRecurrencePattern(MonthComponent=(0))"]

- id: IfcDayInMonthNumber.ValidRange
  title: A day of the month is numbered from 1 to 31
  schemas: [IFC4, IFC4X3_ADD2]
  logic: express
  for: IfcDayInMonthNumber
  require: 1 <= self <= 31
  headline: Days are out of range
  message: "{attribute} of {owner} names day {self}, which no month has"
  labels:
    self: must be from 1 to 31
  help: Number the days of a month from 1 to 31.
  why: An event on a day that does not exist never takes place.
  examples:
    pass: ["IfcRecurrencePattern(DayComponent=(1, 31))"]
    fail: ["IfcRecurrencePattern(DayComponent=(32))"]

- id: IfcDayInWeekNumber.ValidRange
  title: A weekday is numbered from 1 to 7
  logic: express
  for: IfcDayInWeekNumber
  require: 1 <= self <= 7
  headline: Weekdays are out of range
  message: "{attribute} of {owner} names weekday {self}, which no week has"
  labels:
    self: must be from 1 to 7
  help: Number Monday 1 and Sunday 7.
  why: IFC counts from Monday as 1, while many programming libraries count from 0.
  examples:
    pass: ["IfcRecurrencePattern(WeekdayComponent=(1, 7))"]
    fail: ["IfcRecurrencePattern(WeekdayComponent=(0))"]

- id: IfcHourInDay.WR1
  title: An hour runs from 0 to 23
  logic: express
  for: IfcHourInDay
  require: 0 <= self < 24
  headline: Hours are out of range
  message: "{attribute} of {owner} is {self}, which is no hour of the day"
  labels:
    self: must be from 0 to 23
  help: Write midnight as hour 0, and an offset behind UTC as a positive hour with the sense BEHIND.
  why: Times are on the 24-hour clock, on which each moment has one spelling.
  examples:
    pass: ["IfcLocalTime(23)"]
    fail: ["IfcLocalTime(24)"]

- id: IfcMinuteInHour.WR1
  title: A minute runs from 0 to 59
  logic: express
  for: IfcMinuteInHour
  require: 0 <= self <= 59
  headline: Minutes are out of range
  message: "{attribute} of {owner} is {self}, which is no minute of an hour"
  labels:
    self: must be from 0 to 59
  help: Carry every 60 minutes over into an hour.
  why: The minute is a reading of the clock, not a duration.
  examples:
    pass: ["IfcLocalTime(9, 59)"]
    fail: ["IfcLocalTime(9, 60)"]

- id: IfcSecondInMinute.WR1
  title: A second runs from 0 to just under 60
  logic: express
  for: IfcSecondInMinute
  require: 0 <= self < 60
  headline: Seconds are out of range
  message: "{attribute} of {owner} is {self}, which is no second of a minute"
  labels:
    self: must be at least 0 and less than 60
  help: Carry every 60 seconds over into a minute.
  why: The second is a reading of the clock, not a duration.
  examples:
    pass: ["IfcLocalTime(9, 30, 59.9)"]
    fail: ["IfcLocalTime(9, 30, 60)"]

- id: IfcDaylightSavingHour.WR1
  title: Daylight saving shifts the clock by at most two hours
  logic: express
  for: IfcDaylightSavingHour
  require: 0 <= self <= 2
  headline: Daylight saving is out of range
  message: "{attribute} of {owner} puts the clock forward by {self} hours"
  labels:
    self: must be 0, 1 or 2
  help: Write the summer shift alone, in hours. The time zone has an attribute of its own.
  why: Summer time is ahead of standard time, and nowhere by more than two hours.
  examples:
    pass: ["IfcLocalTime(9, DaylightSavingOffset=1)"]
    fail: ["IfcLocalTime(9, DaylightSavingOffset=60)"]
