//! JUnit XML: a suite for each file. Warnings that do not fail a test are its output.

use std::io::{self, Write};

use quick_xml::events::BytesText;

use super::{CiTest, REQUIREMENTS_MARK, TestStatus, TestedFile};
use crate::xml::{self, Xml, legal};

fn counts<'a>(tests: impl Iterator<Item = &'a CiTest> + Clone) -> [(&'static str, String); 4] {
    let count = |is: fn(&TestStatus) -> bool| {
        tests.clone().filter(|test| is(&test.status)).count().to_string()
    };
    [
        ("tests", count(|_| true)),
        ("failures", count(|status| matches!(status, TestStatus::Failed))),
        ("errors", count(|status| matches!(status, TestStatus::Broken))),
        ("skipped", count(|status| matches!(status, TestStatus::Skipped(_)))),
    ]
}

pub(super) fn write(out: &mut dyn Write, files: &[TestedFile]) -> io::Result<()> {
    let mut xml = xml::start(out)?;
    let totals = counts(files.iter().flat_map(|file| &file.tests));
    xml.create_element("testsuites")
        .with_attribute(("name", "ifclint"))
        .with_attributes(totals.iter().map(|(name, count)| (*name, count.as_str())))
        .write_inner_content(|xml| files.iter().try_for_each(|file| suite(xml, file)))?;
    writeln!(xml.into_inner())
}

fn suite(xml: &mut Xml, file: &TestedFile) -> io::Result<()> {
    let path = legal(&file.path);
    xml.create_element("testsuite")
        .with_attribute(("name", path.as_str()))
        .with_attributes(
            counts(file.tests.iter()).iter().map(|(name, count)| (*name, count.as_str())),
        )
        .write_inner_content(|xml| {
            verdicts(xml, file)?;
            file.tests.iter().try_for_each(|test| case(xml, &path, test))
        })?;
    Ok(())
}

fn verdicts(xml: &mut Xml, file: &TestedFile) -> io::Result<()> {
    if file.verdicts.is_empty() {
        return Ok(());
    }
    xml::parent(xml, "properties", &[], |xml| {
        file.verdicts.iter().try_for_each(|verdict| {
            let attributes =
                [("name", verdict.basis.name()), ("value", verdict.conformance.name())];
            xml::empty(xml, "property", &attributes)
        })
    })
}

fn case(xml: &mut Xml, path: &str, test: &CiTest) -> io::Result<()> {
    let name = legal(&test.name);
    let class = format!("{path}{}", if test.is_requirement { REQUIREMENTS_MARK } else { "" });
    let case =
        xml.create_element("testcase").with_attributes([("classname", &*class), ("name", &name)]);
    let first = test.annotations.first().map(|annotation| &annotation.message);
    let (element, message) = match &test.status {
        TestStatus::Passed if test.annotations.is_empty() => return case.write_empty().map(drop),
        TestStatus::Passed => ("system-out", None),
        TestStatus::Failed => ("failure", first),
        TestStatus::Broken => ("error", first),
        TestStatus::Skipped(reason) => ("skipped", Some(reason)),
    };
    let mut lines = Vec::new();
    for annotation in &test.annotations {
        let (place, level) = (annotation.place(path), annotation.level.name());
        lines.push(legal(&format!("{place}: {level}: {}", annotation.message)));
        lines.extend(annotation.detail.lines().map(|line| format!("  {}", legal(line))));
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
