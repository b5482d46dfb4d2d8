//! Writing XML, for BCF, JUnit and SVG.

use std::io::{self, Write};

use ifclint_model::words;
use quick_xml::events::{BytesDecl, BytesText, Event};

pub(super) type Xml<'a> = quick_xml::Writer<&'a mut dyn Write>;
type Attributes<'a> = &'a [(&'a str, &'a str)];

/// One line of text, without the characters that XML 1.0 cannot hold even when they are escaped.
pub(super) fn legal(line: &str) -> String {
    words::printable(line).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

/// Writes the declaration, and gives a writer for the root element.
pub(super) fn start(out: &mut dyn Write) -> io::Result<Xml<'_>> {
    let mut xml = Xml::new_with_indent(out, b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    Ok(xml)
}

pub(super) fn document(
    root: &str,
    attributes: Attributes,
    content: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    parent(&mut start(&mut bytes)?, root, attributes, content)?;
    Ok(bytes)
}

pub(super) fn parent(
    xml: &mut Xml,
    name: &str,
    attributes: Attributes,
    content: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    let element = xml.create_element(name).with_attributes(attributes.iter().copied());
    element.write_inner_content(content).map(drop)
}

pub(super) fn empty(xml: &mut Xml, name: &str, attributes: Attributes) -> io::Result<()> {
    xml.create_element(name).with_attributes(attributes.iter().copied()).write_empty().map(drop)
}

/// An element of text, in which line ends stay and what XML cannot hold does not.
pub(super) fn field(xml: &mut Xml, name: &str, text: &str) -> io::Result<()> {
    let text = Vec::from_iter(text.split('\n').map(legal)).join("\n");
    xml.create_element(name).write_text_content(BytesText::new(&text)).map(drop)
}
