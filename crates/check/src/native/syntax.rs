//! The `syntax` layer: the parser's faults in words.

use ifclint_model::message::Value;
use ifclint_model::step::{self, Expectation, Fault, FaultKind, Foreign, RegionalStyle};
use ifclint_model::{Binding, Health, Message, Model, message, words};

use super::catalogue as rule;
use super::fixes::NativeFix;
use crate::Finding;
use crate::rules::Mender;

pub(super) const EXPORTER: Message =
    message!("Only the exporting program can fix this: report it to its maker.");

/// The one finding for a file that cannot be checked at all.
pub(super) fn refusal(model: &Model) -> Option<Finding> {
    let finding = match model.binding() {
        Binding::NotIfc(schema) => rule::FILE_TYPE.finding(
            message!(
                "this is a STEP file of the schema {schema}, not an IFC model",
                schema = Value::quoted(schema)
            ),
            message!("Mechanical CAD writes such files. Export the model as IFC."),
        ),
        _ if model.file().is_refused() => describe(model.file().faults().first()?.kind, ""),
        _ => return None,
    };
    Some(finding.with(|kind| kind.mended_by = Mender::Modeller))
}

pub(super) fn findings(model: &Model) -> impl Iterator<Item = Finding> {
    model.file().faults().iter().map(|fault| {
        finding(model.file(), fault).with(|kind| kind.is_loss = loses_records(model, fault))
    })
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
    finding = finding.variant(fault.kind, &[]).fixed_by(NativeFix::of_fault(file, fault.kind));
    finding = repeated(finding, fault.count);
    match fault.kind {
        FaultKind::ByteOrderMark | FaultKind::Utf16 => return finding,
        FaultKind::DuplicateName { first } => {
            finding = finding
                .label(fault.span, message!("used again here"))
                .label(first, message!("first used here"));
        }
        _ if fault.count > 1 => finding = finding.label(fault.span, message!("first here")),
        _ => finding = finding.label(fault.span, message!("here")),
    }
    finding.at(file.record_at(fault.span.start))
}

/// Says how often a habit of the exporter occurs.
pub(super) fn repeated(finding: Finding, count: u32) -> Finding {
    if count <= 1 {
        return finding;
    }
    let (fault, count) = (finding.message(), count as usize);
    finding.saying(message!("{fault} ({count} times in this file)", fault, count))
}

