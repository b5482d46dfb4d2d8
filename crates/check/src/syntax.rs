//! The `syntax` layer: the parser's faults in words.

use ifclint_model::step::{self, Fault, FaultKind, Foreign, RegionalStyle};
use ifclint_model::{Binding, Health, Model, words};

use super::{Finding, native};
use crate::rules::Mender;

pub(super) const EXPORTER: &str =
    "Only the exporting program can mend this: report it to its maker.";

/// The one finding for a file that cannot be checked at all.
pub(super) fn refusal(model: &Model) -> Option<Finding> {
    let finding = match model.binding() {
        Binding::NotIfc(schema) => native::FILE_TYPE.finding(
            format!(
                "this is a STEP file of the schema \"{}\", not an IFC model",
                words::clip(schema)
            ),
            "Mechanical CAD writes such files. Export the model as IFC.",
        ),
        _ if model.file().is_refused() => describe(model.file().faults().first()?.kind, ""),
        _ => return None,
    };
    Some(Finding { mended_by: Mender::Modeller, ..finding })
}

pub(super) fn findings(model: &Model) -> Vec<Finding> {
    let finding =
        |fault| Finding { is_loss: loses_records(model, fault), ..finding(model.file(), fault) };
    model.file().faults().iter().map(finding).collect()
}

fn loses_records(model: &Model, fault: &Fault) -> bool {
    use FaultKind::*;
    let file = model.file();
    match (fault.kind, file.record_at(fault.span.start)) {
        (CutOff | UnclosedComment | SecondFile, _) => true,
        (ByteOrderMark | Utf16 | StrayParameters | BadDataParameters, _) => false,
        (kind, _) if kind.is_harmless() => false,
        (TextAfterEnd, _) => file.text_from(fault.span.start).contains('#'),
        (_, Some(record)) => model.health(record) == Health::Damaged,
        (Missing(part), None) if part.starts_with(char::is_alphabetic) => false,
        (Misplaced, None) => file.text(fault.span).to_ascii_uppercase().starts_with("IFC"),
        (_, None) => file.is_after_header(fault.span),
    }
}

fn finding(file: &step::File, fault: &Fault) -> Finding {
    let text = file.text(fault.span).replace(['\n', '\r'], "");
    let mut finding = describe(fault.kind, &words::clip(&text));
    finding = finding.variant(std::mem::discriminant(&fault.kind));
    finding = repeated(finding, fault.count);
    match fault.kind {
        FaultKind::ByteOrderMark | FaultKind::Utf16 => return finding,
        FaultKind::DuplicateName { first } => {
            finding = finding.label(fault.span, "used again here").label(first, "first used here");
        }
        _ if fault.count > 1 => finding = finding.label(fault.span, "first here"),
        _ => finding = finding.label(fault.span, "here"),
    }
    finding.at(file.record_at(fault.span.start))
}

/// Says how often a habit of the exporter occurs.
pub(super) fn repeated(mut finding: Finding, count: u32) -> Finding {
    if count > 1 {
        let count = words::thousands(count as usize);
        finding.message = format!("{} ({count} times in this file)", finding.message).into();
    }
    finding
}

