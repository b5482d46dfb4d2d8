//! Small XML documents.

use std::io;

use quick_xml::events::{BytesDecl, BytesText, Event};

use crate::words;

pub(super) type Xml = quick_xml::Writer<Vec<u8>>;
type Attributes<'a> = &'a [(&'a str, &'a str)];

pub(super) fn document(
    root: &str,
    attributes: Attributes,
    content: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<Vec<u8>> {
    let mut xml = Xml::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    parent(&mut xml, root, attributes, content)?;
    Ok(xml.into_inner())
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
    let lines: Vec<_> = text.split('\n').map(words::printable).collect();
    let text = lines.join("\n").replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}");
    xml.create_element(name).write_text_content(BytesText::new(&text)).map(drop)
}