pub(super) fn describe(kind: FaultKind, text: &str) -> Finding {
    use FaultKind::*;
    const ESCAPE: Message =
        message!("The exporter must write other characters as escapes: ä is \\X2\\00E4\\X0\\.");
    const RESAVE: Message =
        message!("An editor probably saved it so. Save it as plain ASCII, or export it again.");
    const PLAIN_NUMBERS: Message = message!(
        "The exporter must write only digits and a decimal point, whatever the computer's language. Until it does, choose those in the regional settings and export again."
    );
    const APOSTROPHE: Message = message!(
        "The exporter must double an apostrophe that is part of the text. Until it does, avoid apostrophes in names."
    );
    const INCOMPLETE: Message =
        message!("The export, a copy or a download stopped early. Get the file again.");
    let limit = |what| (rule::LIMIT, what, message!("Split the model into smaller files."));
    let (rule, message, help) = match kind {
        Foreign(foreign) => {
            let (what, help) = foreign_file(foreign);
            (rule::FILE_TYPE, what, help)
        }
        FileTooLarge => limit(message!(
            "the file is larger than the limit of {bytes} bytes or {records} records",
            bytes = step::MAX_SOURCE_BYTES,
            records = step::MAX_ITEMS
        )),
        TooLong => limit(message!(
            "a string or a record is longer than the limit of {limit} bytes or values",
            limit = step::MAX_ITEMS
        )),
        TooDeep => (
            rule::LIMIT,
            message!("lists nest deeper than the limit of {limit}", limit = step::MAX_NESTING),
            EXPORTER,
        ),
        ByteOrderMark => {
            (rule::ENCODING, message!("the file starts with a byte-order mark"), RESAVE)
        }
        Utf16 => (rule::ENCODING, message!("the file is saved as UTF-16"), RESAVE),
        RawUtf8 => (rule::ENCODING, message!("\"{text}\" is written as raw UTF-8", text), ESCAPE),
        RawLatin1 => (
            rule::ENCODING,
            message!("\"{text}\" is written as raw Latin-1 or in another code page", text),
            ESCAPE,
        ),
        ControlCharacter => {
            (rule::ENCODING, message!("a string holds a raw control character"), ESCAPE)
        }
        LowerCaseKeyword => {
            (rule::CASE, message!("\"{text}\" must be written in capitals", text), EXPORTER)
        }
        LowerCaseExponent => {
            (rule::CASE, message!("the exponent in \"{text}\" must be a capital E", text), EXPORTER)
        }
        BadEscape => (
            rule::STRING,
            message!("a backslash in a string starts no valid escape"),
            message!(
                "The exporter must double a backslash that is part of the text. Until it does, avoid backslashes in names."
            ),
        ),
        LowerCaseHex => (
            rule::STRING,
            message!("the escape {text} must be written in capitals", text),
            EXPORTER,
        ),
        BadHexDigits(group) => (
            rule::STRING,
            message!(
                "the escape {text} needs {group} hexadecimal digits for each character",
                text,
                group = u32::from(group)
            ),
            EXPORTER,
        ),
        UnclosedHexRun => (
            rule::STRING,
            message!("the escape {text} does not end with \\X0\\ after its digits", text),
            EXPORTER,
        ),
        BeyondUnicode => (
            rule::STRING,
            message!("the escape {text} holds a code beyond 0010FFFF, where Unicode ends", text),
            EXPORTER,
        ),
        LoneSurrogate => (
            rule::STRING,
            message!(
                "the escape {text} holds half of a surrogate pair, which is no character",
                text
            ),
            message!(
                "The exporter must write a character above FFFF whole, as in \\X4\\0001F600\\X0\\. Until it does, avoid emoji and rare characters in names."
            ),
        ),
        UndoubledApostrophe => (
            rule::STRING,
            message!("an apostrophe in a string is not doubled, so the string ends too early"),
            APOSTROPHE,
        ),
        UnpairedApostrophe => (
            rule::STRING,
            message!("a string is not closed, or an apostrophe in it is not doubled"),
            APOSTROPHE,
        ),
        UnclosedString => (rule::STRING, message!("a string is not closed"), APOSTROPHE),
        RegionalNumber => match RegionalStyle::of(text) {
            RegionalStyle::DecimalComma => (
                rule::NUMBER,
                message!("the number \"{text}\" has a decimal comma in place of a point", text),
                message!(
                    "The exporter must write a point whatever the computer's language. Until it does, set the decimal symbol to a point in the regional settings and export again."
                ),
            ),
            RegionalStyle::Thousands => (
                rule::NUMBER,
                message!("the number \"{text}\" has a thousands separator", text),
                PLAIN_NUMBERS,
            ),
            RegionalStyle::Unclear => (
                rule::NUMBER,
                message!(
                    "the number \"{text}\" has a decimal comma or a thousands separator",
                    text
                ),
                PLAIN_NUMBERS,
            ),
        },
        LooseReal => (
            rule::NUMBER,
            message!("the real number \"{text}\" needs a digit and then a decimal point", text),
            EXPORTER,
        ),
        BadNumber | BareWord if is_undefined(text) => (
            rule::NUMBER,
            message!("\"{text}\" is not a number: the exporter wrote an undefined value", text),
            message!(
                "Look for a zero length or another degenerate shape in the element, and report it to the exporter's maker."
            ),
        ),
        BadNumber => (rule::NUMBER, message!("\"{text}\" is not a finite number", text), EXPORTER),
        BareWord => (
            rule::VALUE,
            message!(
                "\"{text}\" is not a value: text needs apostrophes, an enumeration item dots",
                text
            ),
            EXPORTER,
        ),
        BadBinary => (
            rule::VALUE,
            message!("{text} is not a binary, and text takes single apostrophes", text),
            EXPORTER,
        ),
        BadEnumeration => (
            rule::VALUE,
            message!("\"{text}\" is not an enumeration item, which stands between two dots", text),
            EXPORTER,
        ),
        BadName => (
            rule::VALUE,
            message!(
                "\"{text}\" is not an instance number, which is # and a number from 1 up",
                text
            ),
            EXPORTER,
        ),
        EmptyParameter => {
            (rule::RECORD, message!("a value is left out; an unset one is written $"), EXPORTER)
        }
        UnclosedComment => (
            rule::RECORD,
            message!("a comment is not closed, so it hides the rest of the file"),
            message!("End it with */."),
        ),
        Expected(what) => (
            rule::RECORD,
            message!("expected {what}, but found \"{text}\"", what = expectation(what), text),
            EXPORTER,
        ),
        Missing(end @ (";" | ");")) => {
            (rule::RECORD, message!("a record does not end with `{end}`", end), EXPORTER)
        }
        Missing(part) => (rule::FRAME, message!("`{part}` is missing", part), EXPORTER),
        Misplaced => (
            rule::FRAME,
            message!("\"{text}\" stands outside the section that it belongs in", text),
            EXPORTER,
        ),
        StrayParameters => {
            (rule::FRAME, message!("`{text}` has parameters, but takes none", text), EXPORTER)
        }
        BadDataParameters => (
            rule::FRAME,
            message!(
                "`{text}` does not give the section its own name and a schema of the header",
                text
            ),
            message!(
                "The exporter must write one section that starts with `DATA;`, or start each like `DATA('name',('IFC4'));`."
            ),
        ),
        TextAfterEnd => (
            rule::FRAME,
            message!("text follows the end of the file and is not read: \"{text}\"", text),
            message!("Remove everything after `END-ISO-10303-21;`."),
        ),
        SecondFile => (
            rule::FRAME,
            message!("a second file follows the end of the first and is not read"),
            message!(
                "Export to a new file, or split this one after `END-ISO-10303-21;` and check each part."
            ),
        ),
        CutOff => (rule::FRAME, message!("the file is cut off before its end"), INCOMPLETE),
        DuplicateName { .. } => {
            (rule::DUPLICATE_NAME, message!("two records have the number {text}", text), EXPORTER)
        }
    };
    rule.finding(message, help)
}

