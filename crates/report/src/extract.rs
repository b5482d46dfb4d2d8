//! What `ifclint extract` says of the file that it has written.

use std::io::{self, Write};

use ifclint_model::{Message, message, words};

use crate::say_printably;

pub struct Summary<'e> {
    pub path: &'e str,
    pub bytes: usize,
    pub records: usize,
    pub original_records: usize,
    pub elements: usize,
    /// The rule, and what it says of the extract.
    pub fault: Option<(&'e str, &'e Message)>,
    /// What is left of the original, if it is anonymised.
    pub revealed: Option<&'e [String]>,
}

pub fn text(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    let Summary { path, bytes, records, original_records, elements, fault, revealed } = *summary;
    let mut lines = vec![message!(
        "Wrote {path}: {records} of {original_records:# record|# records}, {elements:# element|# elements}, {size} kB.",
        path,
        records,
        original_records,
        elements,
        size = bytes.div_ceil(1000)
    )];
    lines.extend(fault.map(|(rule, fault)| message!("It fails {rule}: {fault}", rule, fault)));
    lines.extend(revealed.map(|revealed| match revealed {
        [] => message!(
            "It is anonymised. No text of the original is left but the standard's own names."
        ),
        _ => message!(
            "It is anonymised but for these, without which the fault would go or a new error come:"
        ),
    }));
    lines.iter().try_for_each(|line| writeln!(out, "{}", say_printably(line)))?;
    let mut revealed = revealed.into_iter().flatten();
    revealed.try_for_each(|text| writeln!(out, "  {}", words::printable(text)))
}
