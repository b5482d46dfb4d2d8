//! Days and moments, as text of ISO 8601.

use std::fmt;

use oxsdatatypes::{Date, DateTime, DayTimeDuration};
use web_time::{SystemTime, UNIX_EPOCH};

use crate::Model;

/// `2027-03-31`
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Day(String);

const DAY_LENGTH: usize = "2027-03-31".len();

impl Day {
    pub fn parse(text: &str) -> Option<Self> {
        (text.len() == DAY_LENGTH && text.parse::<Date>().is_ok()).then(|| Self(text.into()))
    }

    /// In UTC, so that all machines agree.
    pub fn today() -> Self {
        Self(now().chars().take(DAY_LENGTH).collect())
    }
}

impl fmt::Display for Day {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// `2027-03-31T09:30:00Z`
pub fn now() -> String {
    let seconds = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
    after_1970(seconds as i64).unwrap_or_default()
}

fn after_1970(seconds: i64) -> Option<String> {
    let start: DateTime = "1970-01-01T00:00:00Z".parse().ok()?;
    Some(start.checked_add_day_time_duration(DayTimeDuration::new(seconds))?.to_string())
}

/// As an `xs:dateTime` that every reader takes. Some exporters write a day alone, or no `T`.
fn usual(stamp: &str) -> Option<String> {
    let stamp = match stamp.trim() {
        day if day.len() == DAY_LENGTH => format!("{day}T00:00:00"),
        stamp => stamp.replacen(' ', "T", 1),
    };
    let is_usual = |date: DateTime| (1980..=2107).contains(&date.year());
    (stamp.parse().is_ok_and(is_usual) && !stamp.contains("T24")).then_some(stamp)
}

impl Model {
    /// The time stamp of its header, or failing that the latest of its owner histories.
    pub fn exported_at(&self) -> Option<String> {
        let stated = self.header_field("time_stamp").and_then(|value| usual(&value.text()?));
        stated.or_else(|| {
            let histories = self.instances_of("IfcOwnerHistory").into_iter();
            let dates = histories
                .flat_map(|it| ["CreationDate", "LastModifiedDate"].map(|name| it.number(name)));
            dates.flatten().filter_map(|seconds| usual(&after_1970(seconds as i64)?)).max()
        })
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("2015-03-02T15:09:57+01:00", "2015-03-02T15:09:57+01:00")]
    #[case("2015-03-02 15:09:57", "2015-03-02T15:09:57")]
    #[case("2015-03-02", "2015-03-02T00:00:00")]
    #[case("1970-01-01T00:00:00", "2001-09-09T01:46:40Z")]
    #[case("Monday", "2001-09-09T01:46:40Z")]
    fn a_model_is_dated_by_its_header_or_its_history(#[case] stamp: &str, #[case] date: &str) {
        let text = format!(
            "ISO-10303-21;HEADER;FILE_NAME('','{stamp}',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;
             DATA;#1=IFCOWNERHISTORY($,$,$,$,0,$,$,1000000000);ENDSEC;END-ISO-10303-21;"
        );
        assert_eq!(Model::parse(text.into()).exported_at().as_deref(), Some(date));
    }

    #[test]
    fn a_day_is_one_that_the_calendar_has() {
        let days = ["2028-02-29", "2027-02-29", "31.03.2027", "2027-03-31Z"].map(Day::parse);
        assert_eq!(days.each_ref().map(Option::is_some), [true, false, false, false]);
        assert_eq!(Day::parse(&Day::today().to_string()).map(|it| it.0.len()), Some(DAY_LENGTH));
    }
}
