//! JUnit XML: a suite for each file. Warnings that do not fail a test are its output.

use std::io::{self, Write};

use quick_xml::events::{BytesDecl, BytesText, Event};

use super::{Outcome, REQUIREMENTS_MARK, Subject, Test};
use crate::words::printable;

type Xml<'a> = quick_xml::Writer<&'a mut dyn Write>;

/// XML 1.0 cannot hold these characters even when they are escaped.
fn legal(line: &str) -> String {
    printable(line).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

fn counts<'a>(tests: impl Iterator<Item = &'a Test> + Clone) -> [(&'static str, String); 4] {
    let count =
        |is: fn(&Outcome) -> bool| tests.clone().filter(|it| is(&it.outcome)).count().to_string();
    [
        ("tests", count(|_| true)),
        ("failures", count(|it| matches!(it, Outcome::Failed))),
        ("errors", count(|it| matches!(it, Outcome::Broken))),
        ("skipped", count(|it| matches!(it, Outcome::Skipped(_)))),
    ]
}

pub(super) fn write(out: &mut dyn Write, subjects: &[Subject]) -> io::Result<()> {
    let mut xml = Xml::new_with_indent(out, b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let totals = counts(subjects.iter().flat_map(|subject| &subject.tests));
    xml.create_element("testsuites")
        .with_attribute(("name", "ifclint"))
        .with_attributes(totals.iter().map(|(name, count)| (*name, count.as_str())))
        .write_inner_content(|xml| subjects.iter().try_for_each(|subject| suite(xml, subject)))?;
    writeln!(xml.into_inner())
}

fn suite(xml: &mut Xml, subject: &Subject) -> io::Result<()> {
    let path = legal(&subject.path);
    xml.create_element("testsuite")
        .with_attribute(("name", path.as_str()))
        .with_attributes(
            counts(subject.tests.iter()).iter().map(|(name, count)| (*name, count.as_str())),
        )
        .write_inner_content(|xml| {
            verdicts(xml, subject)?;
            subject.tests.iter().try_for_each(|test| case(xml, &path, test))
        })?;
    Ok(())
}

fn verdicts(xml: &mut Xml, subject: &Subject) -> io::Result<()> {
    if subject.verdicts.is_empty() {
        return Ok(());
    }
    xml.create_element("properties").write_inner_content(|xml| {
        subject.verdicts.iter().try_for_each(|verdict| {
            let attributes =
                [("name", verdict.basis.name()), ("value", verdict.conformance.name())];
            xml.create_element("property").with_attributes(attributes).write_empty().map(drop)
        })
    })?;
    Ok(())
}

fn case(xml: &mut Xml, path: &str, test: &Test) -> io::Result<()> {
    let name = legal(&test.name);
    let class = format!("{path}{}", if test.is_requirement { REQUIREMENTS_MARK } else { "" });
    let case =
        xml.create_element("testcase").with_attributes([("classname", &*class), ("name", &name)]);
    let first = test.remarks.first().map(|remark| &remark.message);
    let (element, message) = match &test.outcome {
        Outcome::Passed if test.remarks.is_empty() => return case.write_empty().map(drop),
        Outcome::Passed => ("system-out", None),
        Outcome::Failed => ("failure", first),
        Outcome::Broken => ("error", first),
        Outcome::Skipped(reason) => ("skipped", Some(reason)),
    };
    let mut lines = Vec::new();
    for remark in &test.remarks {
        let (place, level) = (remark.place(path), remark.level.name());
        lines.push(legal(&format!("{place}: {level}: {}", remark.message)));
        lines.extend(remark.detail.lines().map(|line| format!("  {}", legal(line))));
    }
    let message = message.map(|message| legal(message));
    case.write_inner_content(|xml| {
        let element = xml
            .create_element(element)
            .with_attributes(message.as_deref().map(|it| ("message", it)));
        element.write_text_content(BytesText::new(&lines.join("\n"))).map(drop)
    })?;
    Ok(())
}