pub(super) fn describe(kind: FaultKind, text: &str) -> Finding {
    use FaultKind::*;
    const ESCAPE: &str =
        "The exporter must write other characters as escapes: ä is \\X2\\00E4\\X0\\.";
    const RESAVE: &str =
        "An editor probably saved it so. Save it as plain ASCII, or export it again.";
    const PLAIN_NUMBERS: &str = "The exporter must write only digits and a decimal point, whatever the computer's language. Until it does, choose those in the regional settings and export again.";
    const APOSTROPHE: &str = "The exporter must double an apostrophe that is part of the text. Until it does, avoid apostrophes in names.";
    const INCOMPLETE: &str = "The export, a copy or a download stopped early. Get the file again.";
    let limit = |what: String| (native::LIMIT, what, "Split the model into smaller files.");
    let (rule, message, help): (_, String, _) = match kind {
        Foreign(foreign) => {
            let (what, help) = foreign_file(foreign);
            (native::FILE_TYPE, what.into(), help)
        }
        FileTooLarge => limit(format!(
            "the file is larger than the limit of {} bytes or {} records",
            words::thousands(step::MAX_SOURCE_BYTES),
            words::thousands(step::MAX_ITEMS)
        )),
        TooLong => limit(format!(
            "a string or a record is longer than the limit of {} bytes or values",
            words::thousands(step::MAX_ITEMS)
        )),
        TooDeep => (
            native::LIMIT,
            format!("lists nest deeper than the limit of {}", step::MAX_NESTING),
            EXPORTER,
        ),
        ByteOrderMark => {
            (native::ENCODING, "the file starts with a byte-order mark".into(), RESAVE)
        }
        Utf16 => (native::ENCODING, "the file is saved as UTF-16".into(), RESAVE),
        RawUtf8 => (native::ENCODING, format!("\"{text}\" is written as raw UTF-8"), ESCAPE),
        RawLatin1 => (
            native::ENCODING,
            format!("\"{text}\" is written as raw Latin-1 or in another code page"),
            ESCAPE,
        ),
        ControlCharacter => {
            (native::ENCODING, "a string holds a raw control character".into(), ESCAPE)
        }
        LowerCaseKeyword => {
            (native::CASE, format!("\"{text}\" must be written in capitals"), EXPORTER)
        }
        LowerCaseExponent => {
            (native::CASE, format!("the exponent in \"{text}\" must be a capital E"), EXPORTER)
        }
        BadEscape => (
            native::STRING,
            "a backslash in a string starts no valid escape".into(),
            "The exporter must double a backslash that is part of the text. Until it does, avoid backslashes in names.",
        ),
        LowerCaseHex => {
            (native::STRING, format!("the escape {text} must be written in capitals"), EXPORTER)
        }
        BadHexDigits(group) => (
            native::STRING,
            format!("the escape {text} needs {group} hexadecimal digits for each character"),
            EXPORTER,
        ),
        UnclosedHexRun => (
            native::STRING,
            format!("the escape {text} does not end with \\X0\\ after its digits"),
            EXPORTER,
        ),
        BeyondUnicode => (
            native::STRING,
            format!("the escape {text} holds a code beyond 0010FFFF, where Unicode ends"),
            EXPORTER,
        ),
        LoneSurrogate => (
            native::STRING,
            format!("the escape {text} holds half of a surrogate pair, which is no character"),
            "The exporter must write a character above FFFF whole, as in \\X4\\0001F600\\X0\\. Until it does, avoid emoji and rare characters in names.",
        ),
        UndoubledApostrophe => (
            native::STRING,
            "an apostrophe in a string is not doubled, so the string ends too early".into(),
            APOSTROPHE,
        ),
        UnpairedApostrophe => (
            native::STRING,
            "a string is not closed, or an apostrophe in it is not doubled".into(),
            APOSTROPHE,
        ),
        UnclosedString => (native::STRING, "a string is not closed".into(), APOSTROPHE),
        RegionalNumber => match RegionalStyle::of(text) {
            RegionalStyle::DecimalComma => (
                native::NUMBER,
                format!("the number \"{text}\" has a decimal comma in place of a point"),
                "The exporter must write a point whatever the computer's language. Until it does, set the decimal symbol to a point in the regional settings and export again.",
            ),
            RegionalStyle::Thousands => (
                native::NUMBER,
                format!("the number \"{text}\" has a thousands separator"),
                PLAIN_NUMBERS,
            ),
            RegionalStyle::Unclear => (
                native::NUMBER,
                format!("the number \"{text}\" has a decimal comma or a thousands separator"),
                PLAIN_NUMBERS,
            ),
        },
        LooseReal => (
            native::NUMBER,
            format!("the real number \"{text}\" needs a digit and then a decimal point"),
            EXPORTER,
        ),
        BadNumber | BareWord if is_undefined(text) => (
            native::NUMBER,
            format!("\"{text}\" is not a number: the exporter wrote an undefined value"),
            "Look for a zero length or another degenerate shape in the element, and report it to the exporter's maker.",
        ),
        BadNumber => (native::NUMBER, format!("\"{text}\" is not a finite number"), EXPORTER),
        BareWord => (
            native::VALUE,
            format!("\"{text}\" is not a value: text needs apostrophes, an enumeration item dots"),
            EXPORTER,
        ),
        BadBinary => (
            native::VALUE,
            format!("{text} is not a binary, and text takes single apostrophes"),
            EXPORTER,
        ),
        BadEnumeration => (
            native::VALUE,
            format!("\"{text}\" is not an enumeration item, which stands between two dots"),
            EXPORTER,
        ),
        BadName => (
            native::VALUE,
            format!("\"{text}\" is not an instance number, which is # and a number from 1 up"),
            EXPORTER,
        ),
        EmptyParameter => {
            (native::RECORD, "a value is left out; an unset one is written $".into(), EXPORTER)
        }
        UnclosedComment => (
            native::RECORD,
            "a comment is not closed, so it hides the rest of the file".into(),
            "End it with */.",
        ),
        Expected(what) => {
            (native::RECORD, format!("expected {what}, but found \"{text}\""), EXPORTER)
        }
        Missing(end @ (";" | ");")) => {
            (native::RECORD, format!("a record does not end with `{end}`"), EXPORTER)
        }
        Missing(part) => (native::FRAME, format!("`{part}` is missing"), EXPORTER),
        Misplaced => (
            native::FRAME,
            format!("\"{text}\" stands outside the section that it belongs in"),
            EXPORTER,
        ),
        StrayParameters => {
            (native::FRAME, format!("`{text}` has parameters, but takes none"), EXPORTER)
        }
        BadDataParameters => (
            native::FRAME,
            format!("`{text}` does not give the section its own name and a schema of the header"),
            "The exporter must write one section that starts with `DATA;`, or start each like `DATA('name',('IFC4'));`.",
        ),
        TextAfterEnd => (
            native::FRAME,
            format!("text follows the end of the file and is not read: \"{text}\""),
            "Remove everything after `END-ISO-10303-21;`.",
        ),
        SecondFile => (
            native::FRAME,
            "a second file follows the end of the first and is not read".into(),
            "Export to a new file, or split this one after `END-ISO-10303-21;` and check each part.",
        ),
        CutOff => (native::FRAME, "the file is cut off before its end".into(), INCOMPLETE),
        DuplicateName { .. } => {
            (native::DUPLICATE_NAME, format!("two records have the number {text}"), EXPORTER)
        }
    };
    rule.finding(message, help)
}

