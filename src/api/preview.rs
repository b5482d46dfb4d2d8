//! Tells what a file is by its content, for a front that is handed files without being told.

use ifclint_golden::Golden;
use ifclint_ids::Ids;
use ifclint_model::{Binding, Model};

use super::{Error, Input};

/// What a file holds, whatever its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// IFC in any notation, zipped or not. It may be damaged.
    Model,
    /// An IDS. It may be invalid.
    Ids,
    /// A golden of any version.
    Golden,
    /// None of these.
    Other,
}

/// What the opening of a file says of it.
#[derive(Clone, Debug)]
pub struct Preview {
    kind: FileKind,
    time_stamp: Option<String>,
}

impl Preview {
    /// No more is looked at, so this much can stand for any file but an archive.
    pub const OPENING_BYTES: usize = 1 << 17;

    /// It fails only if the file cannot be read or unzipped.
    pub fn of(mut input: Input) -> Result<Self, Error> {
        let mut opening = input.take_content()?;
        opening.truncate(Self::OPENING_BYTES);
        let undated = |kind| Self { kind, time_stamp: None };
        if Golden::recognises(&opening) {
            return Ok(undated(FileKind::Golden));
        }
        if Ids::recognises(&opening) {
            return Ok(undated(FileKind::Ids));
        }
        let model = Model::parse(opening);
        let has_no_record = model.file().header().is_empty() && model.file().records().is_empty();
        if has_no_record || matches!(model.binding(), Binding::NotIfc(_)) {
            return Ok(undated(FileKind::Other));
        }
        let stamp = model.header_field("time_stamp").and_then(|value| value.text());
        let time_stamp = stamp.map(|text| text.trim().to_owned()).filter(|text| !text.is_empty());
        Ok(Self { kind: FileKind::Model, time_stamp })
    }

    /// What the file holds.
    pub fn kind(&self) -> FileKind {
        self.kind
    }

    /// When a model's header says that it was exported. It is as written, so it may be no date.
    pub fn time_stamp(&self) -> Option<&str> {
        self.time_stamp.as_deref()
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::FileKind::{Golden, Ids, Model, Other};
    use super::*;

    const FRAME: &str = include_str!("../../corpus/frame/frame.ifc");
    const IDS: &str = include_str!("../../corpus/frame/frame.ids");

    #[rstest]
    #[case::model(FRAME, Model)]
    #[case::cut_off(&FRAME[..900], Model)]
    #[case::xml(include_str!("../../corpus/derived/IFC4/xml-valid.ifcxml"), Model)]
    #[case::ids(IDS, Ids)]
    #[case::prefixed_ids("\u{feff}<!-- for tender -->\n<i:ids><info>", Ids)]
    #[case::golden(include_str!("../../corpus/frame/frame.golden"), Golden)]
    #[case::empty("", Other)]
    #[case::pdf("%PDF-1.7 <ids>", Other)]
    #[case::other_xml("<notes><ids/></notes>", Other)]
    #[case::yaml("# Agreed (in March);\nwaivers: []", Other)]
    #[case::other_trade("ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;", Other)]
    fn the_content_decides(#[case] content: &str, #[case] kind: FileKind) {
        assert_eq!(Preview::of(Input::bytes("a.ifc", content)).unwrap().kind(), kind);
    }

    #[test]
    fn a_zipped_model_has_its_time_stamp() {
        let archive = ifclint_model::input::pack(FRAME.as_bytes(), "a.ifc", None).unwrap();
        let preview = Preview::of(Input::bytes("a", &*archive)).unwrap();
        assert_eq!(preview.time_stamp(), Some("2026-12-20T09:00:00"));
        assert!(Preview::of(Input::bytes("a", &archive[..100])).is_err());
    }
}