fn expectation(expected: Expectation) -> Message {
    match expected {
        Expectation::Sign(sign) => message!("`{sign}`", sign),
        Expectation::EitherSign(one, other) => message!("`{one}` or `{other}`", one, other),
        Expectation::Record => message!("a record"),
        Expectation::EntityName => message!("an entity name"),
        Expectation::EntityNameOrEnd => message!("an entity name or `)`"),
        Expectation::Value => message!("a value"),
        Expectation::OneValue => message!("exactly one value in a typed value"),
    }
}

/// Whether it is one of the ways in which programs print NaN or infinity.
fn is_undefined(text: &str) -> bool {
    let text = text.to_ascii_uppercase();
    ["NAN", "INF", "#IND"].iter().any(|sign| text.contains(sign))
}

fn foreign_file(foreign: Foreign) -> (Message, Message) {
    const EXPORT: Message = message!("Export the model as an .ifc file.");
    match foreign {
        Foreign::Empty => (
            message!("the file is empty"),
            message!("The export or a copy failed. Get the file again."),
        ),
        Foreign::XmlSummary => {
            (message!("this is a summary of a model in XML, not ifcXML"), EXPORT)
        }
        Foreign::WebPage => (
            message!("this is a web page, not an IFC model"),
            message!("Download the file itself, not the page that shows it."),
        ),
        Foreign::Xml => (message!("this is an XML file, not an IFC model"), EXPORT),
        Foreign::Json => (message!("this is a JSON file, not an IFC model"), EXPORT),
        Foreign::GitLfsPointer => (
            message!("this is a Git LFS pointer, not the model itself"),
            message!("Fetch the model with `git lfs pull`."),
        ),
        Foreign::Pdf => (message!("this is a PDF, not an IFC model"), EXPORT),
        Foreign::Archive => (
            message!("this is an archive, not an IFC model"),
            message!("Unpack it, and check the .ifc file inside."),
        ),
        Foreign::Dwg => (message!("this is a DWG drawing, not an IFC model"), EXPORT),
        Foreign::CompoundDocument => {
            (message!("this is a Revit project or an Office document, not an IFC model"), EXPORT)
        }
        Foreign::Binary => (message!("this is a binary file, not an IFC model"), EXPORT),
        Foreign::OtherText => {
            (message!("this is not an IFC model: it does not start with `ISO-10303-21;`"), EXPORT)
        }
    }
}