/// Whether it is one of the ways in which programs print NaN or infinity.
fn is_undefined(text: &str) -> bool {
    let text = text.to_ascii_uppercase();
    ["NAN", "INF", "#IND"].iter().any(|sign| text.contains(sign))
}

fn foreign_file(foreign: Foreign) -> (&'static str, &'static str) {
    const EXPORT: &str = "Export the model as an .ifc file.";
    match foreign {
        Foreign::Empty => ("the file is empty", "The export or a copy failed. Get the file again."),
        Foreign::XmlSummary => ("this is a summary of a model in XML, not ifcXML", EXPORT),
        Foreign::WebPage => (
            "this is a web page, not an IFC model",
            "Download the file itself, not the page that shows it.",
        ),
        Foreign::Xml => ("this is an XML file, not an IFC model", EXPORT),
        Foreign::Json => ("this is a JSON file, not an IFC model", EXPORT),
        Foreign::GitLfsPointer => (
            "this is a Git LFS pointer, not the model itself",
            "Fetch the model with `git lfs pull`.",
        ),
        Foreign::Pdf => ("this is a PDF, not an IFC model", EXPORT),
        Foreign::Archive => {
            ("this is an archive, not an IFC model", "Unpack it, and check the .ifc file inside.")
        }
        Foreign::Dwg => ("this is a DWG drawing, not an IFC model", EXPORT),
        Foreign::CompoundDocument => {
            ("this is a Revit project or an Office document, not an IFC model", EXPORT)
        }
        Foreign::Binary => ("this is a binary file, not an IFC model", EXPORT),
        Foreign::OtherText => {
            ("this is not an IFC model: it does not start with `ISO-10303-21;`", EXPORT)
        }
    }
}
