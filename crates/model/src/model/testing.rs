//! Small models for the unit tests of every crate.

#![doc(hidden)]
#![allow(clippy::unwrap_used, reason = "a helper's failure is the test's")]

use super::{Instance, Model};
use crate::schema::Release;
use crate::step::RecordId;

/// A model of the given records, which must be free of syntax faults.
pub fn model(release: Release, records: &str) -> Model {
    let model = damaged_model(release, records);
    assert_eq!(model.file().faults(), []);
    model
}

pub fn damaged_model(release: Release, records: &str) -> Model {
    let header = format!("ISO-10303-21;HEADER;FILE_SCHEMA(('{release}'));ENDSEC;");
    Model::parse(format!("{header}DATA;\n{records}\nENDSEC;END-ISO-10303-21;").into_bytes())
}

/// The instance `#name`.
pub fn instance(model: &Model, name: u64) -> Instance<'_> {
    let index =
        model.file().records().iter().position(|record| model.file().name(record) == name).unwrap();
    model.instance(RecordId(index as u32)).unwrap()
}
