//! What the page shows in place of its verdicts and counts while one of several files is chosen.
//!
//! A part is a template that the page fills for all files together. Here it is filled once more for
//! each file, and `one-file.js` swaps the two.

use std::io;

use minijinja::{Value, context};

use crate::html::page;

const PARTS: [&str; 3] = ["check-verdicts.html", "check-omissions.html", "check-appendix.html"];
/// In bytes: enough for some hundreds of files. For the rest the page says what its counts are of.
const ROOM: usize = page::ROOM / 8;

#[derive(Default)]
pub(super) struct SingleFiles {
    parts: Vec<Value>,
    size: usize,
}

impl SingleFiles {
    pub fn has_room(&self) -> bool {
        self.size < ROOM
    }

    /// `file` is its place among the files that the page lists.
    pub fn add(&mut self, file: usize, values: &Value) -> io::Result<()> {
        for template in PARTS {
            let markup = page::render(template, values)?;
            self.size += markup.len();
            self.parts.push(context! { file, template, markup => Value::from_safe_string(markup) });
        }
        Ok(())
    }

    /// The bytes that it takes in the page.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn value(&self) -> Value {
        Value::from_iter(self.parts.iter().cloned())
    }
}
